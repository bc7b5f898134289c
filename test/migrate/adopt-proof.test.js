import { spawnSync } from "node:child_process";
import i18next from "i18next";
import { expect, test } from "vitest";
import { printf } from "../../src/migrate/adopt/oracles/c-printf.js";
import { load } from "../support/modules.js";
import { project } from "../support/project.js";

// The translations are model-written.
function adopt(files, ...flags) {
  const texts = Object.entries(files).map(([name, text]) => [
    name,
    typeof text === "string" ? text : JSON.stringify(text),
  ]);
  const app = project(Object.fromEntries(texts));
  if (flags[0] !== "bare") app.install("i18next", "y18n", "intl-messageformat");
  const { stdout, stderr } = app.run(
    "adopt",
    ...Object.keys(files),
    ...flags.filter((flag) => flag !== "bare"),
  );
  const resources = Object.fromEntries(
    app.list("resources").map((name) => [name, app.read(`resources/${name}`)]),
  );
  const { ui, runtime } = load(resources);
  const show = (locale, name, ...values) =>
    runtime.withOptions({ locale, colorLevel: 0 }, () => ui[name](...values));
  return { app, stdout, stderr, show, ui };
}

const header = (formula, forms) =>
  `msgid ""\nmsgstr "Plural-Forms: nplurals=${forms}; plural=${formula};\\n"\n\n`;
const plural = (one, other, forms) =>
  `msgid "${one}"\nmsgid_plural "${other}"\n${forms.map((form, index) => `msgstr[${index}] "${form}"\n`).join("")}`;
const SLAVIC = "n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2";

test.each([
  ["%5d|%-5d|%05d|%+d", 42],
  ["%x %#X %o %.4d", 255],
  ["%.3s|%8s|%-8s|", "abcde"],
  ["%.2f %8.1f %e %g", 1234.126],
  ["%.0f %.1f", 2.5],
  ["%.0f %.2f", 0.125],
  ["%.1f %.2f", 0.375],
])("the oracle's %s is printf's", (format, value) => {
  const { stdout } = spawnSync("printf", [format, ...format.match(/%/g).map(() => value)], {
    encoding: "utf8",
    env: { PATH: process.env.PATH },
  });
  expect(printf(format, () => value, "en")).toBe(stdout);
});

test.each([
  ["uk", `n==1 ? 3 : ${SLAVIC}`, 4, { 1: "d1", 21: "a21", 2: "b2" }],
  [
    "ro",
    "n==1 ? 0 : n==2 ? 1 : n==0 || (n%100>0 && n%100<20) ? 2 : 3",
    4,
    { 2: "b2", 5: "c5", 20: "d20" },
  ],
  ["is", "n != 1", 2, { 1: "a1", 21: "b21" }],
])("a form that few numbers reach gets exact keys in %s", (locale, formula, forms, expected) => {
  const { show, stderr } = adopt({
    [`${locale}.po`]:
      header(formula, forms) +
      plural("%d file", "%d files", ["a%d", "b%d", "c%d", "d%d"].slice(0, forms)),
  });
  expect(stderr).toBe("");
  for (const [count, text] of Object.entries(expected))
    expect(show(locale, "file", Number(count))).toBe(text);
});

test.each([
  [
    header(SLAVIC, 3) + plural("%d file", "%d files", ["a%d", "b%d", "c%d"]),
    'some counts get another text than before: for 21 it is "c21", and was "a21"',
  ],
  ['msgid "at %d"\nmsgstr "v %02d"', "a flag of its own"],
  ['msgid "in %s"\nmsgstr "v %.3s"', "a flag of its own"],
  ['msgid "key %c"\nmsgstr "k %c"', "%c has no equal"],
  ['msgid "bad %qs"\nmsgstr "zlé %qs"', "no printf format"],
])("what gettext would show otherwise is listed: %j", (po, remark) =>
  expect(adopt({ "cs.po": po }).stderr).toContain(remark),
);

test("a line number is no count", () => {
  const { show, stderr } = adopt({
    "de.po": plural("line %d: unknown option: %s", "line %d: unknown options: %s", [
      "%d eine %s",
      "%d viele %s",
    ]),
  });
  expect(stderr).toContain("none of its numbers looks like its count");
  expect(show("de", "lineUnknownOption", 7, "x", 1)).toBe("7 eine x");
});

test("no-javascript-format keeps a percent sign", () =>
  expect(
    adopt({ "de.po": '#, no-javascript-format\nmsgid "50%d"\nmsgstr "50%d!"' }).show(
      "de",
      "text50D",
    ),
  ).toBe("50%d!"));

