// The first step of a layout: splits lines into cells, and measures them.
import { blockOf, type Block } from "./blocks.js";
import { wordsOf } from "./breaks.js";
import { CUT_VALUE, hangOf, leadOf, wantedWidth, withoutFills } from "./flow.js";
import { FRAME_WIDTH } from "./frame.js";
import { flat } from "./line.js";
import { BLOCK, GAP, GUIDE, OWN_LINES, RULE, SOLID, UNCUT } from "./marks.js";
import { widthOf } from "./width.js";

export interface Cell {
  readonly text: string;
  /** What it takes where nothing makes it narrower. */
  readonly width: number;
  /** Whether it is one line with no marks, and so can be placed as it is where it fits. */
  readonly isSimple: boolean;
  readonly isSolid: boolean;
  /** Where it holds a box or a grid. */
  readonly block?: Block;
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
const NEEDS_FLOW = /[\x01-\x06\t\n\x0e-\x10\x1d]/;
const BEYOND_ASCII_ROW = /[^\x05\x1f-~]/;

export function cellOf(written: string): Cell {
  const isSolid = written.includes(SOLID);
  const bare = isSolid ? written.replaceAll(SOLID, "") : written;
  if (!NEEDS_FLOW.test(bare)) return { text: bare, width: widthOf(bare), isSimple: true, isSolid };
  if (bare.includes(BLOCK)) {
    const block = blockOf(bare);
    return { ...cellOf(block(Infinity)), block };
  }
  const text = bare.replaceAll(RULE, "").replace(/\t/g, " ");
  const guideEnd = text.lastIndexOf(GUIDE) + 1;
  const before = widthOf(text.slice(0, guideEnd)) + hangOf(text.slice(guideEnd));
  const width = text
    .split("\n")
    .reduce((most, line, index) => Math.max(most, wantedWidth(line) + (index && before)), 0);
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

export const isRule = (line: Row | string | undefined): boolean =>
  typeof line === "string" && line.includes(RULE);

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
    cell.isSimple || cell.block || column >= flatBefore
      ? cell
      : { ...cellOf(flat(cell.text)), isSolid: cell.isSolid };
  return tableOf(table.lines.map((row) => (typeof row === "string" ? row : row.map(flattened))));
}

/** What a cell takes even where words are chopped. */
export function firmWidth({ width, isSolid, block }: Cell): number {
  return isSolid ? width : block ? Math.min(width, cellOf(block(1)).width) : 0;
}

/** The least that a cell can be narrowed to: its longest word, or what a cut leaves of it. */
function leastOf(cell: Cell): number {
  const { text, width, isSolid, block } = cell;
  if (isSolid) return width;
  if (block) {
    const words = leastOf(
      cellOf(text.replace(/[\u2500-\u257f]|[+|][-+]*/g, " ").replace(/^[ \x0f]+/gm, "")),
    );
    return Math.min(width, Math.max(firmWidth(cell), words + FRAME_WIDTH));
  }
  if (text.includes(UNCUT))
    return Math.min(width, widthOf(withoutFills(text).replace(CUT_VALUE, "...")));
  const guideEnd = text.lastIndexOf(GUIDE) + 1;
  const own = withoutFills(text.slice(guideEnd));
  const [guides, hang] = [widthOf(text.slice(0, guideEnd)), hangOf(own)];
  return own
    .replaceAll(OWN_LINES, "")
    .split("\n")
    .reduce((most, line, index) => {
      const lead = guides + (index && hang) + leadOf(line);
      return wordsOf(line).reduce(
        (widest, word) => Math.max(widest, word.width + lead),
        Math.max(most, lead),
      );
    }, 0);
}

export function cellsIn({ lines }: Table, column: number): Cell[] {
  return lines.flatMap((row) => (typeof row === "string" ? [] : (row[column] ?? [])));
}

export function leastWidth(table: Table, column: number): number {
  return cellsIn(table, column).reduce((most, cell) => Math.max(most, leastOf(cell)), 0);
}
