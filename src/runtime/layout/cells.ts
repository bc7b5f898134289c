// The first step of a layout: splits lines into cells, and measures them.
import { wordsOf } from "./breaks.js";
import { leadOf } from "./flow.js";
import { flat } from "./line.js";
import { GAP } from "./marks.js";
import { widthOf } from "./width.js";

export interface Cell {
  readonly text: string;
  /** What it takes where nothing makes it narrower. */
  readonly width: number;
  /** Whether it is one line with no marks, and so can be placed as it is where it fits. */
  readonly isSimple: boolean;
}

export type Row = readonly Cell[];

export interface Table {
  /** A line with no gap is no row, and stays text. */
  readonly lines: readonly (Row | string)[];
  /** The width of each column's widest cell. */
  readonly natural: readonly number[];
}

/** A tab, a line feed or a mark. */
const NEEDS_FLOW = /[\t\n\x1d]/;
const BEYOND_ASCII_ROW = /[^\x1f-~]/;

function cellOf(written: string): Cell {
  if (!NEEDS_FLOW.test(written)) return { text: written, width: widthOf(written), isSimple: true };
  const text = written.replace(/\t/g, " ");
  const width = text.split("\n").reduce((most, line) => Math.max(most, widthOf(line)), 0);
  return { text, width, isSimple: false };
}

function rowOf(line: string): Cell[] {
  const isAscii = !BEYOND_ASCII_ROW.test(line);
  const row: Cell[] = [];
  for (let start = 0, end = 0; end < line.length; start = end + 1) {
    end = line.indexOf(GAP, start);
    if (end < 0) end = line.length;
    const text = line.slice(start, end);
    row.push(isAscii ? { text, width: text.length, isSimple: true } : cellOf(text));
  }
  return row;
}

export function tableOf(lines: readonly (Row | string)[]): Table {
  const natural: number[] = [];
  for (const row of lines)
    if (typeof row !== "string")
      row.forEach(({ width }, index) => (natural[index] = Math.max(natural[index] ?? 0, width)));
  return { lines, natural };
}

/** Only the last column can hold several lines. */
export function measure(written: readonly string[]): Table {
  const lines = written.map((line) => (line.includes(GAP) ? rowOf(line) : line));
  const count = lines.reduce(
    (most, row) => Math.max(most, typeof row === "string" ? 0 : row.length),
    0,
  );
  for (const row of lines)
    for (let index = 0; typeof row !== "string" && index < row.length; index++)
      if (!row[index]!.isSimple && index < count - 1) row[index] = cellOf(flat(row[index]!.text));
  return tableOf(lines);
}

/** The least that a cell can be narrowed to: its longest word. */
function leastOf({ text }: Cell): number {
  const lead = leadOf(text);
  const words = text.split("\n").flatMap(wordsOf);
  return words.reduce((widest, { width }) => Math.max(widest, width + lead), 0);
}

export function cellsIn({ lines }: Table, column: number): Cell[] {
  return lines.flatMap((row) => (typeof row === "string" ? [] : (row[column] ?? [])));
}

export function leastWidth(table: Table, column: number): number {
  return cellsIn(table, column).reduce((most, cell) => Math.max(most, leastOf(cell)), 0);
}
