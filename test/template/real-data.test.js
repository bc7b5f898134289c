import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { FORMATS } from "../../src/grammar/formats.js";
import { format } from "../../src/library/index.js";
import { seeded } from "../support/arbitraries.js";
import { load } from "../support/modules.js";
import { codesOf, pair, shown } from "../support/one-string.js";
import { project } from "../support/project.js";

const PIPE = { stream: {} };
const at = (columns) => ({ columns });
const rows = (...lines) => lines.join("\n");
const ROW = "\n@r private table(< >)\n$${a}  $${b}";
const TWO = {
  rows: [
    { a: "x", b: 1 },
    { a: "y", b: 20 },
  ],
};

describe("rules", () => {
  test.each([
    [
      ` table\n$\${rows:each @r}\n§{rule}\nAll  21${ROW}`,
      TWO,
      at(80),
      rows("x     1", "y    20", "───────", "All  21"),
    ],
    [
      ` table\n$\${rows:each @r}\n§{rule}\nAll  21${ROW}`,
      TWO,
      PIPE,
      rows("x     1", "y    20", "All  21"),
    ],
    [
      ` grid headed\n§{}  N\n§{rule}\n$\${rows:each @r}\n§{rule}\nAll  0\n§{rule}${ROW}`,
      { rows: [] },
      at(80),
      rows("┌─────┬───┐", "│     │ N │", "├─────┼───┤", "│ All │ 0 │", "└─────┴───┘"),
    ],
    [
      ` grid ruled\nTitle\n$\${rows:each @r}${ROW}`,
      TWO,
      PIPE,
      rows(
        "┌────────┐",
        "│ Title  │",
        "├───┬────┤",
        "│ x │  1 │",
        "├───┼────┤",
        "│ y │ 20 │",
        "└───┴────┘",
      ),
    ],
    [" grid\na\n§{rule}\nb", {}, at(80), rows("┌────┐", "│ a  │", "├────┤", "│ b  │", "└────┘")],
    [
      " box(double) table\na  b\n[~red]§{rule}[/]\nc  d",
      {},
      PIPE,
      rows("╔══════╗", "║ a  b ║", "╠══════╣", "║ c  d ║", "╚══════╝"),
    ],
    [" width(6)\n§{rule}\nab §{rule}", {}, at(80), rows("──────", "ab ───")],
    [
      " table headed\nName  Size\n§{rule}\n$${a}  1\n§{rule}\nAll  2",
      { a: "abcdefgh" },
      at(13),
      rows("Name  abcdefgh", "Size  1", "─────────────", "Name  All", "Size  2"),
    ],
  ])("%j", (source, values, options, expected) =>
    expect(shown(source, values, options)).toBe(expected),
  );

  test("they follow the drawing", () => {
    const { ui, runtime } = load("@s table\na  b\n§{rule}\nc  d\n@t grid ruled\na  b\nc  d", {
      plainTerminals: true,
    });
    const drawn = (drawing) =>
      runtime.withOptions({ drawing, columns: 80 }, () => [ui.s(), ui.t().split("\n")[2]]);
    expect([drawn("ascii"), drawn("none")]).toEqual([
      ["a  b\n----\nc  d", "+---+---+"],
      ["a  b\nc  d", undefined],
    ]);
  });
});

test.each([
  [
    `@s table headed\n      Old\n   A  B\n$\${rows:each @t}\n@t private\n$\${a}  $\${b}  $\${c}`,
    ["headings-few"],
  ],
  [`@s table headed\n§{}  N\n$\${rows:each @r}${ROW}`, []],
  ["@s table ruled\na  b", ["option-useless"]],
  ["@s\n§{rule}", ["fill-without-width"]],
  ["@s\n$${a:else} $${b:bytes else none}", ["else-invalid", "else-invalid"]],
  ["@s\n$${a:else @nothing}", ["reference-unknown"]],
  ["@s\n$${a:else @s}", ["reference-circle"]],
  [pair(" box\na\n§{rule}\nb", "\nc\n\nd"), ["translation-lost-marks"]],
])("%j gives %j", (sources, codes) => expect(codesOf(sources)).toEqual(codes));

