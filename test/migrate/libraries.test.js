// Each library that extract knows has a program in libraries/, which runs on the real package before
// the move, after it, and under the pseudo-locale. A text with the word "visible" must be translated
// there, and the word "kept" must show as often as it did.
import { execFile } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, parse } from "node:path";
import { promisify, stripVTControlCharacters } from "node:util";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { LIBRARIES } from "../../src/migrate/extract/libraries/index.js";
import { project, ROOT, sharedProject } from "../support/project.js";
import { shown } from "../support/terminal.js";

const FOLDER = join(ROOT, "test/migrate/libraries");
const PROGRAMS = readdirSync(FOLDER).map((name) => [
  name,
  readFileSync(join(FOLDER, name), "utf8"),
]);
const ESM = { "package.json": '{"name":"tool","version":"1.0.0","type":"module"}' };
const PSEUDO = { LANG: "en_XA.UTF-8" };

async function output(app, path, env) {
  const script = path.replace(/\.jsx$/, `.${env ? "pseudo" : "built"}.mjs`);
  if (script !== path)
    app.write({ [script]: transformSync(app.read(path), { loader: "jsx" }).code });
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [script], {
    cwd: app.folder,
    env: { PATH: process.env.PATH, LANG: "en_US.UTF-8", FORCE_COLOR: "1", ...env },
  });
  return stdout + stderr;
}

describe("on the real package", () => {
  const under = (folder) =>
    Object.fromEntries(PROGRAMS.map(([name, code]) => [`${folder}/${name}`, code]));
  // A folder called vendor is no part of a program, so the old code stays there.
  const app = sharedProject({ ...ESM, ...under("src"), ...under("vendor") }, (own) => {
    symlinkSync(join(ROOT, "node_modules"), own.path("node_modules"), "junction");
    expect(own.run("extract", "--all", "--write").status).toBe(0);
    expect(own.run("extract", "src", "--all", "--check").status).toBe(0);
    expect(own.run("--pseudo", "--strict", "--no-cache")).toMatchObject({ status: 0, stderr: "" });
  });

  test.each(PROGRAMS)("%s", async (name, code) => {
    const [before, after, pseudo] = await Promise.all([
      output(app, `vendor/${name}`),
      output(app, `src/${name}`),
      output(app, `src/${name}`, PSEUDO),
    ]);
    expect(await shown(after)).toEqual(await shown(before));
    const [old, translated] = [before, pseudo].map(stripVTControlCharacters);
    expect(code.match(/\w* ?visible ?\w*/gi).filter((words) => !old.includes(words))).toEqual([]);
    expect(translated).not.toMatch(/visible/i);
    expect(translated.match(/kept/g)?.length).toBe(old.match(/kept/g)?.length);
  });
});

test("every description has a program and a place in the docs, and the programs load every package", () => {
  const descriptions = readdirSync("src/migrate/extract/libraries").map((file) => parse(file).name);
  expect(descriptions.filter((name) => !/^(index|library)$/.test(name)).sort()).toEqual(
    PROGRAMS.map(([name]) => parse(name).name).sort(),
  );
  const page = readFileSync("docs/migrating.md", "utf8");
  const code = PROGRAMS.join();
  const isLoaded = (name) => RegExp(`from "(node:)?${name}["/]`).test(code);
  const names = LIBRARIES.map(({ name }) => name);
  expect(names.filter((name) => !page.includes(name) || !isLoaded(name))).toEqual([]);
});

describe("commander's own words", () => {
  const code = readFileSync(join(FOLDER, "commander.js"), "utf8");
  const ENGLISH =
    /Usage|Options|Commands|Arguments:|\[(options|command)\]|error:|default:|choices|preset|env:|help for|version number|Did you|option '|variable/;

  test.each(["commander13", "commander", "commander15"])("are translated with %s", async (name) => {
    const app = project({ ...ESM, "src/main.js": code, "node_modules/.keep": "" });
    symlinkSync(join(ROOT, "node_modules", name), app.path("node_modules/commander"), "junction");
    const before = await output(app, "src/main.js");
    app.run("extract", "--all", "--write");
    expect(await output(app, "src/main.js")).toBe(before);
    expect(app.read("src/main.js").match(/translateCommander\(/g)).toHaveLength(1);
    app.run("--pseudo");
    const pseudo = await output(app, "src/main.js", PSEUDO);
    expect(pseudo).not.toMatch(ENGLISH);
    expect(pseudo.match(/^commander\..*/gm)).toEqual(before.match(/^commander\..*/gm));
  });

  test.each([
    ["esm", '{"js":true,"exports":"object"}', "module"],
    ["cjs", '{"js":true,"split":true}', "commonjs"],
  ])("come from init in %s, and line up in Japanese", async (system, config, type) => {
    const app = project({ "package.json": `{"type":"${type}"}`, "cticf.config.json": config });
    app.install("commander");
    const { stdout } = app.run("init", "--commander");
    const load =
      system === "esm"
        ? 'import { Command } from "commander";'
        : 'const { Command } = require("commander");';
    // The Japanese is model-written.
    app.write({
      "resources/commander-words.ja.cticf":
        "@options-heading\nオプション:\n\n@help-description\nヘルプ\n",
      "src/main.js": `${load}\n${stdout.match(/.*translateCommander.*/g).join("\n")}
new Command("a").option("--to <送り先>", "${"送り先を選びます。".repeat(5)}").outputHelp();`,
    });
    app.run();
    expect(
      (await output(app, "src/main.js", { LANG: "ja_JP.UTF-8" })).split("\n").slice(2, 6),
    ).toEqual([
      "オプション:",
      `  --to <送り先>  ${"送り先を選びます。".repeat(3)}送り先を`,
      "                 選びます。送り先を選びます。",
      "  -h, --help     ヘルプ",
    ]);
    expect(app.run("unused").stdout).not.toContain("commander-words");
  });
});

test("yargs is told the locale, and oclif's manifest gets a note", async () => {
  const app = project({
    ...ESM,
    "src/a.js": 'import { Command } from "@oclif/core";\nexport default Command;\n',
    "src/main.js": `import yargs from "yargs";
globalThis.chooseLocale?.();
console.log(await yargs([]).epilog("Read the manual").getHelp());`,
  });
  app.install("yargs");
  expect(app.run("extract", "--all", "--write").stdout).toContain("oclif.manifest.json");
  app.write({
    "resources/ui.pt-BR.cticf": "@read-manual\nLeia o manual\n",
    "start.js": `import { setLocale } from "./src/cticf.gen.js";\nsetLocale("pt-BR");\nawait import("./src/main.js");`,
  });
  app.run();
  expect(await output(app, "start.js")).toMatch(/^Opções:[^]*Leia o manual/);
});
