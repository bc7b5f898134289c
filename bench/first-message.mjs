// From before the import to the first message, timed inside a process with a clean environment.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { corpus, GIT_LOCALES, GIT_SIZE } from "./corpus.mjs";
import { CLI, mapped, medians, node, report, workspace } from "./measure.mjs";

const GERMAN = { LANG: "de_DE.UTF-8", FORCE_COLOR: "1" };

/** A measure of `code`, which must set `text`. Both Node's module loader and its output are warm by then. */
function timed(folder, name, code, expected) {
  const script = `process.stdout.write(""); await import("./empty.js");
    const start = performance.now(); let text; ${code}; console.log(text);
    console.error(String(performance.now() - start));`;
  writeFileSync(join(folder, "empty.js"), "");
  writeFileSync(join(folder, `${name}.js`), script);
  return () => {
    const { stdout, stderr } = node(folder, `${name}.js`, GERMAN);
    assert.match(stdout, expected);
    return Number(stderr);
  };
}

const KINDS = {
  "plural, ✔, Japanese and a fill": [
    " plural(n) width(40)\n@[one] a\n@[other] [~green]✔[/] $${n} ファイル §{.}",
    /1\.234 ファイル \.+/,
  ],
  "percent, currency and bytes": ["\n$${n:percent} $${n:currency EUR} $${n:bytes}", /1,2\skB/],
  "a duration and a list": ["\n$${n:duration} $${items:list}", /a und b/],
  "a box with columns": [
    " box(round) columns\n⚠️ Größe  $${n:number}\n→ 設定  ファイル",
    /│ ⚠️ Größe +1\.234/,
  ],
  "wrapped text": [
    " wrap width(20)\nDie Datei → konnte nicht gespeichert werden: $${n:number}",
    /\n/,
  ],
};

export function first() {
  const measures = mapped(KINDS, ([text, expected], name) => {
    const source = `@a${text}\n@b\nTwo\n@c\nThree`;
    const folder = workspace(`first-${Object.keys(KINDS).indexOf(name)}`, {
      "resources/ui.cticf": source,
      "resources/ui.de.cticf": source,
    });
    node(folder, CLI, "--js");
    return timed(
      folder,
      "app",
      'text = (await import("./ui.gen.js")).a({ n: 1234, items: ["a", "b"] })',
      expected,
    );
  });
  const chalk = timed(
    workspace("first-chalk", {}),
    "app",
    'text = (await import("chalk")).default.green("✔")',
    /32m✔/,
  );
  const call = 'text = (await import("./ui.gen.js")).message5({ name: "Ada", place: "here" })';
  const usual = (...flags) => {
    const folder = workspace(`first-usual${flags}`, corpus(400, GIT_LOCALES.slice(0, 10)));
    node(folder, CLI, "--js", ...flags);
    return timed(folder, "app", call, /32m.*Ada.*here/);
  };
  report(
    "Import a module and print its first message",
    "ms",
    medians(61, {
      chalk,
      "400 strings in 10 languages": usual(),
      "the same with --split": usual("--split"),
      ...measures,
    }),
  );
}

export function large() {
  const call = 'text = (await import("./ui.gen.js")).message5({ name: "Ada", place: "here" })';
  const expected = /32m.*Datei|32m\w.* 5\x1b.*Ada.*here/;
  const built = (name, locales, ...flags) => {
    const folder = workspace(name, corpus(GIT_SIZE, locales));
    node(folder, CLI, "--js", ...flags);
    return folder;
  };
  const all = built("large-19", GIT_LOCALES, "--split");
  const bare = Array.from(
    { length: GIT_SIZE },
    (_, index) => `export const message${index} = of(${index});\n`,
  );
  writeFileSync(join(all, "exports.js"), `const of = (text) => () => text;\n${bare.join("")}`);
  const peer = `const [{ default: chalk }, { default: i18next }, fs] = await Promise.all([import("chalk"), import("i18next"), import("node:fs")]);
    const translation = JSON.parse(fs.readFileSync("i18next/de.json", "utf8"));
    const t = await i18next.init({ lng: "de", resources: { de: { translation } }, interpolation: { escapeValue: false } });
    const [words, rest] = t("message5", { name: chalk.bold("Ada"), place: "here" }).split(":");
    text = chalk.green(words) + ":" + rest`;
  report(
    "Import 6,447 strings and print one in German",
    "ms",
    medians(21, {
      "chalk and i18next, one language": timed(all, "peer", peer, expected),
      "--split --exports object": timed(
        built("large-object", GIT_LOCALES, "--split", "--exports", "object"),
        "app",
        call.replace(".message5", ".default.message5"),
        expected,
      ),
      "--split, 19 locales": timed(all, "app", call, expected),
      "--split, 2 locales": timed(built("large-2", ["en", "de"], "--split"), "app", call, expected),
      "the exports alone, with no text": timed(
        all,
        "floor",
        'text = (await import("./exports.js")).message5()',
        /5/,
      ),
      "one file, 19 locales": timed(built("large-whole", GIT_LOCALES), "app", call, expected),
    }),
  );
}
