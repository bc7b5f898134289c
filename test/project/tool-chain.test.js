import { rollup } from "rollup";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SETTINGS } from "../../src/project/config.js";
import { CLI, project, ROOT } from "../support/project.js";

const tool = (app, path, ...args) =>
  app.exec(process.execPath, [join(ROOT, "node_modules", path), ...args]);

test.each([
  ["an empty folder", {}, "main.mjs"],
  ["CommonJS", { "package.json": '{\n  "type": "commonjs"\n}\n' }, "main.js"],
  ["TypeScript in CommonJS", { "package.json": "{}\n", "tsconfig.json": "{}\n" }, "main.ts"],
  [
    "TypeScript",
    { "package.json": '{\n  "type": "module"\n}\n', "tsconfig.json": "{}\n" },
    "main.ts",
  ],
])("after init, %s runs the lines that it prints, and passes Prettier", (_, files, main) => {
  const app = project(files);
  const lines = app.run("init").stdout.match(/^ +(import|const|console)\b.*/gm);
  app.write({ [`src/${main}`]: `${lines.map((line) => line.trim()).join("\n")}\n` });
  expect(app.run("--strict").status).toBe(0);
  expect(app.list().filter((name) => name.includes(".gen."))).toEqual([]);
  const runner = main.endsWith(".ts") ? [join(ROOT, "node_modules/tsx/dist/cli.mjs")] : [];
  expect(app.exec(process.execPath, [...runner, `src/${main}`]).stdout).toMatch(/^Welcome, Ada!/);
  expect(tool(app, "prettier/bin/prettier.cjs", "--check", ".").status).toBe(0);
});

test.each([[[]], [["--split"]]])("the output passes ESLint with no warning: %j", (flags) => {
  const app = project({
    "eslint.config.mjs": 'export default [{ rules: { "no-unused-vars": "warn" } }];',
    "resources/ui.cticf": "@a box\n$${n:number}",
    "resources/ui.de.cticf": "",
    "resources/empty.cticf": "",
  });
  app.run("--js", ...flags);
  expect(tool(app, "eslint/bin/eslint.js", "--max-warnings", "0")).toMatchObject({
    status: 0,
    stdout: "",
  });
});

test("--module cjs serves require and import, and is refused where Node could not load it", () => {
  const app = project({
    "package.json": "{}",
    "resources/ui.cticf": "@a\n@delete box(ascii)\n$${n:number} $§ b",
    "a.cjs": 'console.log(require("./ui.gen.js").delete({ n: 1000 }));',
    "b.mjs":
      'import { strings } from "./ui.gen.js"; import { locales } from "./cticf.gen.js"; console.log(strings[2](), locales);',
  });
  app.run("--js", "--module", "cjs");
  const output = (file) =>
    app.exec(process.execPath, ["--no-experimental-require-module", file]).stdout;
  expect([output("a.cjs"), output("b.mjs")]).toEqual([
    "+-------+\n| 1,000 |\n+-------+\n",
    "b [ 'en' ]\n",
  ]);
  app.write({ "package.json": '{"type":"module"}' });
  expect(app.run("--js", "--module", "cjs").status).toBe(2);
});

test.each([
  [[], "Hello"],
  [["--shared"], "Hallo"],
])("with %j, another package's setLocale gives %s", (flags, text) => {
  const app = project({
    "package.json": '{"type":"module"}',
    "a/ui.cticf": "a",
    "b/ui.cticf": "Hello",
    "b/ui.de.cticf": "Hallo",
    "main.js":
      'import { setLocale } from "./a/cticf.gen.js"; import { strings } from "./b/ui.gen.js"; setLocale("de"); console.log(strings[0]());',
  });
  for (const name of "ab") app.run(name, "--out", name, "--js", ...flags);
  expect(app.exec(process.execPath, ["main.js"]).stdout).toBe(`${text}\n`);
});

test("the schema that ships describes every setting, and every flag of the compiler is one", () => {
  const { properties } = JSON.parse(
    readFileSync(join(ROOT, "dist/cticf.config.schema.json"), "utf8"),
  );
  expect(Object.keys(properties)).toEqual(Object.keys(SETTINGS));
  const help = project().exec(process.execPath, [CLI, "--help"]).stdout;
  const flags = help
    .match(/(?<=^ {2}(?:-\w, )?--)[\w-]+/gm)
    .map((flag) => flag.replace(/^no-/, "").replace(/-(.)/g, (_, next) => next.toUpperCase()));
  expect(flags.filter((flag) => !(flag in properties))).toEqual(["version", "help"]);
});

test("a split app that Rollup bundled shows a translation", async () => {
  const app = project({
    "package.json": '{"type":"module"}',
    "resources/ui.cticf": "@a box(ascii)\n**Hi** $${n:number}",
    "resources/ui.de.cticf": "@a\n**Tag** $${n:number}",
    "main.js": 'import { a } from "./ui.gen.js"; console.log(a({ n: 1200 }));',
  });
  app.run("--js", "--split");
  await (await rollup({ input: app.path("main.js") })).write({ dir: app.path("dist") });
  expect(app.exec(process.execPath, ["dist/main.js"], { env: { LANG: "de_DE" } }).stdout).toContain(
    "| Tag 1.200 |",
  );
});

test("imports follow a package that becomes an ES module after init", () => {
  const app = project({
    "package.json": "{}",
    "tsconfig.json": '{"compilerOptions":{"module":"nodenext"}}',
  });
  app.run("init");
  app.write({ "package.json": '{"type":"module"}' });
  app.run();
  expect(app.read("src/ui.gen.ts")).toContain('from "./cticf.gen.js"');
  expect(app.run("--import-extension", "none").stderr).toContain("Node cannot load these modules");
});
