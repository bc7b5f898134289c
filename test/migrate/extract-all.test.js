import { join } from "node:path";
import { Linter } from "eslint";
import { describe, expect, test } from "vitest";
import { project, ROOT } from "../support/project.js";
import { shown } from "../support/terminal.js";

const ESM = { "package.json": '{"name":"tool","type":"module"}' };

function appWith(files) {
  const app = project(files);
  app.install("chalk", "commander", "pluralize", "yoctocolors", "ansi-escapes", "prettier");
  return app;
}

/** Moves everything, and holds what the program prints against what it printed. */
async function moved(files, entry = "src/main.js") {
  const app = appWith({ ...ESM, ...files });
  const screens = () =>
    Promise.all(
      ["0", "3"].map((level) => {
        const { stdout, stderr, status } = app.exec(process.execPath, [entry], {
          env: { FORCE_COLOR: level },
        });
        expect(status, stderr).toBe(0);
        return shown(stdout + stderr);
      }),
    );
  const before = await screens();
  const result = app.run("extract", "--all", "--write");
  expect(result.status, result.stderr).toBe(0);
  expect(await screens()).toEqual(before);
  expect(app.run("--check", "--strict")).toMatchObject({ status: 0, stderr: "" });
  expect(app.run("extract", "--all").stdout).toMatch(/^\n✔ 0 messages moved, 0 painted/);
  const strings = app.has("resources/ui.cticf")
    ? app.read("resources/ui.cticf").replace(/^@#.*\n/gm, "")
    : "";
  return { ...app, ...result, strings, code: app.read(entry) };
}

/** What would move, by its place in one file. */
function wouldMove(code, files = {}, name = "src/main.js") {
  const { stdout, stderr } = appWith({ ...ESM, [name]: code, ...files }).run("extract", "--all");
  const added = stdout.split("+++ b/resources/ui.cticf")[1]?.split("\n--- ")[0] ?? "";
  return {
    texts: added
      .split("\n")
      .filter((line) => /^\+[^@]/.test(line))
      .map((line) => line.slice(1)),
    stderr,
    stdout,
  };
}

describe("text moves by where it goes", () => {
  test.each([
    ['throw new TypeError("No such file");'],
    ['process.stderr.write("No such file");'],
    ['const TEXTS = { a: () => "No such file" }; console.log(TEXTS[key]());'],
    ['function say(...lines) { console.log(lines.join("\\n")); } say("No such file");'],
    [
      'class Oops extends Error { constructor(code, text) { super(text); } } new Oops("bad code", "No such file");',
    ],
    ['logger.warn("No such file");'],
    [
      'function check({ found }) { found.push("No such file"); } const all = []; check({ found: all }); console.log(all.join("\\n"));',
    ],
    [
      'bus.emit("info", { message: "No such file" }); bus.on("info", (event) => console.log(event.message));',
    ],
    [
      'import { program } from "commander"; program.option("-f, --file <path>", "No such file", "a default value");',
    ],
    [
      'import yargs from "yargs"; yargs().option("a", { describe: "No such file", default: "some value" });',
    ],
    ['import meow from "meow"; meow("No such file", {});'],
    [
      'import inquirer from "inquirer"; inquirer.prompt([{ name: "the key", message: "No such file", choices: [{ name: "An answer" }] }]);',
    ],
    ['import * as p from "@clack/prompts"; p.log.step("No such file");'],
    ['import ora from "ora"; const spinner = ora(); spinner.text = "No such file";'],
    ['import { Listr } from "listr2"; new Listr([{ title: "No such file" }]);'],
    ['import { Text } from "ink"; export const A = () => <Text bold>\n  No such file\n</Text>;'],
    ['send("No such file"); // cticf-extract\n// cticf-ignore\nconsole.log("Keep this here");'],
  ])("%s", (code) => expect(wouldMove(code).texts).toEqual(["No such file"]));

  test("through other files, and to an output that the config names", () => {
    const files = {
      "src/log.cjs": "exports.tell = (text) => console.log(text);",
      "src/all.js": 'export * from "./log.cjs";',
      "cticf.config.json": '{"outputs":["send"]}',
    };
    expect(
      wouldMove(
        'import { tell as t } from "./all.js"; t("One thing"); send("Another thing");',
        files,
      ).texts,
    ).toEqual(["One thing", "Another thing"]);
  });
});

describe("what is not for users stays", () => {
  test.each([
    'console.log("npm install --save-dev tool", "src/index.js");',
    'console.log("SELECT name FROM users");',
    'console.log("const a = 1;\\nexport default a;");',
    'import fs from "node:fs"; fs.writeFileSync("a.md", "This is the readme");',
    "console.log(`  ${pm} run db:seed`, `${pm} install`);",
    'console.log("GitHub"); console.log("Yarn"); console.log(value ?? "undefined");',
    'debugLog("Loading the config file"); logger.debug("It has been loaded");',
    'import { paint } from "./cticf.gen.js"; console.log(paint("light-black", name));',
    'const mode = "fast"; if (mode === other) run(mode); console.log(mode);',
  ])("%s", (code) => expect(wouldMove(code)).toMatchObject({ texts: [], stderr: "" }));

  test.each([
    [
      'try { throw new Error("Login was cancelled"); } catch (e) { if (/cancelled/.test(e.message)) retry(); }',
      "compares or matches",
    ],
    [
      'const state = "Not yet ready"; console.log(state); if (state === "Not yet ready") wait();',
      "compares or matches",
    ],
    [
      'const KNOWN = { waiting: "Not yet ready" }; class A { a() { this.state = "Not yet ready"; console.log(this.state, this.state === KNOWN.waiting); } }',
      "compares or matches",
    ],
    ['elsewhere("This may be for anyone");', "not clear"],
    [
      'let text = "Try to shrink it"; text += " in the config"; console.log(text);',
      "pieces of a sentence",
    ],
    ['console.log("Got %o from %o", a, b);', "directives"],
    ['import { say } from "unknown-logger"; say("The build is done");', "not clear"],
    ['import log from "some-logger"; log.info("The build is done");', "not clear"],
    ["console.log(trim`The store is empty`);", "go through a tag"],
    ['console.log(icon, "Found", n, "errors in all");', "pieces of a sentence"],
    [
      'const parts = ["The scope must", "be empty"]; parts.push(x); console.log(parts.join(" "));',
      "pieces of a sentence",
    ],
    [
      'const why = a ? "it was empty" : b; console.log(`Skipped because ${why}`, why);',
      "inside other sentences",
    ],
  ])("%s is listed", (code, reason) => expect(wouldMove(code).stderr).toContain(reason));

  test("tests are skipped, and a result of zero says why", () => {
    const { stdout } = wouldMove("run();", {
      "test/a.js": 'console.log("In a test");',
      "src/a.test.js": 'console.log("In a test");',
    });
    expect(stdout).toMatch(/0 messages moved.*No text that is left in 1 file/s);
  });
});

test("a translator gets whole sentences", async () => {
  const { strings, code } = await moved({
    "src/main.js": `import pluralize from "pluralize";
const plural = (count, word) => \`\${count} \${word}\${count === 1 ? "" : "s"}\`;
for (const n of [0, 1, 1200]) {
  const files = { length: n }, user = { name: "Ada" }, isOn = n > 0;
  const noun = n === 1 ? "entry" : "entries";
  console.log(\`Copied \${files.length} file\${files.length === 1 ? "" : "s"}\`);
  console.log("Found", String(n), "errors for", user.name + ".", { n });
  console.log("%s has %d%% left", user.name, n);
  console.log(\`Met \${pluralize("person", n, true)}\`, \`and \${n} \${noun}\`);
  console.log(\`Sync is \${isOn ? "on" : "off"} for \${plural(n, "day")}\`);
  console.log(["First line", \`and the second\${n > 1 ? "s" : ""}\`].join("\\n"));
}
`,
  });
  expect(strings).toMatchSnapshot();
  expect(code).toMatchSnapshot();
});

test("a colour library is found behind a re-export, and the level that one file sets holds for all", async () => {
  const { strings, code } = await moved({
    "src/colors.js": 'import { Chalk } from "chalk";\nexport const c = new Chalk();\n',
    "src/quiet.js":
      'import { c } from "./colors.js";\nexport function quiet() {\n  c.level = 0;\n}\n',
    "src/main.js":
      'import { c } from "./colors.js";\nimport { quiet } from "./quiet.js";\nconst name = "a", mark = c.bold(name);\nconsole.log(c.red(`Lost ${name} and ${mark}`));\nquiet();\nconsole.log(c.red("Plain now"));\n',
  });
  expect(strings).toContain("[~red]Lost $${name} and $${mark:styled}[/]");
  expect(code).toContain('paint("bold", name)');
  expect(wouldMove('import { red } from "yoctocolors"; console.log(red("Stop"));').texts).toEqual([
    "[~red]Stop[/]",
  ]);
});

test("cursor codes stay in the code", async () => {
  const { code } = await moved({
    "src/main.js":
      'import escapes from "ansi-escapes";\nconst CLEAR = "\\r\\x1b[K";\nprocess.stdout.write("Working on it");\nprocess.stdout.write(`${CLEAR}Half done\\r`);\nconsole.log(escapes.eraseLines(1) + "All done");\n',
  });
  expect(code).toContain("`${CLEAR}${ui.halfDone()}\\r`");
});

test("without --all it counts what remains, and --check names each place", () => {
  const app = appWith({
    ...ESM,
    "src/a.js": 'export const A = "Nothing to do";\nconsole.log(A);\n',
  });
  expect(app.run("extract").stdout).toContain("1 sentence that users see remains");
  expect(app.run("extract", "--all").stdout).toMatch(
    /1 message is made when its file loads[^]*src\/a.js/,
  );
  expect(app.run("extract", "--all", "--check")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("src/a.js:1:18: error"),
  });
  expect(app.has("resources")).toBe(false);
});

