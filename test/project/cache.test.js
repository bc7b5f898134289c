import { chmodSync, mkdirSync, readdirSync, rmSync, statSync, utimesSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CLI, project } from "../support/project.js";

const CACHE = "node_modules/.cache/cticfc";
const FILES = {
  "package.json": '{"type":"module"}',
  "resources/ui.cticf": "@a\nOne\n@b\nTwo",
  "resources/ui.de.cticf": "@a\nEins",
};
const outcome = ({ status, stdout, stderr }) => ({ status, stdout, stderr });

function warm(...flags) {
  const app = project(FILES);
  app.run(...flags);
  expect(app.list(CACHE)).toHaveLength(1);
  return app;
}

/** How many strings a run parses, counted as they go into their file's list. */
function compiles(app, ...flags) {
  const spy =
    "const {push}=Array.prototype;let n=0;Array.prototype.push=function(...a){if(a[0]?.variants)n++;return push.apply(this,a)};process.on('exit',()=>console.log('parsed',n))";
  const { stdout } = app.exec(process.execPath, [
    "--import",
    `data:text/javascript,${encodeURIComponent(spy)}`,
    CLI,
    ...flags,
  ]);
  return Number(/parsed (\d+)/.exec(stdout)[1]);
}

test("a warm run parses no string, and after one translation changed only that and its source", () => {
  const app = warm("--split");
  app.write({ "resources/ui.ja.cticf": "@a\n一\n@b\n二" });
  expect([
    compiles(app, "--split"),
    compiles(app, "--split"),
    compiles(app, "--split", "--check"),
  ]).toEqual([5, 0, 0]);
  app.write({ "resources/ui.de.cticf": "@a\nEinz" });
  expect([compiles(app, "--split"), compiles(app, "--split", "--no-cache")]).toEqual([3, 5]);
});

test("it goes by contents: a change with the same size and time counts", () => {
  const app = warm();
  const { atime, mtime } = statSync(app.path("resources/ui.cticf"));
  app.write({ "resources/ui.cticf": "@a\nUno\n@b\nTwo" });
  utimesSync(app.path("resources/ui.cticf"), atime, mtime);
  expect(app.run("--check").status).toBe(1);
});

test.each(["ui.gen.ts", "ui.de.gen.ts", "cticf.gen.ts"])(
  "it notices that %s was edited or deleted",
  (name) => {
    const app = warm("--split");
    const right = app.read(name);
    for (const damage of [
      () => app.write({ [name]: `${right}// mine\n` }),
      () => rmSync(app.path(name)),
    ]) {
      damage();
      expect(app.run("--split", "--check").stderr).toContain(name);
      app.run("--split");
      expect(app.read(name)).toBe(right);
    }
  },
);

test("settings, and what is detected from the package, are part of the key", () => {
  const app = warm();
  expect(app.run("--strict").status).toBe(1);
  app.write({ "tsconfig.json": '{ "compilerOptions": { "allowImportingTsExtensions": true } }' });
  app.run();
  expect(app.read("ui.gen.ts")).toContain('"./cticf.gen.ts"');
  app.write({ "cticf.config.json": '{ "styles": { "error": "blue" } }' });
  expect(app.run("--check").status).toBe(1);
});

describe("a cache that is no use costs only time", () => {
  const onlyFile = (app) => `${CACHE}/${app.list(CACHE)[0]}`;
  test.each([
    ["cut off", (app) => app.write({ [onlyFile(app)]: app.read(onlyFile(app)).slice(0, 200) })],
    [
      "altered",
      (app) => app.write({ [onlyFile(app)]: app.read(onlyFile(app)).replace("warning", "error") }),
    ],
    ["read-only", (app) => chmodSync(app.path(CACHE), 0o555)],
    [
      "a folder",
      (app) => {
        const path = app.path(onlyFile(app));
        rmSync(path);
        mkdirSync(path);
      },
    ],
    [
      "blocked by a file",
      (app) => {
        rmSync(app.path("node_modules"), { recursive: true });
        app.write({ node_modules: "" });
      },
    ],
  ])("%s", (name, damage) => {
    const app = warm();
    const cold = outcome(app.run("--no-cache"));
    damage(app);
    expect([outcome(app.run()), outcome(app.run())]).toEqual([cold, cold]);
    if (name === "read-only") chmodSync(app.path(CACHE), 0o755);
  });

  test("shared by runs at once", async () => {
    const app = project(FILES);
    expect(await Promise.all([1, 2, 3, 4].map(() => app.start().exited))).toEqual([0, 0, 0, 0]);
    expect(outcome(app.run("--check"))).toEqual(outcome(app.run("--check", "--no-cache")));
  });
});

test("it stays bounded, and --no-cache, the config or a folder outside any package keep none", () => {
  const app = warm();
  app.write(
    Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`${CACHE}/${index}.json`, "old"])),
  );
  app.run("--js");
  expect(readdirSync(app.path(CACHE))).toHaveLength(32);
  for (const [files, ...flags] of [
    [FILES, "--no-cache"],
    [{ ...FILES, "cticf.config.json": '{"cache":false}' }],
    [{ "resources/ui.cticf": "One" }],
  ]) {
    const other = project(files);
    expect([other.run(...flags).status, other.has("node_modules")]).toEqual([0, false]);
  }
});
