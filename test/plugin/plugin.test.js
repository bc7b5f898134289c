import { join } from "node:path";
import { context } from "esbuild";
import { rolldown } from "rolldown";
import { rollup, watch } from "rollup";
import { build as viteBuild } from "vite";
import { expect, onTestFinished, test, vi } from "vitest";
import cticfc, { esbuild } from "../../dist/plugin.js";
import { eventually, project, ROOT, started } from "../support/project.js";

const FILES = {
  "package.json": '{"type":"module"}',
  "cticf.config.json": '{ "js": true }',
  "resources/ui.cticf": "@hello\nHello",
  "src/main.js": 'import { hello } from "./ui.gen.js";\nconsole.log(hello());',
};
const FAULTY = { "resources/ui.cticf": "@hello\nHé [~gren]llo" };
const VITEST = join(ROOT, "node_modules/vitest/vitest.mjs");

function tested() {
  const app = project({
    ...FILES,
    "vitest.config.js":
      'import cticfc from "cticfc/plugin";\nexport default { plugins: [cticfc()] };',
    "a.test.js": `import { test } from "vitest";
      import { hello } from "./src/ui.gen.js";
      test("hello", () => console.log("saw " + hello()));`,
  });
  app.install("cticfc", "vitest");
  return app;
}

test("vitest run compiles first, writes what the command would, and runs nothing after an error", () => {
  const app = tested();
  expect(app.exec(process.execPath, [VITEST, "run"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("saw Hello"),
  });
  expect(app.run("--check", "--no-cache").status).toBe(0);
  app.write(FAULTY);
  const { status, stdout, stderr } = app.exec(process.execPath, [VITEST, "run"]);
  expect([status, stdout.includes("saw")]).toEqual([1, false]);
  expect(stderr).toContain('resources/ui.cticf:2:6: error: "gren"');
});

test("vitest in watch mode runs again on each save, and fails while there is an error", async () => {
  const app = tested();
  const vitest = started(app.folder, [VITEST, "--watch"]);
  const after = async (files, expected) => {
    await eventually(() => expect(vitest.stdout).toMatch(/(Waiting|Watching) for file changes/));
    vitest.stdout = "";
    app.write(files);
    await eventually(() => expect(vitest.stdout).toMatch(expected));
  };
  await after({ "resources/ui.cticf": "@hello\nHi" }, /saw Hi/);
  await after(FAULTY, /Tests failed/);
  expect(vitest.stderr).toContain('resources/ui.cticf:2:6: error: "gren"');
  await after({ "resources/ui.cticf": "@hello\nHi" }, /saw Hi/);
});

test("esbuild compiles before each build, follows saves, and reports in its own form", async () => {
  const app = project({ ...FILES, ...FAULTY });
  const results = [];
  const recorder = {
    name: "recorder",
    setup: (build) => build.onEnd((result) => void results.push(result)),
  };
  const bundler = await context({
    absWorkingDir: app.folder,
    entryPoints: ["src/main.js"],
    outfile: "out.js",
    bundle: true,
    logLevel: "silent",
    plugins: [esbuild(), recorder],
  });
  onTestFinished(() => bundler.dispose());
  await bundler.watch();
  await eventually(() =>
    expect(results[0].errors).toEqual([
      expect.objectContaining({
        location: expect.objectContaining({ file: "resources/ui.cticf", line: 2, column: 6 }),
      }),
    ]),
  );
  app.write({ "resources/ui.cticf": "@hello\nMended\n@b\nB" });
  await eventually(() => expect(app.read("out.js")).toContain("Mended"));
  app.write({ "resources/ui.de.cticf": "@hello\nHallo" });
  await eventually(() => expect(app.read("out.js")).toContain("Hallo"));
  await eventually(() =>
    expect(results.at(-1).warnings).toMatchObject([
      { text: expect.stringContaining("1 string is") },
    ]),
  );
});

function inFolder(files) {
  const app = project(files);
  const cwd = vi.spyOn(process, "cwd").mockReturnValue(app.folder);
  onTestFinished(() => cwd.mockRestore());
  return app;
}

const generated = (bundler) => async (input, plugins) =>
  (await (await bundler({ input, plugins })).generate({})).output[0].code;

test.each([
  ["Rollup", generated(rollup)],
  ["Rolldown", generated(rolldown)],
  [
    "Vite",
    async (ssr, plugins) =>
      (await viteBuild({ plugins, logLevel: "silent", build: { ssr, write: false } })).output[0]
        .code,
  ],
])("%s bundles fresh strings, and fails on an error", async (_, bundle) => {
  const app = inFolder(FILES);
  expect(await bundle(app.path("src/main.js"), [cticfc()])).toContain("Hello");
  app.write(FAULTY);
  await expect(bundle(app.path("src/main.js"), [cticfc()])).rejects.toThrow(
    "resources/ui.cticf:2:6",
  );
});

test("Rollup's watcher follows the resource files", async () => {
  const app = inFolder(FILES);
  const watcher = watch({
    input: app.path("src/main.js"),
    output: { file: app.path("out.js") },
    plugins: [cticfc()],
  });
  onTestFinished(() => watcher.close());
  await eventually(() => expect(app.read("out.js")).toContain("Hello"));
  await eventually(() => {
    if (!app.read("src/ui.gen.js").includes("Again"))
      app.write({ "resources/ui.cticf": "@hello\nAgain" });
    expect(app.read("out.js")).toContain("Again");
  });
});