test("--unclear moves the prose of its paths, but not what any file compares", () => {
  const app = appWith({
    ...ESM,
    "src/rules/a.js": `const words = (parts) => parts.filter(Boolean).join(" ");
export const empty = (list, never) => [false, words(["subject", never ? "may not" : "must", list.length === 0 ? null : "still", "be empty"])];
export const late = () => "The commit is too old";
`,
    "src/other.js":
      'export const name = "A text of another file";\nexport const isLate = (result) => result === "The commit is too old";\n',
  });
  const first = app.run("extract", "--all", "--write");
  expect(first.stdout).toContain("extract src/other.js src/rules/a.js --all --unclear --write");
  expect(app.run("extract", "--all", "--check")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("3 texts are left"),
  });
  expect(app.run("extract", "--all", "--unclear").status).toBe(2);

  app.run("extract", "src/rules", "--all", "--unclear", "--write");
  expect(app.read("resources/ui.cticf")).toMatch(
    /select\(never\) select\(hasNoList\)\n.*\n@\[true true\] subject may not be empty\n/,
  );
  const strict = app.run("extract", "--all", "--check", "--strict");
  expect(strict.status).toBe(1);
  expect(strict.stderr.match(/src.*error.*/g)).toEqual([
    "src/other.js:1:21: error: A text of another file",
    "src/rules/a.js:5:27: error: The commit is too old",
  ]);
  for (const path of ["src/other.js", "src/rules/a.js"])
    app.write({
      [path]: app.read(path).replace(/^export const (name|late)/m, "// cticf-ignore\n$&"),
    });
  expect(app.run("extract", "--all", "--check", "--strict").stdout).toContain("No hard-coded text");
});

