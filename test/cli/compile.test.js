import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { CLI, eventually, project, ROOT, started } from "../support/project.js";

const HELLO = { "resources/ui.cticf": "@hello\nHello, **$${name}**!\n" };

test("init writes a starter that compiles and runs, and never replaces it", () => {
  const app = project({ "package.json": '{"type":"module"}' });
  expect(app.run("init").stdout).toContain("npx cticfc --watch");
  expect(app.run("--js", "--strict")).toMatchObject({ status: 0, stderr: "" });
  app.write({
    "app.js": 'import { copied } from "./src/ui.gen.js"; console.log(copied({ count: 1200 }));',
  });
  expect(app.exec(process.execPath, ["app.js"]).stdout).toBe("Copied 1,200 files.\n");

  app.write(HELLO);
  expect(app.run("init").status).toBe(0);
  expect(app.read("resources/ui.cticf")).toBe(HELLO["resources/ui.cticf"]);
});

test("--help shows examples, and --version the package's", () => {
  const app = project();
  expect(app.run("--help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("cticfc resources/ --watch"),
  });
  const { version } = JSON.parse(readFileSync(`${ROOT}/package.json`, "utf8"));
  expect(app.run("--version").stdout).toBe(`${version}\n`);
});

describe("a wrong call gets one line and exit code 2", () => {
  const config = (text) => ({ ...HELLO, "cticf.config.json": text });
  test.each([
    [{}, [], /resources does not exist.*cticfc init/],
    [{}, ["--watch"], /resources does not exist/],
    [{ "resources/notes.txt": "" }, [], /no \.cticf files in resources/],
    [{ "a.txt": "" }, ["a.txt"], /not a \.cticf file/],
    [HELLO, ["stauts"], /Did you mean "cticfc status"/],
    [HELLO, ["--nonsense"], /unknown option '--nonsense'/],
    [HELLO, ["--watch", "--check"], /cannot go with --watch/],
    [HELLO, ["--encoding", "klingon"], /"klingon" is not an encoding/],
    [HELLO, ["--source-locale", "12"], /"12" is not a locale/],
    [HELLO, ["--locales", "fr"], /No file has the locale fr/],
    [config('{ "strcit": true }'), [], /cticf\.config\.json: "strcit".*Did you mean "strict"/],
    [config('{ "out": 3 }'), [], /"out" must be a text/],
    [config('{\n"out": "a"\n"js": true }'), [], /not valid JSON near line 3/],
    [config('{ "styles": { "error": "bolt" } }'), [], /cticf\.config\.json.*"bolt"/],
    [config('{ "colors": { "brand": "#12" } }'), [], /cticf\.config\.json.*"#12"/],
  ])("%#: %j %j", (files, args, message) => {
    const { status, stderr } = project(files).run(...args);
    expect(stderr.trimEnd().split("\n")).toEqual([expect.stringMatching(message)]);
    expect(status).toBe(2);
  });
});

test("output goes to src/ if it is there, and folders are mirrored", () => {
  const app = project({ ...HELLO, "resources/menus/main.cticf": "a $$", "src/app.ts": "" });
  expect(app.run().stdout).toContain("src/ui.gen.ts 1 string in en");
  expect(app.list("src")).toEqual(["app.ts", "cticf.gen.ts", "menus", "ui.gen.ts"]);
  expect(app.read("src/menus/main.gen.ts")).toContain('from "../cticf.gen.js"');
});

test("a flag overrides the config, whose styles and colours apply", () => {
  const app = project({
    "text/ui.cticf": "[~loud]a[/] ${b}(brand)",
    "cticf.config.json": JSON.stringify({
      paths: ["text"],
      out: "one",
      styles: { loud: "bold+red" },
      colors: { brand: "#ff8800" },
    }),
  });
  expect(app.run("--out", "two").status).toBe(0);
  expect(app.has("one")).toBe(false);
  expect(app.read("two/ui.gen.ts")).toMatch(/\[1;31ma.*38;2;255;136;0mb/);
});

test("--check writes nothing, and fails while output is missing or out of date", () => {
  const app = project(HELLO);
  expect(app.run("--check")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("missing"),
  });
  expect(app.list()).toEqual(["resources"]);
  app.run();
  app.write({ "ui.gen.ts": app.read("ui.gen.ts").replaceAll("\n", "\r\n") });
  expect(app.run("--check").status).toBe(0);
  app.write({ "resources/ui.cticf": "@hello\nHi, **$${name}**!" });
  expect(app.run("--check")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("ui.gen.ts: error: This file is out of date."),
  });
});

test("--strict fails on a warning", () => {
  const app = project({ "resources/ui.cticf": "Hello ${name}" });
  expect(app.run("--strict").status).toBe(1);
  expect(app.run()).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^resources\/ui\.cticf:1:7: warning:/),
  });
});