describe("values that are missing", () => {
  const examples = Object.values(FORMATS).flatMap(({ example, styles = [] }) => [
    example,
    ...styles.map((style) => `${example.split(" ")[0]} ${style}`),
  ]);
  const source = (spelling) =>
    `@s\n$\${v:${spelling}}\n@row private\n$\${x}\n@item private\n$\${x}\n@none private\nnone`;

  test.each([...examples, "bar", "<12", "cut"])(
    ":%s never reads as data, and takes an else",
    (spelling) => {
      const [bare, text, named] = ["", ' else "–"', " else @none"].map(
        (more) => load(source(spelling + more)).ui.s,
      );
      for (const v of [null, undefined])
        expect([bare({ v }), text({ v }), named({ v })].map((own) => own.trim())).toEqual([
          `${v}`,
          "–",
          "none",
        ]);
      for (const v of [NaN, -Infinity, new Date(NaN)]) expect(text({ v }).trim()).toBe("–");
    },
  );

  test("a bigint shows as the number does, and exactly where there is none", () => {
    const numeric = Object.values(FORMATS).filter(({ type }) => type === "number");
    const { ui } = load(
      `@s\n${numeric.map(({ example }) => `$\${v:${example}}`).join(" ")} $\${v:bytes binary}`,
    );
    fc.assert(
      fc.property(fc.integer(), (v) => ui.s({ v: BigInt(v) }) === ui.s({ v })),
      seeded(200),
    );
    const russian = pair(
      " plural(n)\n@[0] none\n@[one] a\n@[other] $${n}",
      "\n@[0] нет\n@[one] $${n} a\n@[few] $${n} b\n@[many] $${n} c\n@[other] $${n} d",
      "ru",
    );
    const counts = [0n, 90071992547409921n, 90071992547409923n, null];
    expect(
      counts.map((n) => shown(russian, { n }, { locale: "ru" }).replaceAll("\xa0", "")),
    ).toEqual(["нет", "90071992547409921 a", "90071992547409923 b", "null d"]);
  });

  test("zero, false and empty text are there", () =>
    expect(
      shown('\n$${a:bytes else "–"}|$${b:else "–"}|$${c:list else "–"}|$${d:list}', {
        a: 0,
        b: "",
        c: [],
        d: [1, 2],
      }),
    ).toBe("0 B|||1 and 2"));

  test("a translation inherits each else, whatever format it names", () => {
    const sources = {
      "ui.cticf":
        '@soon private\nsoon\n@s plural(n)\n@[one] one\n@[other] $${n:else "?"} $${t:duration else @soon} $${d:date else "a"} $${d:time else "b"}',
      "ui.de.cticf": "@soon\nbald\n@s\n@[one] eins\n@[other] $${d} $${d} $${t:number} $${n}",
    };
    expect(shown(sources, {}, { locale: "de" })).toBe("a b bald ?");
  });

  test("format and print take them too", () => {
    expect(format('$${a:bytes else "–"} $${b:else "?"}', { a: null })).toBe("– ?");
    const { stdout } = project().run(
      "print",
      '$${a:bytes else "–"} $${b:else "?"} $${c:number}',
      "a=",
      "c=9007199254740993",
    );
    expect(stdout).toBe("– ? 9,007,199,254,740,993\n");
  });
});

