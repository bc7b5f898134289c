import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { project, ROOT } from "../support/project.js";

const FILLER = Array.from({ length: 500 }, (_, index) => `@more${index}\nText\n`).join("");
const STRINGS =
  "@hello\n@# A greeting.\nHello, $${name}\n@delete\nDelete\n@to-string box(ascii)\n$${@icon}\n@icon private\nx\n";
const GERMAN = "@hello\nHallo, $${name}\n@delete\nLöschen\n";

const filesWith = (type, filler = "") => ({
  "package.json": JSON.stringify({ type }),
  "resources/ui.cticf": STRINGS + filler,
  "resources/ui.de.cticf": GERMAN,
  "resources/menu.cticf": `First $§ Second $$ $§\n${filler}`,
  "resources/menu.de.cticf": "Erste $§ Zweite $$ $§",
});

describe.each([
  ["in one file", "module", "", []],
  ["split and packed", "module", FILLER, ["--split"]],
  ["split and packed, as CommonJS", "commonjs", FILLER, ["--split"]],
])("an object export %s", (_, type, filler, flags) => {
  test("is called, listed, destructured and shown live", () => {
    const app = project({
      ...filesWith(type, filler),
      "main.mjs": `import { live } from "cticfc/terminal";
        import menu from "./menu.gen.js";
        import ui from "./ui.gen.js";
        const { hello, delete: remove } = ui;
        const names = Object.keys(ui).filter((name) => !name.startsWith("more")).sort();
        console.log(JSON.stringify([hello({ name: "A" }), remove(), ui.toString(), menu.strings[1](2), hello === ui.hello,
          "delete" in ui, "icon" in ui, ui.nothing, names, Object.entries({ ...ui }).length]));
        await live(ui.hello, { name: "B" }).done();`,
    });
    app.install("cticfc");
    expect(app.run("--js", "--exports", "object", ...flags).status).toBe(0);
    const [facts, shown] = app
      .exec(process.execPath, ["main.mjs"], { env: { LANG: "de_DE.UTF-8" } })
      .stdout.split("\n");
    expect(JSON.parse(facts)).toEqual([
      "Hallo, A",
      "Löschen",
      "+---+\n| x |\n+---+",
      "Zweite 2",
      true,
      true,
      false,
      null,
      ["delete", "hello", "toString"],
      filler ? 503 : 3,
    ]);
    expect(shown).toBe("Hallo, B");
  });

  test.each([[[]], [["--js"]]])("has exact types, and its notes, with %j", (more) => {
    const app = project({
      ...filesWith(type, filler),
      "tsconfig.json": JSON.stringify({
        compilerOptions: { strict: true, module: "nodenext", types: [], noEmit: true },
      }),
      "main.ts": `import menu from "./menu.gen.js";
        import ui from "./ui.gen.js";
        export const all: string[] = [ui.hello({ name: "A" }), ui.delete(), menu.strings[1](2)];
        // @ts-expect-error
        ui.hello({ nmae: "A" });
        // @ts-expect-error
        ui.icon();
        // @ts-expect-error
        menu.strings[1]();`,
    });
    app.run("--exports", "object", ...flags, ...more);
    expect(
      app.exec(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc")]),
    ).toMatchObject({ status: 0, stdout: "" });
    expect(app.read(more.length ? "ui.gen.d.ts" : "ui.gen.ts")).toMatch(
      /A greeting\.\n.*\n \*\/\nreadonly hello/,
    );
  });
});

test("unused and extract follow it", () => {
  const app = project({
    "package.json": '{"type":"module"}',
    "cticf.config.json": '{ "js": true, "exports": "object" }',
    "resources/ui.cticf": "@a\nA\n@b\nB\n@c\nC\n@d\nD",
    "src/a.js":
      'import ui from "./ui.gen.js";\nui.a();\n(await import("./ui.gen.js")).default.b();\nconsole.log("All files are in place.");',
    "src/barrel.js": 'export { default as text } from "./ui.gen.js";',
    "src/c.js":
      'import { text } from "./barrel.js";\ntext.c();\nconsole.log("Nothing was changed.");',
  });
  expect(app.run("unused").stdout.match(/(?<=cticf:)\d+/g)).toEqual(["7"]);
  expect(app.run("extract", "--all", "--write").status).toBe(0);
  expect(app.read("src/a.js").match(/^import/gm)).toHaveLength(1);
  expect(["a", "c"].map((name) => app.exec(process.execPath, [`src/${name}.js`]).stdout)).toEqual([
    "All files are in place.\n",
    "Nothing was changed.\n",
  ]);
});

test("a server preloads languages, for later modules too, and keeps its own", () => {
  const app = project({
    ...filesWith("module"),
    "main.js": `import { getLocale, preloadLocales, withOptions } from "./cticf.gen.js";
      import { hello } from "./ui.gen.js";
      await preloadLocales("de", "xx");
      const { strings } = await import("./menu.gen.js");
      console.log(getLocale(), hello({ name: "A" }), withOptions({ locale: "de" }, () => hello({ name: strings[0]() })));`,
  });
  app.run("--js", "--split");
  expect(app.exec(process.execPath, ["main.js"]).stdout).toBe("en Hello, A Hallo, Erste\n");
});