test("--json prints the whole result, and nothing else", () => {
  const { status, stdout, stderr } = project({ ...HELLO, "resources/bad.cticf": "§§xyz" }).run(
    "--json",
  );
  expect([status, stderr]).toEqual([1, ""]);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    diagnostics: [{ code: "directive-invalid", file: "resources/bad.cticf", line: 1, column: 1 }],
    modules: [{ path: "ui.gen.ts", strings: 1, locales: ["en"] }],
    written: ["cticf.gen.ts", "ui.gen.ts"],
  });
});

test("--prettier follows the app's config, and a second run changes nothing", () => {
  const app = project({ ...HELLO, ".prettierrc": '{ "semi": false, "singleQuote": true }' });
  app.run("--prettier");
  expect(app.read("ui.gen.ts")).toContain("import * as $ from './cticf.gen.js'\n");
  expect(app.run("--prettier", "--check").status).toBe(0);
});

test.each([
  [{}, [], ".js"],
  [
    {
      "tsconfig.json": '{ "extends": "./base" }',
      "base.json": '{ /* c */ "compilerOptions": { "allowImportingTsExtensions": true } }',
    },
    [],
    ".ts",
  ],
  [{ "deno.json": "{}" }, [], ".ts"],
  [{ "deno.json": "{}", "tsconfig.json": "{}" }, [], ".ts"],
  [{ "deno.json": "{}" }, ["--import-extension", "none"], ""],
])("the runtime's import follows the app: %j %j", (files, args, extension) => {
  const app = project({ ...HELLO, ...files });
  app.run(...args);
  expect(app.read("ui.gen.ts")).toContain(`import * as $ from "./cticf.gen${extension}";`);
});

test.each(["preview", "print --palette", "--help", "status --json", "--json"])(
  "%s ends quietly on a closed pipe",
  (command) => {
    const strings = Array.from(
      { length: 5000 },
      (_, index) => `@s${index}\nSome text to fill a pipe.`,
    );
    const app = project({
      "resources/ui.cticf": strings.join("\n"),
      "resources/ui.de.cticf": "@s0\nja",
    });
    const script = `set -o pipefail; "$0" "$1" ${command} | true`;
    const { status, stderr } = app.exec("bash", ["--norc", "-c", script, process.execPath, CLI]);
    expect(stderr).toBe("");
    expect(status).toBe(0);
  },
);

test("the bytecode cache is used only while it and the bundle are as they were", () => {
  const app = project();
  for (const name of ["cli.cjs", "command.cjs"])
    app.write({ [name]: readFileSync(join(dirname(CLI), name)) });
  const run = (...args) => app.exec(process.execPath, ["cli.cjs", ...args]).stdout;
  expect(run("print", "a")).toBe("a\n");
  const cache = app.list().find((name) => name.endsWith(".cache"));
  const { ino } = statSync(app.path(cache));
  run("print", "a");
  expect(statSync(app.path(cache)).ino).toBe(ino);

  app.write({ [cache]: app.bytes(cache).fill(0, 4096, 200_000) });
  expect(run("print", "b")).toBe("b\n");
  app.write({ "command.cjs": app.read("command.cjs").replaceAll("line feed", "LINE FEED") });
  expect(run("print", "--help")).toContain("LINE FEED");
});

test("no command needs require() of an ES module", async () => {
  const app = project({ ...HELLO, "resources/ui.de.cticf": "@hello\nHallo, **$${name}**!" });
  const node = ["--no-experimental-require-module", CLI];
  for (const args of [["export"], ["import", "po/de.po"], ["preview"], ["--no-color"]])
    expect(app.exec(process.execPath, [...node, ...args])).toMatchObject({ status: 0, stderr: "" });
  const watcher = started(app.folder, [...node, "--watch"]);
  await eventually(() => expect(watcher.stdout).toContain("Watching"));
});

test("init adds to a config that was saved as UTF-16", () => {
  const app = project({ "cticf.config.json": Buffer.from('\ufeff{ "strict": true }', "utf16le") });
  expect(app.run("init").status).toBe(0);
  expect(JSON.parse(app.read("cticf.config.json").slice(1))).toEqual({
    plainTerminals: true,
    out: "src",
    js: true,
    lenient: true,
    strict: true,
  });
});

test("under GitHub Actions, diagnostics are also annotations, with paths from the repository's root", () => {
  const app = project({ "app/resources/a,b.cticf": "@a\n100% $${n:50%}" });
  const run = (env) => app.exec(process.execPath, [CLI], { cwd: app.path("app"), env }).stderr;
  expect(run({ GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: app.folder })).toMatch(
    /^::error file=app\/resources\/a%2Cb.cticf,line=2,col=11,title=cticfc format-unknown::"50%25" is not a format here.%0A.+$/m,
  );
  expect(run({})).not.toContain("::error");
});
