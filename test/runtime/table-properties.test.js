import fc from "fast-check";
import { expect, test } from "vitest";
import { plain } from "../../src/runtime/core.js";
import { seeded } from "../support/arbitraries.js";
import { load } from "../support/modules.js";
import { screenOf } from "../support/terminal.js";

const { ui, runtime } = load(
  `@row private table(< > ^)
[~bold]$\${a}[/]  $\${b:styled}  [~bg-blue]$\${c}[/]  $\${n:bytes}
@short private
$\${a:cut}  $\${b:cut middle}  $\${p:bar}
@grid grid(round red)
$\${rows:each @row}
@headed grid headed
[~red]A  B  C[/]  D
$\${rows:tree @row}
@cutting grid(heavy)
$\${rows:each @short}
@table table
$\${rows:each @row}
@drawn box titled
✔ $\${p:bar 5}
§{─} $\${a:cut} $\${a:<4}
$\${rows:tree @short}
$\${@cutting}`,
  { plainTerminals: true },
);

const textOf = (...words) =>
  fc
    .array(fc.constantFrom(...words, " ", " ", "\n", "\t", "\x1b[31m", "\x1f", "\x01", "\x06"), {
      maxLength: 9,
    })
    .map((parts) => parts.join(""));
const rowsOf = (text) => {
  const fields = { a: text, b: text, c: text, n: fc.nat(), p: fc.double() };
  return fc.array(
    fc.record({ ...fields, children: fc.array(fc.record(fields), { maxLength: 2 }) }),
    { minLength: 1, maxLength: 3 },
  );
};
const ANY = rowsOf(textOf("q", "word", "日本語。", "e\u0301", "🙂", "प्रस्तुत", "y".repeat(45)));
const options = fc.record({
  columns: fc.oneof(fc.integer({ min: 10, max: 40 }), fc.integer({ min: 10, max: 200 })),
  colorLevel: fc.integer({ min: 0, max: 3 }),
  drawing: fc.constantFrom("unicode", "ascii", "none"),
});

const holds = (rows, check) => fc.assert(fc.asyncProperty(rows, options, check), seeded(150));
const inkOf = (texts) =>
  [
    ...texts
      .map(plain)
      .join("")
      .replace(/[\s─-╿+|`\-\d.,kMGB]/g, ""),
  ]
    .sort()
    .join("");

test("a grid's rows are equally wide", () =>
  holds(ANY, async (rows, given) => {
    for (const show of given.drawing === "none" ? [] : [ui.grid, ui.headed, ui.cutting]) {
      const widths = await screenOf(runtime.withOptions(given, () => show({ rows }))).widths();
      expect(new Set(widths).size).toBe(1);
      if (given.columns >= 50) expect(widths[0]).toBeLessThanOrEqual(given.columns);
    }
  }));

test("nothing is lost unless it may be cut", () =>
  holds(ANY, async (rows, given) => {
    for (const show of [ui.grid, ui.table])
      expect(inkOf([runtime.withOptions(given, () => show({ rows }))])).toBe(
        inkOf(rows.flatMap(({ a, b, c }) => [a, b, c])),
      );
  }));

test("a column stays on its row", () =>
  holds(ANY, async (rows, given) => {
    const marked = rows.map(({ a, b, c, n }) => ({ a: `<${a}`, b: `=${b}`, c: `>${c}`, n }));
    const lines = await screenOf(
      runtime.withOptions(given, () => ui.table({ rows: marked })),
    ).lines();
    expect(lines.filter((line) => /<.*=.*>.*\d \w?B$/.test(line))).toHaveLength(rows.length);
  }));

test("a piped record is one line", () =>
  holds(ANY, async (rows, given) => {
    const output = runtime.withOptions({ ...given, columns: undefined, stream: {} }, () =>
      ui.table({ rows }),
    );
    expect(output.split("\n")).toHaveLength(rows.length);
  }));

test("under ascii, nothing that we draw is outside ASCII", () =>
  holds(rowsOf(textOf("q", "word", "y".repeat(45))), async (rows, given) => {
    const output = runtime.withOptions({ ...given, drawing: "ascii" }, () =>
      ui.drawn({ ...rows[0], rows }),
    );
    expect(plain(output)).toMatch(/^[\n -~]*$/);
    expect(output.replace(/\x1b\[[\d;]*m/g, "")).toBe(plain(output));
  }));
