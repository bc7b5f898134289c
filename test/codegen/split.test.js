import { join } from "node:path";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isError } from "../../src/diagnostics/diagnostic.js";
import * as core from "../../src/runtime/core.js";
import * as intl from "../../src/runtime/intl.js";
import * as layout from "../../src/runtime/layout.js";
import { BREAKOUTS, markupWith, seeded } from "../support/arbitraries.js";
import { load } from "../support/modules.js";
import { ROOT, eventually, project } from "../support/project.js";

const FILES = {
  "package.json": '{"type":"module"}',
  "resources/ui.cticf":
    "@icon private\n>\n@hello\n$${@icon} Hello, $${name}\n@files plural(n)\n@[one] a file\n@[other] $${n} files\n@bye\nBye\n",
  "resources/ui.de.cticf":
    "@big private\nviele\n@hello\n$${@icon} Hallo, $${name}\n@files plural(n)\n@[one] eine Datei\n@[other] $${n} $${@big} Dateien\n",
  "resources/ui.de-AT.cticf": "@hello\n$${@icon} Servus, $${name}\n",
  "resources/ui.ja.cticf": "@bye\nさようなら\n",
};
const SHOW = 'console.log(ui.hello({ name: "Ada" }), "|", ui.files({ n: 1234 }), "|", ui.bye());';
const APP = `import * as ui from "./ui.gen.js"; import { loadLocale } from "./cticf.gen.js";
  ${SHOW} await loadLocale("ja"); ${SHOW}`;
const SHOWN = "> Hallo, Ada | 1.234 viele Dateien | Bye\n> Hello, Ada | 1,234 files | さようなら\n";
const GERMAN = { env: { LANG: "de_DE.UTF-8" } };
const tool = (path) => join(ROOT, "node_modules", path);

function built(files, ...flags) {
  const app = project({ ...FILES, ...files });
  expect(app.run("--split", ...flags).status).toBe(0);
  return app;
}

test("an app loads the detected translation and no other, and loadLocale switches", () => {
  const app = built({ "app.js": APP }, "--js");
  app.write({ "ui.de-AT.gen.js": "throw new Error('loaded');" });
  expect(app.exec(process.execPath, ["app.js"], GERMAN).stdout).toBe(SHOWN);
});

test("a region falls back to its language, and then to the source", () => {
  const app = built({ "app.js": APP }, "--js");
  expect(app.exec(process.execPath, ["app.js"], { env: { LANG: "de_AT" } }).stdout).toMatch(
    /^> Servus, Ada \| 1.234 viele Dateien \| Bye\n/,
  );
});

test("choosing a locale that is not loaded names loadLocale, and changes nothing", () => {
  const code = `import * as ui from "./ui.gen.js"; import { setLocale } from "./cticf.gen.js";
    try { setLocale("ja"); } catch (error) { console.log(error.message); } ${SHOW}`;
  const { stdout } = built({ "app.js": code }, "--js").exec(process.execPath, ["app.js"], GERMAN);
  expect(stdout).toMatch(/await loadLocale\("ja"\).*\n> Hallo/);
});

test("a module that is imported after loadLocale has that locale too", () => {
  const code = `import { loadLocale } from "./cticf.gen.js";
    await loadLocale("ja"); console.log((await import("./ui.gen.js")).bye());`;
  const app = built({ "app.js": code }, "--js");
  expect(app.exec(process.execPath, ["app.js"], GERMAN).stdout).toBe("さようなら\n");
});

test("CommonJS loads it at once", () => {
  const files = { "package.json": "{}", "app.js": `const ui = require("./ui.gen.js"); ${SHOW}` };
  const app = built(files, "--js", "--module", "cjs");
  expect(app.exec(process.execPath, ["app.js"], GERMAN).stdout).toBe(SHOWN.split(/(?<=\n)/)[0]);
});

test("it runs under tsx, esbuild and vitest", () => {
  const app = built({
    "app.ts": APP,
    "ui.test.ts": `import { hello } from "./ui.gen";
      test("German", () => expect(hello({ name: "Ada" })).toBe("> Hallo, Ada"));`,
  });
  const run = (...args) => app.exec(process.execPath, args, GERMAN);
  expect(run(tool("tsx/dist/cli.mjs"), "app.ts").stdout).toBe(SHOWN);
  for (const splitting of [false, true]) {
    const outdir = app.path(`out-${splitting}`);
    buildSync({
      entryPoints: [app.path("app.ts")],
      bundle: true,
      format: "esm",
      splitting,
      outdir,
    });
    expect(run(join(outdir, "app.js")).stdout).toBe(SHOWN);
  }
  expect(run(tool("vitest/vitest.mjs"), "run", "--globals").status).toBe(0);
});

test("a translator's save rewrites one file", async () => {
  const app = project(FILES);
  const watcher = app.start("--split", "--watch");
  await eventually(() => expect(watcher.stdout).toContain("Watching"));
  watcher.stdout = "";
  app.write({ "resources/ui.ja.cticf": "@bye\nまたね\n" });
  await eventually(() => expect(watcher.stdout).toBe("✔ ui.ja.gen.ts\n"));
  expect(app.read("ui.ja.gen.ts")).toContain("またね");
});

