import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project, ROOT } from "./support/project.js";
import { shown } from "./support/terminal.js";

// Each release wrote the po/, modules/ and output.json of its folder, which may never be edited.
// Version 1 is cb435c8, version 2 is 47900fe, and version 3 is d525e56.
const VERSIONS = [1, 2, 3];

function releasedApp(version) {
  const app = project({
    "main.ts": 'import { lines } from "./src/app.js"; console.log(JSON.stringify(lines));',
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        strict: true,
        target: "es2022",
        module: "nodenext",
        types: [],
        noEmit: true,
      },
      include: ["src"],
    }),
  });
  cpSync(join(ROOT, `test/released/v${version}`), app.folder, { recursive: true });
  return app;
}

const links = (line) => line.match(/\x1b\]8;;[^\x1b]+/g);
const seen = (lines) => Promise.all(lines.map(async (line) => [await shown(line), links(line)]));

async function expectAsReleased(app) {
  const run = (tool, ...args) =>
    app.exec(process.execPath, [join(ROOT, "node_modules", tool), ...args]);
  expect(run("typescript/bin/tsc")).toMatchObject({ stdout: "", status: 0 });
  const { stdout, stderr } = run("tsx/dist/cli.mjs", "main.ts");
  expect(stderr).toBe("");
  expect(await seen(JSON.parse(stdout))).toEqual(await seen(JSON.parse(app.read("output.json"))));
}

test.each(VERSIONS)("an app of version %i keeps its types and its output", async (version) => {
  const app = releasedApp(version);
  expect(app.run().status).toBe(0);
  await expectAsReleased(app);
});

test.each(VERSIONS)("a PO file of version %i imports whole", async (version) => {
  const app = releasedApp(version);
  rmSync(app.path("resources/ui.de.cticf"));
  expect(app.run("import", "po/de.po")).toMatchObject({ status: 0, stderr: "" });
  expect(app.run("export").status).toBe(0);
  app.run();
  await expectAsReleased(app);
});

test.each(VERSIONS)("modules of version %i work beside today's runtime", async (version) => {
  const app = releasedApp(version);
  cpSync(app.path("modules"), app.path("src"), { recursive: true });
  app.write({ "resources/ui.cticf": "§§xyz", "resources/menu.cticf": "§§xyz" });
  expect(app.run().status).toBe(1);
  expect(app.read("src/ui.gen.ts")).toBe(app.read("modules/ui.gen.ts"));
  await expectAsReleased(app);
});

test("a download from the page of version 3 imports as it did", () => {
  const app = releasedApp(3);
  expect(app.run("import", "download/de.po").status).toBe(0);
  expect(app.read("resources/ui.de.cticf")).toBe(app.read("download/imported.cticf"));
});