test("the output passes the project's own checks", async () => {
  const scripts = { format: "prettier --check . --ignore-path .formatignore" };
  const app = appWith({
    "package.json": JSON.stringify({
      type: "module",
      scripts,
      engines: { node: "^12.20 || >=14" },
    }),
    "packages/paints/package.json": '{"name":"paints","type":"module"}',
    "packages/paints/a.js": 'import chalk from "chalk";\nconsole.log(chalk.red(process.title));\n',
    "src/a.js": `import { program } from "commander";
const n = program.parse().args.length;
console.log(\`Read \${n} file\${n === 1 ? "" : "s"}\`);
`,
  });
  expect(app.run("extract", "--all", "--write").stdout).toContain("allows Node ^12.20 || >=14");
  expect(app.list("packages/paints")).toEqual(["a.js", "package.json"]);
  expect([app.read(".formatignore"), app.read(".gitattributes")]).toEqual([
    "*.gen.*\n",
    "*.gen.* linguist-generated\n",
  ]);
  app.run("--shared");
  const generated = app.list("src").filter((name) => name.endsWith(".gen.js"));
  expect(generated).toHaveLength(6);
  const config = { languageOptions: { ecmaVersion: 2020 } };
  const findings = generated.flatMap((name) =>
    new Linter().verify(app.read(`src/${name}`), config),
  );
  expect(findings).toEqual([]);
});

