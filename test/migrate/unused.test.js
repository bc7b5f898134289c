import { expect, test } from "vitest";
import { project } from "../support/project.js";

const RESOURCES = { "resources/ui.cticf": "@a\n$${@inner}\n@inner private\nx\n@b-c\nx\n@d\nx" };

function run(code, ...flags) {
  const files = Object.entries(code).map(([name, text]) => [`src/${name}`, text]);
  return project({ ...RESOURCES, ...Object.fromEntries(files) }).run("unused", ...flags);
}

test.each([
  [{ "m.ts": 'import { a as x, d } from "./ui.gen.js"; x();' }, "b-c d"],
  [
    { "m.ts": 'import * as ui from "@/ui.gen"; const { d } = ui; d(ui["bC"]); (ui) => ui.a;' },
    "a inner",
  ],
  [{ "m.cjs": 'const { a } = require("./ui.gen"); a(require("./ui.gen").d);' }, "b-c"],
  [
    { "m.js": '(await import("./ui.gen.js")).d(); import("./ui.gen.js").then(({ bC }) => bC());' },
    "a inner",
  ],
  [
    {
      "text/index.ts": 'export * from "../ui.gen"; export { d as e } from "../ui.gen";',
      "m.ts": 'import { e } from "./text"; e();',
    },
    "a inner b-c",
  ],
  [
    {
      "t.ts": 'export * as ui from "./ui.gen";',
      "m.tsx": 'import { ui } from "./t"; <p>{ui.a()}</p>;',
    },
    "b-c d",
  ],
  [{ "bin/tool": '#!/usr/bin/env node\nrequire("../ui.gen").d();', LICENSE: "a()" }, "a inner b-c"],
  [{ "index.ts": 'import { a } from "./ui.gen"; export { a };' }, "b-c d"],
])("%j leaves %s", (code, names) => {
  const { stdout, status } = run(code, "--strict");
  expect([stdout.match(/(?<=^resources\/ui\.cticf:\d+ +)\S+/gm).join(" "), status]).toEqual([
    names,
    1,
  ]);
});

test.each(["ui[name]()", "use(ui)", "const { ...all } = ui"])("it cannot tell with %s", (use) => {
  const { stdout, status } = run(
    { "m.js": `import * as ui from "./ui.gen.js";\n${use};` },
    "--strict",
  );
  expect([stdout, status]).toEqual([
    expect.stringMatching(/^src\/m\.js:2:\d+: cannot tell[^\n]*\n$/),
    0,
  ]);
});

test("a file with a syntax error may use anything", () => {
  expect(run({ "m.js": "a(" })).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("cannot tell"),
  });
});

test.each([
  [
    {
      "package.json": '{"imports":{"#t":"./src/ui.gen.js"}}',
      "src/m.js": 'import { d } from "#t"; d();',
    },
  ],
  [
    {
      "tsconfig.json": '{"compilerOptions":{"paths":{"words":["./src/ui.gen.js"]}}}',
      "src/m.ts": 'import { d } from "words"; d();',
    },
  ],
  [{ "src/m.cjs": 'require(path.join(__dirname, "ui.gen.js")).d();' }],
  [{ "src/m.js": 'const { d } = await import(new URL("./ui.gen.js", import.meta.url)); d();' }],
  [{ "src/m.js": 'const load = createRequire(import.meta.url); load("./ui.gen.js").d();' }],
  [{ "src/m.js": '(await import("./ui.gen.js").catch(fail)).d();' }],
  [{ "src/m.js": 'function go(ui) { ui.d(); } import("./ui.gen.js").then(go);' }],
  [
    {
      "src/m.vue":
        '<script setup>import { d as e } from "./ui.gen.js"</script><template>{{ e() }}</template>',
    },
  ],
  [{ "src/m.js": 'import defer * as ui from "./ui.gen.js"; export @dec class A { a = ui.d(); }' }],
])("a use is found in %j", (files) => {
  const app = project({ ...RESOURCES, ...files });
  app.run("--js");
  expect(app.run("unused").stdout.match(/\S+$/gm)).toEqual(["a", "inner", "b-c", "unused."]);
});

test.each([
  "use(await import(name));",
  'import("./ui.gen.js").then(elsewhere);',
  'load("./ui.gen.js").d();',
])("it cannot tell after %s", (code) =>
  expect(run({ "m.js": code }).stdout).toContain("cannot tell"),
);

test("a specifier that is unknown, but cannot be the module's, leaves no doubt", () =>
  expect(
    run({ "m.js": "import(`./plugins/${name}.js`); require(folder + '/package.json');" }).stdout,
  ).toContain("4 strings are unused"));

const BARREL = {
  "src/text.ts": 'export * from "./ui.gen.js";',
  "src/other.ts": 'import { a } from "./text.js"; a();',
};

test.each([
  [
    {
      "tsconfig.json": '{"references":[{"path":"./tsconfig.app.json"}]}',
      "tsconfig.app.json": '{"compilerOptions":{"paths":{"@words":["./src/text.ts"]}}}',
      "src/m.ts": 'import { d } from "@words"; d();',
    },
  ],
  [
    {
      "package.json": '{"imports":{"#t":"./dist/text.js"}}',
      "dist/text.js": "",
      "src/m.ts": 'import { d } from "#t"; d();',
    },
  ],
  [{ "src/m.ts": 'import.meta.glob(["./*.gen.ts", "!./x"]);' }],
  [{ "src/m.ts": 'import.meta.glob("/src/**/*.ts");' }],
  [{ "src/m.ts": 'require.context("./");' }],
  [{ "src/m.ts": 'import "./made-later.js";' }],
])("it cannot tell behind %j", (files) =>
  expect(project({ ...RESOURCES, ...BARREL, ...files }).run("unused", "--strict")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("cannot tell"),
  }),
);

test("a query hides no use, and packages, types and assets leave no doubt", () => {
  const app = project({
    ...RESOURCES,
    ...BARREL,
    "package.json": '{"dependencies":{"@not/installed":"1"}}',
    "src/m.ts": `import { d } from "./text.js?v=1"; d();
      import x from "@not/installed/deep"; import "node:fs"; import "path"; import "./a.css"; import "../package.json";
      import type { T } from "./types"; import { setLocale } from "./cticf.gen.js"; import.meta.glob("./*.svg");`,
  });
  expect(app.run("unused").stdout.match(/\S+$/gm)).toEqual(["b-c", "unused."]);
});
