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

interface Row {
  readonly cells: string[];
  readonly widths: readonly number[];
}

const spanOf = (widths: readonly number[]): number =>
  widths.reduce((sum, width) => sum + width + GUTTER, -GUTTER);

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
  rows: readonly Row[],
  natural: number[],
  columns: number,
  chopsWords: boolean,
): number[] {
  if (spanOf(natural) <= columns) return natural;
  const leading = natural.slice(0, -1);
  const left = columns - spanOf(leading) - GUTTER;
  const longestWord = (index: number): number =>
    rows.reduce((most, { cells }) => {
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
  const split = lines.map((line) =>
    line.includes(GAP) ? line.replace(/\t/g, " ").split(GAP) : undefined,
  );
  const count = split.reduce((most, cells) => Math.max(most, cells?.length ?? 0), 0);
  const natural = Array.from({ length: count }, () => 0);
  const rows = split.map((cells) => {
    const widths = cells?.map((cell, index) => {
      // Only the last column can hold several lines.
      if (index < count - 1 && cell.includes("\n")) cells[index] = flat(cell);
      const width = widestLine(cells[index]!);
      if (width > natural[index]!) natural[index] = width;
      return width;
    });
    return cells && { cells, widths: widths! };
  });
  const widths = shareRoom(
    rows.filter((row) => row !== undefined),
    natural,
    columns,
    chopsWords,
  );

  const output: string[] = [];
  const flow = (text: string, room: number, indent: number): void => {
    for (const row of flowLine(text, room - indent, chopsWords, pen))
      output.push(row && spaces(indent) + row);
  };
  rows.forEach((row, at) => {
    if (!row) return flow(lines[at]!, columns, 0);
    const staying = row.cells.slice(0, widths.length);
    const stretch = (cell: string, index: number): string =>
      index < count - 1 ? stretched(cell, widths[index]!) : cell;
    const isOneRow =
      !/[\n\x1d]/.test(lines[at]!) &&
      staying.every((_, index) => row.widths[index]! <= widths[index]!);
    if (isOneRow)
      output.push(
        placed(
          staying.map((cell) => pen.enclose(cell)),
          row.widths,
          widths,
          aligns,
        ),
      );
    else {
      const stacks = staying.map((cell, index) => flowLine(cell, widths[index]!, chopsWords, pen));
      for (let depth = 0; stacks.some((stack) => depth < stack.length); depth++) {
        const cells = stacks.map((stack, index) => stretch(stack[depth] ?? "", index));
        output.push(placed(cells, cells.map(widthOf), widths, aligns));
      }
    }
    for (let index = widths.length; index < row.cells.length; index++) {
      const indent = Math.min(leadOf(row.cells[0]!) + MOVED_INDENT, columns >> 1);
      if (row.widths[index]) flow(row.cells[index]!, columns, indent);
      else pen.follow(row.cells[index]!);
    }
  });
  return output;
}
