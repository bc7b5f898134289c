import fc from "fast-check";
import { expect, test } from "vitest";
import { plain } from "../../src/runtime/core.js";
import { anyValue, seeded } from "../support/arbitraries.js";
import { load } from "../support/modules.js";
import { screenOf } from "../support/terminal.js";

const { ui, runtime } = load(`@row private columns(< > <)
[~bold]$\${a}[/]  $\${b}  [~bg-blue]$\${c:styled}
@inner private box(double) if(c)
_$\${c}_
@panel box(round #ff8800) titled
**$\${a}**
- [$\${b}](https://example.com) [~bg-red]$\${c:styled}[/]
$\${a}§{.}$\${b}
  $\${@inner}
$\${rows:each @row}
@table columns
$\${rows:each @row}
@page wrap
  - [~red]$\${a} [$\${b}](https://example.com)
$\${c:styled}`);

const word = fc.oneof(
  fc.constantFrom(
    "a",
    "word",
    "well-known",
    "日本語です。",
    "größe",
    "e\u0301",
    "🙂",
    "ทำงาน",
    "(x)",
    "!",
    "-",
    "1.",
    "x".repeat(45),
  ),
  fc.constantFrom("\x1b[31m", "\x1b[1;44m", "\x1b[0m", "\x1b]8;;u v\x1b\\", "\x1e", "\x1f", "\x1d"),
);
const gap = fc.constantFrom(" ", " ", " ", "", "   ", "\n", "\t");
const text = fc.array(fc.tuple(word, gap), { maxLength: 12 }).map((pairs) => pairs.flat().join(""));
// The emulator knows Unicode 11, so other characters are left to the tests of measuring.
const value = fc.oneof(
  { weight: 6, arbitrary: text },
  anyValue.map((odd) => odd.replace(/[^\0-\x9f]/gu, "?")),
);
const fields = fc.record({ a: value, b: value, c: value });
const options = fc.record({
  columns: fc.oneof(fc.integer({ min: 10, max: 40 }), fc.integer({ min: 10, max: 200 })),
  colorLevel: fc.integer({ min: 0, max: 3 }),
  hyperlinks: fc.constant(true),
});

/** The characters that show, counted, but for frames and fills. */
function inkOf(texts) {
  const counts = {};
  for (const character of texts
    .map(plain)
    .join("")
    .replace(/[\s─-╿.-]/g, ""))
    counts[character] = (counts[character] ?? 0) + 1;
  return counts;
}

async function expectNoLeak(output) {
  for (const row of output.split("\n")) {
    expect(await screenOf(`${row}\u2588`).styled()).toMatch(/(^[^‹]*|‹›[^‹]*)\u2588$/);
    expect(row.match(/\x1b\]8;;[^\x1b]*/g)?.at(-1) ?? "\x1b]8;;").toBe("\x1b]8;;");
  }
}

test("every row of a box is equally wide and fits, and nothing is lost or leaks", async () => {
  const property = fc.asyncProperty(
    fields,
    fc.array(fields, { maxLength: 3 }),
    options,
    async (own, rows, given) => {
      const output = runtime.withOptions(given, () => ui.panel({ ...own, rows }));
      const widths = await screenOf(output).widths();
      expect(new Set(widths).size).toBe(1);
      expect(widths[0]).toBeLessThanOrEqual(given.columns);
      const target =
        given.colorLevel || plain(own.b) === "https://example.com" ? "" : "(https://example.com)";
      expect(inkOf([output])).toEqual(
        inkOf([target, ...[own, own, ...rows].flatMap(Object.values)]),
      );
      await expectNoLeak(output.split("\n").slice(0, 8).join("\n"));
    },
  );
  await fc.assert(property, seeded(200));
});

test("wrapping keeps every word in order, and only a single word is ever too long", async () => {
  const property = fc.asyncProperty(fields, options, async (own, given) => {
    const output = runtime.withOptions({ ...given, colorLevel: given.colorLevel || 1 }, () =>
      ui.page(own),
    );
    const screen = screenOf(output);
    const [lines, widths] = [await screen.lines(), await screen.widths()];
    const squeezed = (texts) => texts.map(plain).join("").replace(/\s/g, "");
    expect(squeezed([output])).toBe(squeezed(["-", own.a, own.b, own.c]));
    for (const line of lines.filter((_, index) => widths[index] > given.columns))
      expect(line.replace(/^ *((-|1\.) +)*| [!?:;)\]]/g, "").trim()).not.toContain(" ");
    await expectNoLeak(
      output.replace(/(\x1b\[[\d;]*m|\x1b\]8;;[^\x1b]+\x1b\\)+$/, "\x1b]8;;\x1b\\\x1b[0m"),
    );
  });
  await fc.assert(property, seeded(200));
});

test("cells start in the same column", async () => {
  const cell = text.map((words) =>
    plain(words)
      .replace(/\s+/g, " ")
      .slice(0, 20)
      .replace(/[\ud800-\udbff]$/, ""),
  );
  const rows = fc.array(fc.record({ a: cell, b: fc.nat(), c: text }), {
    minLength: 2,
    maxLength: 5,
  });
  const property = fc.asyncProperty(rows, options, async (all, given) => {
    const marked = all.map(({ a, b, c }) => ({ a: `<${a}`, b: `${b}>`, c: `^${c}` }));
    const lines = await screenOf(
      runtime.withOptions(given, () => ui.table({ rows: marked })),
    ).lines();
    for (const mark of "<>^") {
      const starts = lines
        .filter((line) => line.includes(mark))
        .map((line) => line.slice(0, line.indexOf(mark) + 1));
      const widths = await screenOf(starts.join("\n")).widths();
      expect([widths.length, new Set(widths).size]).toEqual([all.length, 1]);
    }
  });
  await fc.assert(property, seeded(200));
});
