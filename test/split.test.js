import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { ROOT, eventually, project } from "./support/project.js";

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