test("the project's ESLint finds no more than before, and a folder that lists itself gains no file", () => {
  const rules = {
    "sort-keys": "error",
    "no-restricted-syntax": ["error", "CallExpression[callee.name='format']"],
  };
  const app = appWith({
    "package.json": '{"type":"module","devDependencies":{"eslint":"9"}}',
    "eslint.config.js": `export default [{ rules: ${JSON.stringify(rules)} }];`,
    "src/a.js": `import { readdirSync } from "node:fs";
const [to, from] = readdirSync(import.meta.dirname);
console.log(\`Sent to \${to} from \${from}\`);
console.log("Loaded %s today", to);
`,
  });
  app.install("eslint");
  expect(app.run("extract", "--all", "--write").stdout).toContain("1 new finding");
  expect(app.exec(process.execPath, ["node_modules/eslint/bin/eslint.js", "src"]).stdout).toBe("");
  expect(app.read("src/a.js").match(/eslint-disable-next-line \S+/g)).toEqual([
    "eslint-disable-next-line no-restricted-syntax",
  ]);
  expect(app.list("src")).toEqual(["a.js", "generated"]);
});

describe("each package", () => {
  const SAY = 'console.log("Hello there");\n';
  const configOf = (app, folder = ".") => JSON.parse(app.read(`${folder}/cticf.config.json`));

  test.each([
    [["bin", "lib"], { "bin/a.js": SAY, "lib/b.js": SAY, "lib/c.js": SAY }, "lib/ui.gen.js"],
    [["a.js"], { "a.js": SAY }, "ui.gen.js"],
  ])("ships its output, with files %j", (files, code, output) => {
    const app = project({
      "package.json": JSON.stringify({ name: "tool", version: "1.0.0", files }),
      ...code,
    });
    app.run("extract", "--all", "--write");
    const [packed] = JSON.parse(
      app.exec("npm", ["pack", "--dry-run", "--json", "--offline"], { env: { HOME: app.folder } })
        .stdout,
    );
    expect(packed.files.map(({ path }) => path)).toContain(output);
    expect(app.exec(process.execPath, [Object.keys(code)[0]]).stdout).toBe("Hello there\n");
  });

  test("of TypeScript stays so, and takes the extension that its imports have", () => {
    const app = project({
      "package.json": '{"name":"tool"}',
      "tsconfig.json":
        '{"compilerOptions":{"strict":true,"module":"commonjs","noEmit":true},"include":["src"]}',
      "src/a.ts": 'import { b } from "./b";\nconsole.log(`Got ${b} here`);\n',
      "src/b.ts": `export const b = Math.random() > 0.5 ? undefined : 1;\n${SAY}`,
      "bin/start.js": SAY,
      "scripts/release.js": SAY,
    });
    expect(app.run("extract", "--all", "--write").stderr).toMatch(
      /^\nbin\/start.js\n  This is JavaScript[^]*bin\/start.js:1:13: stays: Hello there\n$/,
    );
    expect(configOf(app)).toMatchObject({ out: "src", importExtension: "none" });
    expect(app.read("src/b.ts")).toContain('from "./ui.gen";');
    expect(app.exec(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc")]).stdout).toBe(
      "",
    );
  });

  test("that is built in place stays TypeScript", () => {
    const app = project({
      "package.json": '{"name":"tool"}',
      "tsconfig.json": "{}",
      "src/a.ts": SAY,
    });
    app.run("extract", "--all", "--write");
    app.write({
      "src/cticf.gen.js": app.read("src/cticf.gen.ts"),
      "src/b.ts": 'console.log("And once more");',
    });
    app.run("extract", "--all", "--write");
    expect(app.read("src/ui.gen.ts")).toContain("And once more");
  });

  test("of a workspace has its own output, and shares the locale", () => {
    const app = project({
      "package.json": '{"private":true}',
      "packages/a/package.json": '{"name":"a","type":"module"}',
      "packages/a/main.js": `import { setLocale } from "./cticf.gen.js";\nimport b from "../b/index.js";\nsetLocale("en-XA");\nb();\n${SAY}`,
      "packages/b/package.json": '{"name":"b"}',
      "packages/b/index.js": `module.exports = () => {${SAY}};`,
    });
    app.run("extract", "--all", "--write");
    expect([configOf(app).packages, configOf(app, "packages/b").module]).toEqual([
      ["packages/a", "packages/b"],
      "cjs",
    ]);
    expect(app.run("--pseudo").status).toBe(0);
    expect(app.exec(process.execPath, ["packages/a/main.js"]).stdout).toMatch(/^Ĥ.*\nĤ.*\n$/);
    app.run("add-locale", "de");
    expect(app.has("packages/b/resources/ui.de.cticf")).toBe(true);
  });
});

test("the change follows the file's style, its formatter and its linters", () => {
  const app = appWith({
    "package.json": '{"name":"tool","type":"module","devDependencies":{"xo":"1","prettier":"3"}}',
    "biome.json": "{}",
    "src/a.js":
      "import fs from 'node:fs'\nimport {b} from './b.js'\nimport {z} from './z.js'\n\nconsole.log(`Read ${b} of ${z}`, fs)\n",
    "src/c.js":
      "export const c = (aVeryLongName, anotherLongName) =>\n  console.log(`${aVeryLongName.a} differs from ${anotherLongName.b} somewhat`);\n",
  });
  app.run("extract", "--all", "--write");
  expect(app.read("src/a.js")).toBe(
    "import fs from 'node:fs'\nimport {b} from './b.js'\nimport * as ui from './ui.gen.js'\nimport {z} from './z.js'\n\nconsole.log(ui.read({b, z}), fs)\n",
  );
  expect(
    app.exec(process.execPath, [
      "node_modules/prettier/bin/prettier.cjs",
      "--check",
      "src/c.js",
      "src/ui.gen.js",
    ]).status,
  ).toBe(0);
  expect(JSON.parse(app.read("package.json")).xo).toEqual({ ignores: ["**/*.gen.*"] });
  expect(JSON.parse(app.read("biome.json")).files.includes).toEqual(["**", "!**/*.gen.*"]);
  expect(app.read("resources/ui.cticf")).toContain("@# A message, from src/a.js:5");
});
