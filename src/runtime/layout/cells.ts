// The first step of a layout: splits lines into cells, and measures them.
import { wordsOf } from "./breaks.js";
import { CUT_VALUE, leadOf, wantedWidth, withoutFills } from "./flow.js";
import { flat } from "./line.js";
import { GAP, GUIDE, SOLID, UNCUT } from "./marks.js";
import { widthOf } from "./width.js";

export interface Cell {
  readonly text: string;
  /** What it takes where nothing makes it narrower. */
  readonly width: number;
  /** Whether it is one line with no marks, and so can be placed as it is where it fits. */
  readonly isSimple: boolean;
  readonly isSolid: boolean;
}

export type Row = readonly Cell[];

export interface Table {
  /** A line with no gap is no row, and stays text. */
  readonly lines: readonly (Row | string)[];
  /** The width of each column's widest cell. */
  readonly natural: readonly number[];
  /** Whether any cell is not simple. */
  readonly hasMarks: boolean;
}

/** Which cells keep their line feeds. */
export type MultiLine = "none" | "last" | "all";

/** A tab, a line feed or a mark. */
const NEEDS_FLOW = /[\x01-\x06\t\n\x1d]/;
const BEYOND_ASCII_ROW = /[^\x05\x1f-~]/;

export function cellOf(written: string): Cell {
  const isSolid = written.includes(SOLID);
  const bare = isSolid ? written.replaceAll(SOLID, "") : written;
  if (!NEEDS_FLOW.test(bare)) return { text: bare, width: widthOf(bare), isSimple: true, isSolid };
  const text = bare.replace(/\t/g, " ");
  const guides = widthOf(text.slice(0, text.lastIndexOf(GUIDE) + 1));
  const width = text
    .split("\n")
    .reduce((most, line, index) => Math.max(most, wantedWidth(line) + (index && guides)), 0);
  return { text, width, isSimple: false, isSolid };
}

function rowOf(line: string): Cell[] {
  const isAscii = !BEYOND_ASCII_ROW.test(line);
  const row: Cell[] = [];
  for (let start = 0, end = 0; end < line.length; start = end + 1) {
    end = line.indexOf(GAP, start);
    if (end < 0) end = line.length;
    const text = line.slice(start, end);
    row.push(
      isAscii && !text.includes(SOLID)
        ? { text, width: text.length, isSimple: true, isSolid: false }
        : cellOf(text),
    );
  }
  return row;
}

export function tableOf(lines: readonly (Row | string)[]): Table {
  const natural: number[] = [];
  let hasMarks = false;
  for (const row of lines) {
    for (let index = 0; typeof row !== "string" && index < row.length; index++) {
      const { width, isSimple } = row[index]!;
      if (!(natural[index]! >= width)) natural[index] = width;
      hasMarks ||= !isSimple;
    }
  }
  return { lines, natural, hasMarks };
}

export function measure(written: readonly string[], multiLine: MultiLine): Table {
  const table = tableOf(written.map((line) => (line.includes(GAP) ? rowOf(line) : line)));
  if (!table.hasMarks || multiLine === "all") return table;
  const flatBefore = table.natural.length - Number(multiLine === "last");
  const flattened = (cell: Cell, column: number): Cell =>
    cell.isSimple || column >= flatBefore
      ? cell
      : { ...cellOf(flat(cell.text)), isSolid: cell.isSolid };
  return tableOf(table.lines.map((row) => (typeof row === "string" ? row : row.map(flattened))));
}

/** The least that a cell can be narrowed to: its longest word, or what a cut leaves of it. */
function leastOf({ text, width, isSolid }: Cell): number {
  if (isSolid) return width;
  if (text.includes(UNCUT))
    return Math.min(width, widthOf(withoutFills(text).replace(CUT_VALUE, "...")));
  const guideEnd = text.lastIndexOf(GUIDE) + 1;
  const own = withoutFills(text.slice(guideEnd));
  const lead = widthOf(text.slice(0, guideEnd)) + leadOf(own);
  const words = own.split("\n").flatMap(wordsOf);
  return words.reduce((widest, word) => Math.max(widest, word.width + lead), lead);
}

export function cellsIn({ lines }: Table, column: number): Cell[] {
  return lines.flatMap((row) => (typeof row === "string" ? [] : (row[column] ?? [])));
}

export function leastWidth(table: Table, column: number): number {
  return cellsIn(table, column).reduce((most, cell) => Math.max(most, leastOf(cell)), 0);
}
