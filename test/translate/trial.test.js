import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { stringsOf } from "../../src/translate/editing/strings.js";
import { withChange } from "../../src/translate/editing/save.js";
import { trialOf } from "../../src/translate/editing/trial.js";
import { samplesOf } from "../../src/translate/preview/samples.js";
import { stateOf } from "../../src/translate/status.js";
import { moduleOf } from "../support/modules.js";

const read = (name) => readFileSync(new URL(`../../${name}`, import.meta.url), "utf8");
const pair = (folder, locale) => [
  locale,
  read(`${folder}/ui.cticf`),
  read(`${folder}/ui.${locale}.cticf`),
];

test.each([
  pair("examples/deploy/resources", "ru"),
  pair("test/cases/plurals", "pl"),
  ["de", "One $§ Two $$ $§ One $§", "Eins $§ Zwei $$ $§ $§"],
  [
    "de",
    "@icon\n✔ ok $§ $${@icon} Done $§\n@b wrap\nB",
    "$${@icon} $${@own} $§\n@icon\n$§\n@own private\nfertig",
  ],
])(
  "a string's excerpt has the state and the screen that the whole module gives (%#)",
  (locale, source, translation) => {
    const module = moduleOf({ "ui.cticf": source, [`ui.${locale}.cticf`]: translation });
    const strings = [...stringsOf([module], locale).values()];
    expect(strings.length).toBeGreaterThan(1);
    for (const string of strings) {
      const trial = trialOf(string, () => undefined);
      expect([trial.state, samplesOf(trial.module, trial.message, locale)]).toEqual([
        stateOf({ module, unreadable: [] }, string.message, locale),
        samplesOf(module, string.message, locale),
      ]);
    }
  },
);

test.each([true, false])(
  "unnamed strings are tried and saved in their places, with classic %s",
  (classic) => {
    const module = moduleOf({ "ui.cticf": "One $§ Two $§ Three" }, { classic });
    const [id, string] = [...stringsOf([module], "de")][1];
    const change = { id, texts: [["", "Zwei"]], base: [], wording: "Two" };
    const trial = trialOf(string, () => change);
    expect([trial.state, samplesOf(trial.module, trial.message, "de")[0].text]).toEqual([
      "translated",
      "Zwei",
    ]);
    const { text } = withChange(module, { locale: "de", path: "ui.de.cticf" }, change);
    const after = moduleOf({ "ui.cticf": "One $§ Two $§ Three", "ui.de.cticf": text }, { classic });
    expect(after.messages.map((message) => samplesOf(after, message, "de")[0].text)).toEqual([
      "One",
      "Zwei",
      "Three",
    ]);
  },
);
