import { parse } from "jsonc-parser";
import { expect, test } from "vitest";
import { configWith } from "../../src/project/config-edit.js";
import { CLI, project } from "../support/project.js";

const SOURCE = { "resources/ui.cticf": "@a\nOne" };

test("a pattern is expanded wherever paths are taken, and a name that exists is none", () => {
  const app = project({
    ...SOURCE,
    "resources/ui.de.cticf": "@a\nEins",
    "resources/ui.fr.cticf": "@a\nUn",
    "[old]/b.cticf": "@b\nTwo",
    "src/m.js": 'import { a } from "./ui.gen.js"; a();',
    "l/en.json": '{ "hi": "Hi {{name}}" }',
  });
  for (const words of [
    "res*",
    "export reso?rces",
    "import po/*.po",
    "unused src/**/*.js",
    "extract src/*.js",
    "adopt l/*.json --into old",
    "[old] -o out",
  ])
    expect([words, app.run(...words.split(" ")).status]).toEqual([words, 0]);
  expect(app.run("import", "po/*.po").stdout).toMatch(/de\.po.*\n.*fr\.po/);
  expect(app.run("import", "none/*.po").stderr).toContain("none/*.po does not exist");
});

test("a config may have comments and trailing commas, and keeps them", () => {
  const config =
    '// See {docs}\n{\n  "out": "a//b", /* , } */\n  "packages": [\n    "p", // first ]\n  ],\n}\n';
  const app = project({ "cticf.config.json": config, "p/resources/ui.cticf": "@a\nOne" });
  expect(app.run()).toMatchObject({ status: 0, stderr: "" });
  const [, edited] = configWith({ js: true, packages: ["p", "q"] }, app.folder);
  const errors = [];
  expect([parse(edited, errors, { allowTrailingComma: true }), errors]).toEqual([
    { js: true, out: "a//b", packages: ["p", "q"] },
    [],
  ]);
  expect(edited.match(/\/\/ .*|\/\*.*/g)).toEqual(config.match(/\/\/ .*|\/\*.*/g));
});

test.each(['{ "otu": 1 }', "{ , }", '{ "sourceLocale": "!" }', '{ "encoding": "none" }'])(
  "a fault in a package's config %s names that file",
  (config) => {
    const app = project({
      "cticf.config.json": '{ "packages": ["libs/*"] }',
      "libs/p/cticf.config.json": config,
      "libs/q/a.txt": "",
    });
    expect(app.run().stderr).toContain("libs/p/cticf.config.json: ");
  },
);

test("print --file tells of a guessed encoding", () => {
  const app = project({ "resources/ui.cticf": Buffer.from("@a\nCaf\xe9 cr\xe8me", "latin1") });
  const [warning] = app.run().stderr.split("\n");
  expect(warning).toContain("warning");
  expect(app.run("print", "-f", "resources/ui.cticf", "a").stderr).toContain(warning);
});

test("--json prints annotations too, and keeps them out of its data", () => {
  const app = project({ "resources/ui.cticf": "@a\n[~gren]x" });
  const { stdout, stderr } = app.exec(process.execPath, [CLI, "--json"], {
    env: { GITHUB_ACTIONS: "true" },
  });
  expect([JSON.parse(stdout).ok, stderr]).toEqual([
    false,
    expect.stringMatching(/^::error file=resources\/ui.cticf/),
  ]);
});

test("a sentence with forty choices moves at once, and prints what it did", () => {
  const choices = Array.from(
    { length: 40 },
    (_, n) => `$\{n${n}} file$\{n${n} === 1 ? "" : "s"}`,
  ).join(", ");
  const values = Array.from({ length: 40 }, (_, n) => `n${n} = ${n % 3}`);
  const app = project({ "src/m.js": `let ${values};\nconsole.log(\`Found ${choices}.\`);` });
  const before = app.exec(process.execPath, ["src/m.js"]).stdout;
  expect(app.run("extract", "--all", "--write").stdout).toContain("1 message moved");
  expect(app.exec(process.execPath, ["src/m.js"]).stdout).toBe(before);
});