describe("what a value keeps", () => {
  const { ui, runtime } = load(`@row private table(< < >)
$\${a}  $\${b}  $\${n:bytes else "–"}
@table table
$\${rows:each @row}
@grid grid
$\${rows:each @row}
@line private
$\${a}
@lines
$\${rows:each @line}
@group private table
$\${rows:each @row}
@section private
$\${groups:each @group}
@deep
$\${sections:each @section}
@note private box
$\${b}
@noted private
$\${a}  $\${@note}
@boxes grid
$\${rows:each @noted}`);
  const line = fc.tuple(
    fc.constantFrom("", "", "  ", "    ", "- ", "  * ", "1. "),
    fc.constantFrom("", "x", "if (a)", "fix the login", "設定"),
  );
  const text = fc
    .array(
      line.map((parts) => parts.join("").trimEnd()),
      { minLength: 1, maxLength: 4 },
    )
    .map((all) => all.join("\n"));
  const records = (value) =>
    fc.array(fc.record({ a: value, b: value, n: fc.option(fc.nat()) }), {
      minLength: 1,
      maxLength: 4,
    });
  const single = text.map((own) => own.split("\n")[0]);
  const show = (name, values, options) =>
    runtime.withOptions({ colorLevel: 0, ...options }, () => ui[name](values));
  const holds = (...parts) => fc.assert(fc.property(...parts), seeded(150));
  const cellsOf = (grid) =>
    grid
      .split("\n")
      .slice(1, -1)
      .map((own) =>
        own
          .slice(2)
          .split(" │ ")
          .map((cell) => cell.trimEnd()),
      );
  const widthOf = (own) => own.length + (own.match(/[設定]/g)?.length ?? 0);

  test("every item gives its row, and every line shows as it was given", () =>
    holds(records(text), (rows) => {
      const expected = rows.flatMap(({ a, b }) => {
        const [left, right] = [a.split("\n"), b.split("\n")];
        return Array.from({ length: Math.max(left.length, right.length) }, (_, index) => [
          left[index] ?? "",
          right[index] ?? "",
        ]);
      });
      expect(cellsOf(show("grid", { rows }, at(200))).map((cells) => cells.slice(0, 2))).toEqual(
        expected,
      );
      expect(show("table", { rows }, at(200)).split("\n")).toHaveLength(expected.length);
      expect(show("lines", { rows }, at(200))).toBe(rows.map(({ a }) => a).join("\n"));
    }));

  test("a pipe gets what a very wide terminal does, and rows keep their alignment at any depth", () =>
    holds(records(single), (rows) => {
      for (const name of ["table", "grid", "boxes"])
        expect(show(name, { rows }, PIPE)).toBe(show(name, { rows }, at(5000)));
      expect(show("deep", { sections: [{ groups: [{ rows }] }] }, at(200))).toBe(
        show("table", { rows }, at(200)),
      );
    }));

  test("a box in a cell stays whole in any room", () =>
    holds(records(text), fc.integer({ min: 20, max: 60 }), (rows, columns) => {
      const lines = show("boxes", { rows }, at(columns)).split("\n");
      expect(new Set(lines.map(widthOf)).size).toBe(1);
      expect(widthOf(lines[0])).toBeLessThanOrEqual(columns);
      const inner = lines
        .slice(1, -1)
        .map((own) => own.replace(/^│[^│]*│ | *│$/g, ""))
        .filter(Boolean);
      expect(inner.join("\n") + "\n").toMatch(
        RegExp(`^(?:┌─+┐\n(?:│.*│\n)+└─+┘\n){${rows.length}}$`),
      );
    }));

  test.each([
    [
      " wrap\n  - $${a}",
      { a: "one\n- two three" },
      at(14),
      rows("  - one", "    - two", "      three"),
    ],
    [
      " table\n$${a}  $${b}",
      { a: "v", b: "- one two three\nfour" },
      at(14),
      rows("v  - one two", "     three", "   four"),
    ],
    [
      "\n$${all:each @l}\n@l private if(on)\n$${t}",
      { all: [{ on: 1, t: "" }, { t: "b" }, { on: 1, t: "c" }] },
      {},
      "\nc",
    ],
    [
      "\n$${all:each @l}\n@l private select(k)\n@[skip]\n@[same] $${t}",
      { all: [{ k: "skip" }, { k: "same", t: "" }, { k: "same", t: "c" }] },
      {},
      "\nc",
    ],
    [
      "\n$${all:each @l}\n@l private\n$${@m}\n@m private\n$${t}",
      { all: [{ t: "" }, { t: "c" }] },
      {},
      "c",
    ],
    ["\na\n$${@gap}\nb\n@gap private\n§{}", {}, {}, "a\n\nb"],
    ["\n$${f:cut} $${p:bar}", { f: "x".repeat(50), p: 0.5 }, at(24), "xxxxxxxxxxxx… █████░░░░░"],
    [
      ' table\n$${a:cut}  $${b}  $${n:repeat "#"}',
      { a: "a-long-name", b: "two words", n: 500 },
      at(36),
      "a-long-name  two words  ###########…",
    ],
    [" select(code)\n@[404] gone\n@[500] broken", { code: 404 }, {}, "gone"],
  ])("%j", (source, values, options, expected) =>
    expect(shown(source, values, options)).toBe(expected),
  );
});

