// The third step of a layout: wraps each cell to its column, and sets the cells side by side.
import type { Pen } from "../core.js";
import { type Cell, type Row, type Table } from "./cells.js";
import { flowLine, leadOf, stretched } from "./flow.js";
import { spaces } from "./line.js";
import { GUTTER, MOVED_INDENT } from "./share.js";
import { widthOf } from "./width.js";

/** What holds for a whole layout. */
export interface Placing {
  readonly room: number;
  /** One of `<`, `>` and `^` for each column that names its alignment. */
  readonly aligns: string;
  readonly chopsWords: boolean;
  readonly pen: Pen;
}

/** A row as it shows: one or more lines of cells, each of which fits and closes its own styles. */
export function wrapRow(
  row: Row,
  { natural }: Table,
  widths: readonly number[],
  { chopsWords, pen }: Placing,
): Row[] {
  if (row.every(({ isSimple, width }, index) => isSimple && width <= widths[index]!)) {
    const isStyled = pen.open !== "" || row.some(({ text, width }) => text.length !== width);
    return [isStyled ? row.map((cell) => ({ ...cell, text: pen.enclose(cell.text) })) : row];
  }
  const stacks = row.map(({ text }, index) => flowLine(text, widths[index]!, chopsWords, pen));
  const depth = stacks.reduce((most, stack) => Math.max(most, stack.length), 0);
  return Array.from({ length: depth }, (_, level) =>
    stacks.map((stack, index): Cell => {
      const piece = stack[level] ?? "";
      // A fill in the last column runs on to the edge.
      const text = index < natural.length - 1 ? stretched(piece, widths[index]!) : piece;
      return { text, width: widthOf(text), isSimple: true };
    }),
  );
}

/** Padding is written only before text, so no line ends in it. */
function sideBySide(row: Row, widths: readonly number[], aligns: string): string {
  let line = "";
  let owed = 0;
  for (let index = 0; index < row.length; index++) {
    const { text, width } = row[index]!;
    const spare = Math.max(widths[index]! - width, 0);
    const before = aligns[index] === ">" ? spare : aligns[index] === "^" ? spare >> 1 : 0;
    owed += before;
    if (width) {
      line += spaces(owed) + text;
      owed = 0;
    }
    owed += spare - before + GUTTER;
  }
  return line;
}

/** Gives `add` each line of a table. The cells for which there is no width go under their row. */
export function place(
  table: Table,
  widths: readonly number[],
  placing: Placing,
  add: (line: string) => void,
): void {
  const { room, aligns, chopsWords, pen } = placing;
  const flow = (text: string, indent: number): void => {
    for (const line of flowLine(text, room - indent, chopsWords, pen))
      add(line && spaces(indent) + line);
  };
  for (const row of table.lines) {
    if (typeof row === "string") {
      flow(row, 0);
      continue;
    }
    const staying = row.length > widths.length ? row.slice(0, widths.length) : row;
    for (const level of wrapRow(staying, table, widths, placing))
      add(sideBySide(level, widths, aligns));
    for (let index = widths.length; index < row.length; index++) {
      const { text, width } = row[index]!;
      if (width) flow(text, Math.min(leadOf(row[0]!.text) + MOVED_INDENT, room >> 1));
      else pen.follow(text);
    }
  }
}
