// Measures every cell, shares out the room, and then places each row.
import type { Pen } from "../core.js";
import { wordsOf } from "./breaks.js";
import { flowLine, GAP, leadOf, stretched } from "./flow.js";
import { flat, spaces } from "./line.js";
import { widthOf } from "./width.js";

const GUTTER = 2;
/** With less room than this, the last column takes a line of its own. */
const NARROWEST_LAST = 20;
const MOVED_INDENT = 4;
/** A tab, a line feed or a fill. */
const AWKWARD = /[\t\n\x1d]/;

const spanOf = (widths: readonly number[]): number =>
  widths.reduce((sum, width) => sum + width + GUTTER, -GUTTER);

/** Nothing for a line that is no row. Only the last of `count` columns can hold several lines. */
function cellsOf(line: string, count: number): string[] {
  if (!line.includes(GAP)) return [];
  const cells = line.replace(/\t/g, " ").split(GAP);
  return line.includes("\n")
    ? cells.map((cell, index) => (index < count - 1 ? flat(cell) : cell))
    : cells;
}

/** Calls `visit` with each cell of a row, and makes no list of them, since a table may be long. */
function eachCell(line: string, visit: (cell: string, index: number) => void): void {
  for (let start = 0, index = 0; start <= line.length; index++) {
    const gap = line.indexOf(GAP, start);
    const end = gap < 0 ? line.length : gap;
    visit(line.slice(start, end), index);
    start = end + 1;
  }
}

function widestLine(text: string): number {
  if (!text.includes("\n")) return widthOf(text);
  return text.split("\n").reduce((most, line) => Math.max(most, widthOf(line)), 0);
}

/** Narrows the widest columns first, none below its least, until they fit. */
function narrowed(
  natural: readonly number[],
  least: readonly number[],
  columns: number,
): number[] | undefined {
  for (let most = columns; most > 0; most--) {
    const widths = natural.map((width, index) =>
      Math.min(width, Math.max(most, least[index] ?? 0)),
    );
    if (spanOf(widths) <= columns) return widths;
  }
  return undefined;
}

/** The width of each column that stays in the row. The rest move to lines of their own. */
function shareRoom(
  lines: readonly string[],
  natural: number[],
  columns: number,
  chopsWords: boolean,
): number[] {
  if (spanOf(natural) <= columns) return natural;
  const leading = natural.slice(0, -1);
  const left = columns - spanOf(leading) - GUTTER;
  const longestWord = (index: number): number =>
    lines.reduce((most, line) => {
      const cells = cellsOf(line, natural.length);
      const words = (cells[index] ?? "").split("\n").flatMap(wordsOf);
      return words.reduce(
        (widest, { width }) => Math.max(widest, width + leadOf(cells[index]!)),
        most,
      );
    }, 0);
  // A box would cut a word such as a URL, which on a line of its own may stay whole.
  const savesWord = (): boolean =>
    chopsWords &&
    longestWord(leading.length) > left &&
    longestWord(leading.length) <= columns - MOVED_INDENT;
  if (left >= NARROWEST_LAST && !savesWord()) return [...leading, left];
  if (spanOf(leading) <= columns) return leading;

  const longestWords = leading.map((_, index) => longestWord(index));
  const whole = narrowed(leading, longestWords, columns);
  if (whole || !chopsWords) return whole ?? leading;
  return (
    narrowed(
      leading,
      leading.map(() => 4),
      columns,
    ) ?? [columns]
  );
}

/** Sets cells side by side. Padding is written only before text, so no line ends in it. */
function placed(
  cells: readonly string[],
  used: readonly number[],
  widths: readonly number[],
  aligns: string,
): string {
  let line = "";
  let owed = 0;
  for (let index = 0; index < cells.length; index++) {
    const spare = Math.max(widths[index]! - used[index]!, 0);
    const before = aligns[index] === ">" ? spare : aligns[index] === "^" ? spare >> 1 : 0;
    owed += before;
    if (used[index]) {
      line += spaces(owed) + cells[index];
      owed = 0;
    }
    owed += spare - before + GUTTER;
  }
  return line;
}

/** The rows of a text's lines. Those with gaps form one table, and the others wrap. */
export function flowLines(
  lines: readonly string[],
  columns: number,
  aligns: string,
  chopsWords: boolean,
  pen: Pen,
): string[] {
  const natural: number[] = [];
  const measured: number[] = [];
  const widen = (width: number, index: number): void => {
    natural[index] = Math.max(natural[index] ?? 0, width);
  };
  // Awkward rows can be measured only once the columns are counted.
  const awkward = lines.filter((line) => {
    if (!line.includes(GAP)) return false;
    const isAwkward = AWKWARD.test(line);
    eachCell(line, (cell, index) =>
      widen(isAwkward ? 0 : measured[measured.push(widthOf(cell)) - 1]!, index),
    );
    return isAwkward;
  });
  const count = natural.length;
  for (const line of awkward) cellsOf(line, count).map(widestLine).forEach(widen);
  const widths = shareRoom(lines, natural, columns, chopsWords);

  const output: string[] = [];
  const flow = (text: string, room: number, indent: number): void => {
    for (const row of flowLine(text, room - indent, chopsWords, pen))
      output.push(row && spaces(indent) + row);
  };
  let next = 0;
  for (const line of lines) {
    if (!line.includes(GAP)) {
      flow(line, columns, 0);
      continue;
    }
    const isAwkward = awkward.length > 0 && AWKWARD.test(line);
    const cells: string[] = isAwkward ? cellsOf(line, count) : [];
    if (!isAwkward) eachCell(line, (cell) => cells.push(cell));
    const used = isAwkward ? cells.map(widestLine) : measured.slice(next, (next += cells.length));
    const staying = cells.length > widths.length ? cells.slice(0, widths.length) : cells;
    if (
      !isAwkward &&
      (widths === natural || staying.every((_, index) => used[index]! <= widths[index]!))
    ) {
      output.push(
        placed(
          line.includes("\x1b") || pen.open ? staying.map((cell) => pen.enclose(cell)) : staying,
          used,
          widths,
          aligns,
        ),
      );
    } else {
      const stacks = staying.map((cell, index) => flowLine(cell, widths[index]!, chopsWords, pen));
      for (let depth = 0; stacks.some((stack) => depth < stack.length); depth++) {
        const level = stacks.map((stack, index) =>
          index < count - 1 ? stretched(stack[depth] ?? "", widths[index]!) : (stack[depth] ?? ""),
        );
        output.push(placed(level, level.map(widthOf), widths, aligns));
      }
    }
    for (let index = widths.length; index < cells.length; index++) {
      const indent = Math.min(leadOf(cells[0]!) + MOVED_INDENT, columns >> 1);
      if (used[index]) flow(cells[index]!, columns, indent);
      else pen.follow(cells[index]!);
    }
  }
  return output;
}
