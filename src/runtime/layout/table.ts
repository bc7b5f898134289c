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
const BEYOND_ASCII_ROW = /[^\x1f-~]/;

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

function cellEnd(line: string, start: number): number {
  const gap = line.indexOf(GAP, start);
  return gap < 0 ? line.length : gap;
}

/** Splits a row into a list that is used again, since a table may be long. */
function cellsInto(cells: string[], line: string): string[] {
  let count = 0;
  for (let start = 0; start <= line.length;) {
    const end = cellEnd(line, start);
    cells[count++] = line.slice(start, end);
    start = end + 1;
  }
  if (cells.length > count) cells.length = count;
  return cells;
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
  const savesWord = (): boolean => {
    const longest = chopsWords ? longestWord(leading.length) : 0;
    return longest > left && longest <= columns - MOVED_INDENT;
  };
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

/** Gives `add` the rows of a text's lines. Those with gaps form one table, and the others wrap. */
export function flowLines(
  lines: readonly string[],
  columns: number,
  aligns: string,
  chopsWords: boolean,
  pen: Pen,
  add: (row: string) => void,
): void {
  const natural: number[] = [];
  const measured: number[] = [];
  const widen = (width: number, index: number): void => {
    natural[index] = Math.max(natural[index] ?? 0, width);
  };
  // Awkward rows can be measured only once the columns are counted.
  const awkward = lines.filter((line) => {
    if (!line.includes(GAP)) return false;
    const isAscii = !BEYOND_ASCII_ROW.test(line);
    const isAwkward = !isAscii && AWKWARD.test(line);
    for (let start = 0, index = 0; start <= line.length; index++) {
      const end = cellEnd(line, start);
      const width = isAscii ? end - start : isAwkward ? 0 : widthOf(line.slice(start, end));
      if (!isAwkward) measured.push(width);
      widen(width, index);
      start = end + 1;
    }
    return isAwkward;
  });
  const count = natural.length;
  for (const line of awkward) cellsOf(line, count).map(widestLine).forEach(widen);
  const widths = shareRoom(lines, natural, columns, chopsWords);

  const flow = (text: string, room: number, indent: number): void => {
    for (const row of flowLine(text, room - indent, chopsWords, pen))
      add(row && spaces(indent) + row);
  };
  const scratch: string[] = [];
  let next = 0;
  for (const line of lines) {
    if (!line.includes(GAP)) {
      flow(line, columns, 0);
      continue;
    }
    const isAwkward = awkward.length > 0 && AWKWARD.test(line);
    const cells = isAwkward ? cellsOf(line, count) : cellsInto(scratch, line);
    const used = isAwkward ? cells.map(widestLine) : measured.slice(next, (next += cells.length));
    const staying = cells.length > widths.length ? cells.slice(0, widths.length) : cells;
    if (
      !isAwkward &&
      (widths === natural || staying.every((_, index) => used[index]! <= widths[index]!))
    ) {
      add(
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
        add(placed(level, level.map(widthOf), widths, aligns));
      }
    }
    for (let index = widths.length; index < cells.length; index++) {
      const indent = Math.min(leadOf(cells[0]!) + MOVED_INDENT, columns >> 1);
      if (used[index]) flow(cells[index]!, columns, indent);
      else pen.follow(cells[index]!);
    }
  }
}