test("i18next's suffixes are read by the keys beside them", () => {
  const { show, stdout, stderr } = adopt({
    "locales/en/os.json": {
      pet: "a pet",
      pet_cat: "a cat",
      pet_other: "an animal",
      step_one: "a step",
      step_two: "step two",
      step_other: "{{count}} steps",
      title: "OS",
      bad: "$t(errors:title)",
      hi: "Hi {{user.name}}",
    },
  });
  expect(["pet", "petOther", "stepTwo"].map((name) => show("en", name))).toEqual([
    "a pet",
    "an animal",
    "step two",
  ]);
  expect([show("en", "step", { count: 2 }), show("en", "hi", { userName: "Ada" })]).toEqual([
    "2 steps",
    "Hi Ada",
  ]);
  expect(stderr.trim().split("\n")).toEqual([
    expect.stringContaining("$t(errors:title) names no message"),
    expect.stringContaining("pass it as userName"),
  ]);
  expect(stdout).toMatch(/look like i18next.*results were held against i18next/s);
});

test("i18next's numbered forms of version 3 are plurals", () => {
  const { show, stdout } = adopt(
    {
      "en.json": { n: "{{count}} file", n_plural: "{{count}} files" },
      "ru.json": { n_0: "a", n_1: "b", n_2: "c" },
    },
    "bare",
  );
  expect([21, 3, 5].map((count) => show("ru", "n", { count }))).toEqual(["a", "b", "c"]);
  expect(stdout).toContain("not held against i18next");
});

test("y18n passes its count only to a form with %d", () => {
  const { show, stderr } = adopt({
    "en.json": { "One file in %s": { one: "One file in %s", other: "%d files in %s" } },
  });
  expect([show("en", "oneFileIn", 1, "src"), show("en", "oneFileIn", 2, "src"), stderr]).toEqual([
    "One file in src",
    "2 files in src",
    "",
  ]);
  expect(
    adopt({ "en.json": { "%s of %s": "%s of %s" }, "de.json": { "%s of %s": "nur %s" } }).stderr,
  ).toContain('was "nur 700 701"');
});

test("ICU messages are known by their braces, and their tags become styles", () => {
  const { ui, stdout, stderr } = adopt({
    "en.json": {
      ask_other: "Hi <b>{name}</b>",
      n: "{a, select, x {X} other {{n, plural, one {# a} other {# b}}}}",
    },
  });
  expect([ui.askOther({ name: "Ada" }), stderr]).toEqual(["Hi \x1b[1mAda\x1b[22m", ""]);
  expect(stdout).toContain("look like icu");
});

test("the source's language is saved", () => {
  const { app } = adopt(
    { "de.json": { a: "Hallo" }, "en.json": { a: "Hello" } },
    "--source-locale",
    "de",
  );
  expect(app.run()).toMatchObject({ status: 0, stderr: "" });
});

test("a name keeps the words that tell its string from others", () => {
  const start = "the server could not read the file that you have named because it is";
  const { ui } = adopt({
    "en.json": {
      [`${start} empty`]: "a",
      [`${start} locked`]: "b",
      [`${"a.".repeat(90)}x`]: "c",
      [`${"a.".repeat(90)}y`]: "d",
    },
  });
  expect(Object.keys(ui).filter((name) => /\d$/.test(name))).toEqual([]);
  expect(ui.theServerCouldNotLocked()).toBe("b");
});

test("import refuses a PO file whose one entry matches nothing", () => {
  const app = project({
    "resources/ui.cticf": "@a\nHi",
    "de.po": 'msgid "Other"\nmsgstr "Anders"',
  });
  expect(app.run("import", "de.po").status).toBe(1);
});

test("a tie that C rounds otherwise is listed", () => {
  const { stderr } = adopt({
    "de.po": `${header("n != 1", 2)}#, c-format\nmsgid "Took %.0f s"\nmsgstr "Dauer %.0f s"\n`,
  });
  expect(stderr).toMatch(/rounds a tie.*"Took 3 s", and was "Took 2 s"/is);
});

test("each call for which i18next, as it comes, shows another text is listed", async () => {
  const en = {
    friend: "A friend",
    friend_male: "A boyfriend",
    friend_female: "A girlfriend",
    hint: "Hint",
    bye: "Bye",
  };
  const de = { friend: "Ein Freund", friend_female: "Eine Freundin", hint: "" };
  const { stderr, show } = adopt({ "en.json": en, "de.json": de }, "--from", "i18next");
  const t = await i18next.createInstance().init({
    lng: "de",
    fallbackLng: "en",
    resources: { en: { translation: en }, de: { translation: de } },
  });
  const differing = Object.keys(en).filter((key) => {
    const [stem, context] = key.split("_");
    return (
      t(stem, { context }) !==
      show(
        "de",
        key.replace(/_(.)/, (_, first) => first.toUpperCase()),
      )
    );
  });
  expect([differing, Object.keys(en).filter((key) => RegExp(`\\b${key}\\b`).test(stderr))]).toEqual(
    [["friend_male", "hint"], differing],
  );
});
