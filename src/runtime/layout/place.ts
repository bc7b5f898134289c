// The third step of a layout: wraps each cell to its column, and sets the cells side by side.
import { selfContained } from "../core.js";
import { cellOf, type Cell, type Row, type Table } from "./cells.js";
import { continued, flowLine, leadOf, stretched, wantedWidth, type Wrapping } from "./flow.js";
import { spaces } from "./line.js";
import { GUIDE, RULE } from "./marks.js";
import { GUTTER, spanOf } from "./narrow.js";
import { MOVED_INDENT } from "./share.js";
import { chop } from "./breaks.js";
import { widthOf } from "./width.js";

/** What holds for a whole layout. */
export interface Placing extends Wrapping {
  readonly room: number;
  /** One of `<`, `>` and `^` for each column that names its alignment. */
  readonly aligns: string;
  /** What becomes of a rule, if it is not drawn as wide as the table. */
  readonly rules?: "framed" | "dropped" | undefined;
}

/** The rows of one cell. A frame in it is drawn anew for less room, and never wrapped. */
function flowCell({ text, width, block }: Cell, columns: number, wrapping: Wrapping): string[] {
  if (!block) return flowLine(text, columns, wrapping);
  const fitted = width > columns ? cellOf(block(columns)) : { text, width };
  return flowLine(fitted.text, Math.max(fitted.width, columns), wrapping);
}

function ruleWidth({ lines, natural }: Table, widths: readonly number[], room: number): number {
  if (widths.length < natural.length) return room;
  if (widths.length > 0) return Math.min(spanOf(widths), room);
  return Math.min(
    lines.reduce((most, line) => Math.max(most, wantedWidth(line as string)), 1),
    room,
  );
}

/** What stands under a cell that has fewer lines than its row: nothing, or a tree's guides. */
function filler({ text }: Cell, first: string): string {
  const width = widthOf(text.slice(0, text.lastIndexOf(GUIDE) + 1));
  return width ? selfContained([continued(chop(first, width)[0]!)])[0]! : "";
}

/**
 * A row as it shows: one or more lines of cells, each of which fits and closes its own styles.
 * The fills of the first `stretching` cells end at their column's edge.
 */
export function wrapRow(
  row: Row,
  widths: readonly number[],
  stretching: number,
  wrapping: Wrapping,
): Row[] {
  const { pen } = wrapping;
  let isStyled = pen.open !== "";
  let fits = true;
  for (let index = 0; index < row.length; index++) {
    const { text, width, isSimple } = row[index]!;
    fits &&= isSimple && width <= widths[index]!;
    isStyled ||= text.length !== width && text.includes("\x1b");
  }
  if (fits)
    return [isStyled ? row.map((cell) => ({ ...cell, text: pen.enclose(cell.text) })) : row];

  const stacks = row.map((cell, index) => flowCell(cell, widths[index]!, wrapping));
  const depth = stacks.reduce((most, stack) => Math.max(most, stack.length), 0);
  return Array.from({ length: depth }, (_, level) =>
    stacks.map((stack, index): Cell => {
      const piece = stack[level] ?? filler(row[index]!, stack[0]!);
      const text = index < stretching ? stretched(piece, widths[index]!) : piece;
      return { text, width: widthOf(text), isSimple: true, isSolid: false };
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
  const { room, aligns, pen, rules } = placing;
  const addAll = (lines: readonly string[], indent: number): void => {
    for (const line of lines) add(line && spaces(indent) + line);
  };
  const addRule = (line: string): void => {
    const [shown = ""] = flowLine(line.replace(RULE, ""), Infinity, placing);
    if (rules === "framed") add(RULE);
    else if (!rules) add(stretched(shown, ruleWidth(table, widths, room)));
  };
  for (const row of table.lines) {
    if (typeof row === "string") {
      if (row.includes(RULE)) addRule(row);
      else addAll(flowLine(row, room, placing), 0);
      continue;
    }
    const staying = row.length > widths.length ? row.slice(0, widths.length) : row;
    // A fill in the last column runs on to the edge.
    for (const level of wrapRow(staying, widths, table.natural.length - 1, placing))
      add(sideBySide(level, widths, aligns));
    for (let index = widths.length; index < row.length; index++) {
      const cell = row[index]!;
      const indent = Math.min(leadOf(row[0]!.text) + MOVED_INDENT, room >> 1);
      if (cell.width) addAll(flowCell(cell, room - indent, placing), indent);
      else pen.follow(cell.text);
    }
  }
}
