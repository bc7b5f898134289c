import { chmodSync, chownSync, renameSync, rmSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { CLI, project } from "../support/project.js";

const many = (count, word) =>
  Array.from({ length: count }, (_, index) => `@s${index}\n**${word}** $\${name}`).join("\n");

test("a file with errors keeps its last good output and that output's runtime", () => {
  const app = project({ "resources/a.cticf": "$${n:number >9}", "resources/b.cticf": "one" });
  app.run();
  const [files, good] = [app.list(), app.read("a.gen.ts")];
  app.write({ "resources/a.cticf": "[~nonsense]", "resources/b.cticf": "two" });
  expect(app.run().status).toBe(1);
  expect([app.list(), app.read("a.gen.ts")]).toEqual([files, good]);
  expect(app.read("b.gen.ts")).toContain('"two"');
});

test("the same bytes are not written again, and a changed file keeps its permissions", () => {
  const app = project({ "resources/ui.cticf": "one" });
  app.run();
  chmodSync(app.path("ui.gen.ts"), 0o640);
  const { ino, mtimeMs } = statSync(app.path("ui.gen.ts"));
  expect(app.run().stdout).toContain("1 module is up to date");
  expect(statSync(app.path("ui.gen.ts"))).toMatchObject({ ino, mtimeMs });
  app.write({ "resources/ui.cticf": "two" });
  app.run();
  expect(statSync(app.path("ui.gen.ts")).mode & 0o777).toBe(0o640);
});

test.runIf(process.getuid?.() === 0)("a changed file keeps its owner", () => {
  const app = project({ "resources/ui.cticf": "one" });
  app.run();
  chownSync(app.path("ui.gen.ts"), 1234, 4321);
  app.write({ "resources/ui.cticf": "two" });
  app.run();
  expect(statSync(app.path("ui.gen.ts"))).toMatchObject({ uid: 1234, gid: 4321 });
});

test("on Windows, a rename is tried again while the file is held", () => {
  const held = `const fs = require("node:fs"), rename = fs.renameSync, codes = ["EPERM", "EBUSY"];
    Object.defineProperty(process, "platform", { value: "win32" });
    fs.renameSync = (...args) => {
      if (codes.length) throw Object.assign(new Error("held"), { code: codes.pop() });
      rename(...args);
    };`;
  const app = project({ "resources/ui.cticf": "one", "held.cjs": held });
  expect(app.exec(process.execPath, ["-r", "./held.cjs", CLI]).stderr).toBe("");
  expect(app.has("ui.gen.ts")).toBe(true);
});

test.each(["ui.gen.ts", "cticf.gen.ts"])("someone else's %s is never replaced", (name) => {
  const app = project({ "resources/ui.cticf": "**a**", [name]: "// mine\n" });
  expect(app.run()).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${name}: error: This file is in the way`),
  });
  expect(app.read(name)).toBe("// mine\n");
});

test("a module goes with its source, and so does a runtime part that only it used", () => {
  const app = project({
    "resources/ui.cticf": "a",
    "resources/deep/box.cticf": "$${a:<9}",
    "routes.gen.ts": "// mine",
  });
  app.run();
  rmSync(app.path("resources/deep"), { recursive: true });
  expect(app.run().stdout).toContain("deep/box.gen.ts removed");
  expect(app.list().filter((name) => name.endsWith(".ts"))).toEqual([
    "cticf.gen.ts",
    "routes.gen.ts",
    "ui.gen.ts",
  ]);
  expect(app.has("deep/box.gen.ts")).toBe(false);
});

test("two inputs share an output folder, but not a module", () => {
  const app = project({
    "one/a.cticf": "$${a:<9}",
    "one/a.de.cticf": "$${a:<9}!",
    "two/b.cticf": "b",
    "three/a.cticf": "c",
  });
  app.run("one");
  app.run("two");
  expect(["a.gen.ts", "b.gen.ts", "cticf-layout.gen.ts"].map(app.has)).toEqual([true, true, true]);
  expect(app.read("cticf.gen.ts")).toContain('locales = ["en", "de"]');
  expect([app.run("one", "--check").status, app.run("two", "--check").status]).toEqual([0, 0]);
  expect(app.run("three").stderr).toContain("would be written to the same module");
});

test("compiling one file leaves the other modules, and a renamed folder keeps its own", () => {
  const app = project({ "resources/a.cticf": "a", "resources/b.cticf": "b" });
  app.run();
  expect(app.run("resources/a.cticf").status).toBe(0);
  expect(app.has("b.gen.ts")).toBe(true);
  renameSync(app.path("resources"), app.path("text"));
  expect(app.run("text")).toMatchObject({ status: 0, stderr: "" });
});

test("--js replaces the TypeScript output", () => {
  const app = project({ "resources/ui.cticf": "a" });
  app.run("-o", "out");
  app.run("-o", "out", "--js");
  expect(app.list("out")).toEqual(["cticf.gen.d.ts", "cticf.gen.js", "ui.gen.d.ts", "ui.gen.js"]);
});

test("an output folder that cannot be made is one line", () => {
  const { status, stderr } = project({ "resources/ui.cticf": "a", out: "" }).run("-o", "out/here");
  expect(stderr).toMatch(/^out\/here\S*: error: This cannot be written: a file stands.*\n$/);
  expect(status).toBe(1);
});

test("a write that runs out of room leaves the old output, and no scraps", () => {
  const app = project({ "resources/ui.cticf": "small" });
  app.run();
  const [files, good] = [app.list(), app.read("ui.gen.ts")];
  app.write({ "resources/ui.cticf": many(1000, "large") });
  const script = `trap '' XFSZ; ulimit -f 20; "$0" "$1"`;
  const { status, stderr } = app.exec("bash", ["--norc", "-c", script, process.execPath, CLI]);
  expect(stderr).toMatch(/^ui\.gen\.ts: error: This cannot be written: .*\n$/);
  expect([status, app.list(), app.read("ui.gen.ts")]).toEqual([1, files, good]);
});

test("several compilers at once all give the right result", async () => {
  const app = project({ "resources/ui.cticf": many(1000, "race") });
  const runs = Array.from({ length: 4 }, () => app.start("-o", "new/out"));
  expect(await Promise.all(runs.map(({ exited }) => exited))).toEqual([0, 0, 0, 0]);
  expect(app.list("new/out")).toEqual(["cticf.gen.ts", "ui.gen.ts"]);
  expect(app.run("-o", "new/out", "--check").status).toBe(0);
});

test("links that loop end, and a file that leads to itself is named", () => {
  const app = project({ "resources/ui.cticf": "a" });
  symlinkSync(".", app.path("resources/again"));
  symlinkSync("..", app.path("resources/up"));
  expect(app.run()).toMatchObject({ status: 0, stdout: "✔ ui.gen.ts 1 string in en\n" });
  symlinkSync("self.cticf", app.path("resources/self.cticf"));
  expect(app.run().stderr).toMatch(/^resources\/self\.cticf: error: .*leads back to itself/);
});
