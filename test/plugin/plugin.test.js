import { rmSync } from "node:fs";
import { join } from "node:path";
import { context } from "esbuild";
import { rolldown, watch as rolldownWatch } from "rolldown";
import { rollup, watch } from "rollup";
import { createServer, build as viteBuild } from "vite";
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

function tested(test = {}) {
  const app = project({
    ...FILES,
    "vitest.config.js": `import cticfc from "cticfc/plugin";\nexport default { plugins: [cticfc()], test: ${JSON.stringify(test)} };`,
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

test.each([{}, { projects: [{ extends: true }] }])(
  "vitest in watch mode with %j runs again on each save, and fails while there is an error",
  async (config) => {
    const app = tested(config);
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
  },
);

test("vitest finds the config above its root, and a project fails on an error", () => {
  const app = tested({ projects: [{ extends: true, test: { root: "src" } }] });
  app.write({ "src/b.test.js": app.read("a.test.js").replace("src/", "") });
  const run = () => app.exec(process.execPath, [VITEST, "run"]);
  expect(run().stdout).toContain("saw Hello");
  app.write(FAULTY);
  expect(run()).toMatchObject({ status: 1, stderr: expect.stringContaining('"gren"') });
});

test("esbuild compiles before each build, follows saves, and reports in its own form", async () => {
  const app = project(FILES);
  rmSync(app.path("resources/ui.cticf"));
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
  await eventually(() => expect(results).toHaveLength(1));
  app.write(FAULTY);
  await eventually(() =>
    expect(results.at(-1).errors).toEqual([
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

test.each([[{}], [{ paths: ["../resources"] }]])(
  "Vite with a root inside the project and %j reads the config",
  async (options) => {
    const app = inFolder(FILES);
    const plugins = [cticfc(options)];
    await viteBuild({
      root: app.path("src"),
      plugins,
      logLevel: "silent",
      build: { ssr: "main.js", write: false },
    });
    expect(app.read("src/ui.gen.js")).toContain("Hello");
  },
);

test("Rolldown's cwd is the project", async () => {
  const app = project(FILES);
  const bundle = await rolldown({ cwd: app.folder, input: "src/main.js", plugins: [cticfc()] });
  expect((await bundle.generate({})).output[0].code).toContain("Hello");
});

test("an inline plugin goes on after Vite's server has restarted", async () => {
  const app = project(FILES);
  const server = await createServer({
    root: app.folder,
    plugins: [cticfc()],
    logLevel: "silent",
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  // Many, since each new watcher starts amid the writes of the one before.
  for (const word of Array.from({ length: 12 }, (_, turn) => `Turn ${turn}.`)) {
    await server.restart();
    app.write({ "resources/ui.cticf": `@hello\n${word}` });
    await eventually(() => expect(app.read("src/ui.gen.js")).toContain(word));
  }
});

test.each([
  ["Rollup", watch],
  ["Rolldown", rolldownWatch],
])("%s's watcher follows the resource files, and a config that is new", async (_, start) => {
  const app = inFolder(FILES);
  rmSync(app.path("cticf.config.json"));
  const watcher = start({
    cwd: start === watch ? undefined : app.folder,
    input: app.path("src/main.js"),
    output: { file: app.path("out.js") },
    plugins: [cticfc({ js: true })],
    onwarn() {},
  });
  onTestFinished(() => watcher.close());
  await eventually(() => expect(app.read("out.js")).toContain("Hello"));
  await eventually(() => {
    if (!app.read("src/ui.gen.js").includes("Again"))
      app.write({ "resources/ui.cticf": "@hello\nAgain" });
    expect(app.read("out.js")).toContain("Again");
  });
  app.write({ "cticf.config.json": '{ "pseudo": true }' });
  await eventually(() => expect(app.read("out.js")).toContain("en-XA"));
});
