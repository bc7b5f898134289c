import { readFileSync } from "node:fs";
import { beforeEach, describe, expect, test } from "vitest";
import * as cticfc from "../../dist/index.js";
import { project } from "../support/project.js";
import { shown } from "../support/terminal.js";

const { compile, createFormat, CticfError, format, inserts, parse, rfile, setColorLevel, styled } =
  cticfc;
const loaded = (text, options) => rfile(project({ "ui.cticf": text }).path("ui.cticf"), options);

beforeEach(() => setColorLevel(3));

describe("rfile and inserts", () => {
  test("render for the terminal, and leave each $$", async () => {
    const text = "header\n#\n§§gnfHi, $$!§$ $§ $$$§$$ and $$";
    expect(await shown(loaded(text)[0])).toBe("‹fg=2›Hi, $$!‹›.");
    setColorLevel(0);
    expect(loaded(text)).toEqual(["Hi, $$!", "$$", "$$ and $$"]);
  });

  test("fill in one pass, as text", () => {
    expect(inserts("$$ and $$", "$$ $& \x1b[2J", 2)).toBe("$$ $&  and 2");
    expect([inserts("$$ $$", "a"), inserts("$$", "a", "b")]).toEqual(["a $$", "a"]);
  });

  test("keep an order and names", () => {
    const [swapped, named] = loaded("$${2} $${1} $§ $${user} $${user}");
    expect([inserts(swapped, "a", "b"), inserts(named, { user: "Ada" })]).toEqual([
      "b a",
      "Ada Ada",
    ]);
  });

  test("resume the style after a styled value", async () => {
    const [text] = loaded("[~red]a $$ c");
    expect(await shown(inserts(text, styled(format("**b**"))))).toBe(
      "‹fg=1›a ‹bold fg=1›b‹fg=1› c‹›.",
    );
  });

  test("read classic files, and name the place of a fault", () => {
    expect(loaded("**a**", { classic: true })).toEqual(["**a**"]);
    expect(() => loaded("a\n§§xyz")).toThrow(/ui\.cticf:2:1: error:/);
    expect(() => rfile("nowhere.cticf")).toThrow(/nowhere\.cticf: error: .*does not exist/);
  });
});

describe("format", () => {
  test("takes both kinds of value, and follows the colour level", () => {
    expect(format(" **$$** ", "*a*")).toBe(" \x1b[1m*a*\x1b[22m ");
    setColorLevel(0);
    expect(format(" **$$** ", "*a*")).toBe(" *a* ");
    expect(format("$${n:number >7}", { n: 1234 })).toBe("  1,234");
  });

  test("throws the diagnostics, or names the missing value", () => {
    expect(() => format("[~bolt]a")).toThrow(CticfError);
    expect(() => format("[~bolt]a")).toThrow(
      expect.objectContaining({
        diagnostics: [expect.objectContaining({ code: "style-unknown", column: 3 })],
      }),
    );
    expect(() => format("$${name}", {})).toThrow("no value for $${name}");
  });

  test("has its own styles and locale", () => {
    const own = createFormat({ styles: { loud: "1;31" }, locale: "de" });
    expect(own("[~loud]$${1:number}", 1234.5)).toBe("\x1b[1;31m1.234,5\x1b[22;39m");
  });

  test("holds on to a bounded amount of markup", () => {
    const script = `import { format } from ${JSON.stringify(import.meta.resolve("../../dist/index.js"))};
      for (let index = 0; index < 40000; index++) format("**a** " + "x".repeat(2000) + index);`;
    const args = ["--max-old-space-size=40", "--input-type=module", "-e", script];
    expect(project().exec(process.execPath, args).status).toBe(0);
  });
});

test("parse gives the tree with positions, and the faults", () => {
  const { entries, text, diagnostics } = parse("@a\r\n**b** $${c}\r\n@d rwa");
  expect(
    entries[0].variants[0].nodes.map((node) => [node.kind, text.slice(node.start, node.end)]),
  ).toEqual([
    ["open", "**"],
    ["text", "b"],
    ["close", "**"],
    ["text", " "],
    ["insertion", "$${c}"],
  ]);
  expect(diagnostics).toMatchObject([{ severity: "error", line: 3 }]);
});

test("compile gives the sound modules, every fault and the catalog", () => {
  const { files, diagnostics, catalog } = compile({
    "ui.cticf": "@a plural(n)\n@[other] $${n}",
    "de\\ui.cticf": "@a\n@[one] eins\n@[other] $${n}",
    "bad.cticf": "§§xyz",
  });
  expect(files.map(({ path }) => path)).toEqual(["ui.gen.ts", "cticf.gen.ts", "cticf-intl.gen.ts"]);
  expect(diagnostics).toMatchObject([{ file: "bad.cticf" }]);
  expect(catalog.locales).toEqual(["en", "de"]);
  expect(catalog.modules.at(-1).messages[0].parameters).toMatchObject([
    { key: "n", type: "number" },
  ]);
});

test.each(["index", "terminal"])("dist/%s.js holds no command or watcher", (name) => {
  expect(readFileSync(`dist/${name}.js`, "utf8")).not.toMatch(
    /commander\.unknownOption|chokidar|src\/cli\//,
  );
});