test("a screen reader hears a share once", () => {
  const { ui, runtime } = load(
    "@s\n$${p:bar 9} $${p:percent}\n$${p:percent} [$${p:bar 9}]\n$${p:bar 9} done",
    { plainTerminals: true },
  );
  expect(runtime.withOptions({ drawing: "none" }, () => ui.s({ p: 0.4 }))).toBe(
    "40%\n40%\n40% done",
  );
});

test.each([
  ["linux", { LC_ALL: "C" }, "unicode"],
  ["linux", { LANG: "POSIX" }, "unicode"],
  ["win32", {}, "ascii"],
  ["win32", { WT_SESSION: "1" }, "unicode"],
])("on %s with %j, the drawing is %s", (platform, env, drawing) => {
  const { runtime } = load("@s box\na", { plainTerminals: true });
  vi.stubGlobal("process", { platform, env });
  const detected = runtime.getDrawing();
  vi.unstubAllGlobals();
  expect(detected).toBe(drawing);
});

describe("withOptionsAsync", () => {
  const sources = pair("\nHello", "\nSalut");

  test("keeps each task's settings apart, and leaves the program's alone", async () => {
    const { ui, runtime } = load(sources);
    runtime.setLocale("en");
    const task = (options, ms) =>
      runtime.withOptionsAsync(options, async () => {
        await sleep(ms);
        const inner = await runtime.withOptionsAsync(
          { columns: 9 },
          () => ui.s() + runtime.getColumns(),
        );
        return [
          ui.s(),
          inner,
          runtime.withOptions({ locale: "en" }, ui.s),
          runtime.getColumns(),
        ].join();
      });
    const all = Promise.all([task({ locale: "fr", columns: 30 }, 4), task({ columns: 50 }, 2)]);
    expect(ui.s()).toBe("Hello");
    expect(await all).toEqual(["Salut,Salut9,Hello,30", "Hello,Hello9,Hello,50"]);
    await expect(
      runtime.withOptionsAsync({ locale: "fr" }, () => Promise.reject(new Error(ui.s()))),
    ).rejects.toThrow("Salut");
    runtime.setLocale("fr");
    expect(ui.s()).toBe("Salut");
  });

  test("loads a split translation, and says where the host cannot do it", () => {
    const app = project({
      "package.json": '{"type":"module"}',
      "resources/ui.cticf": "@s\nIn $${t:duration else @soon}\n@soon private\nsoon",
      "resources/ui.fr.cticf": "@s\nDans $${t}\n@soon\npeu",
      "app.js": `import { s } from "./ui.gen.js"; import { withOptionsAsync } from "./cticf.gen.js";
        if (process.argv[2]) delete process.getBuiltinModule;
        console.log(await withOptionsAsync({ locale: "fr" }, s).catch(String), s());`,
    });
    app.run("--js", "--split");
    const run = (...args) => app.exec(process.execPath, ["app.js", ...args]).stdout;
    expect([run(), run("bare")]).toEqual([
      "Dans peu In soon\n",
      expect.stringContaining("needs AsyncLocalStorage"),
    ]);
  });
});