test("without the flag, the translations' files go", () => {
  const app = built({});
  app.run();
  expect(app.list().filter((name) => name.startsWith("ui."))).toEqual(["ui.gen.ts"]);
});

test("the compiler suggests it for a large module only", () => {
  const text = Array.from({ length: 5000 }, (_, index) => `@a${index}\nText\n`).join("");
  const app = project({ "resources/ui.cticf": text, "resources/ui.de.cticf": text });
  expect(app.run().stdout).not.toContain("--split");
  app.write({ "resources/ui.fr.cticf": text });
  expect(app.run().stdout).toContain("--split");
  expect(app.run("--split").stdout).not.toContain("--split");
});

describe("a large module, whose simple strings are data", () => {
  const FILLER = Array.from({ length: 500 }, (_, index) => `@filler${index}\nText\n`).join("");
  const large = (files) => ({
    ...files,
    "resources/ui.cticf": files["resources/ui.cticf"] + FILLER,
  });

  test("shows what the same module shows as code", () => {
    const names = ["", ' after("\\n")', " wrap", " stderr", " if(a)", " box", " width(30)"];
    const extras = [
      ..."$${n} $${n:percent} $${n:bytes} $${n:currency EUR} $${n:duration}".split(/ (?=\$)/),
      ...String.raw`§§rbf \u001b \\u001b [x](https://example.com)`.split(" "),
      "$${@inner}",
      "",
      ...BREAKOUTS.filter((text) => !text.startsWith("${")),
    ];
    const line = fc.tuple(markupWith(), fc.constantFrom(...extras)).map((parts) => parts.join(" "));
    const texts = fc.sample(line, seeded(3000));
    const file = (shift, skips) =>
      Array.from({ length: 1000 }, (_, index) => {
        const [first, second] = [0, 1].map((at) => texts[index + shift + at]);
        if (skips && index % 7 === 0) return "";
        const options = skips ? "" : index % 3 ? "" : names[index % names.length];
        const all = skips ? "" : " $${a} $${b}";
        if (index % 4)
          return `@s${index}${options}\n${first}${all}${skips ? "" : " $${n:number}"}\n`;
        return `@s${index} plural(n)${options}\n@[0] none\n@[one] ${first}\n@[other] ${second}${all}\n`;
      }).join("");
    const fixed =
      "@inner private\nin\n@delete\n$$ and **$$**\n@pick select(a)\n@[x] X\n@[other] ?\n";
    const sources = { "ui.cticf": file(0) + fixed, "ui.de.cticf": file(1500, true) };
    const asCode = load(sources, { module: "cjs" });
    expect(asCode.diagnostics.filter(isError).map(({ message }) => message)).toEqual([]);
    const asData = load(sources, { module: "cjs", split: true });
    for (const { text } of asData.files.filter(({ path }) => /^ui.*\.js$/.test(path)))
      expect(text.match(/^s\d+ \[/gm).length).toBeGreaterThan(150);

    const shown = ({ ui, runtime }, options) =>
      runtime.withOptions(options, () =>
        [0, 1, 1234.5].flatMap((n) => {
          const values = { a: n ? runtime.styled("\x1b[35ma\nb") : "x", b: "\x1b[2J日本", n };
          return Object.values(ui).map((show) =>
            show === ui.delete ? show(n, "b") : show(values),
          );
        }),
      );
    for (const locale of ["en", "de"])
      for (const colorLevel of [0, 1, 3])
        expect(shown(asData, { locale, colorLevel })).toEqual(
          shown(asCode, { locale, colorLevel }),
        );
    expect(globalThis.brokeOut).toBeUndefined();
  });

  test("loads, falls back and switches, also as Prettier and CRLF leave it", () => {
    const app = built({ ...large(FILES), "app.js": APP }, "--js", "--prettier");
    app.write({ "ui.ja.gen.js": app.read("ui.ja.gen.js").replaceAll("\n", "\r\n") });
    expect(app.read("ui.ja.gen.js")).toContain("$.unpacker(");
    expect(app.exec(process.execPath, ["app.js"], GERMAN).stdout).toBe(SHOWN);
  });

  test("keeps its types", () => {
    const app = built({
      ...large(FILES),
      "app.ts": `${APP}\n// @ts-expect-error\nui.files({ n: "3" });`,
      "tsconfig.json": '{"compilerOptions":{"strict":true,"module":"nodenext","noEmit":true}}',
    });
    expect(app.exec(process.execPath, [tool("typescript5/bin/tsc")]).stdout).toBe("");
    expect(app.exec(process.execPath, [tool("tsx/dist/cli.mjs"), "app.ts"], GERMAN).stdout).toBe(
      SHOWN,
    );
  });

  test("can name each helper without its part", () => {
    const names = [core, intl, layout].flatMap(Object.keys);
    expect(names.filter((name, index) => names.indexOf(name) < index)).toEqual([]);
  });
});
