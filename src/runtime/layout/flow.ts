// Wraps one written line.
import { ESCAPE, type Pen } from "../core.js";
import { breakLine } from "./breaks.js";
import { fill, spaces } from "./line.js";
import { FILL } from "./marks.js";
import { widthOf } from "./width.js";

const TAB_STOP = 8;
const LEAD = /^ *(?:(?:[-*•]|\d+\.) +)?/;

export function withoutTabs(line: string): string {
  if (!line.includes("\t")) return line;
  const [first = "", ...rest] = line.split("\t");
  return rest.reduce(
    (done, next, index) =>
      done + spaces(TAB_STOP - (widthOf(index ? rest[index - 1]! : first) % TAB_STOP)) + next,
    first,
  );
}

/** The columns before a line's text: its indentation, and a bullet or a number. */
export function leadOf(line: string): number {
  return LEAD.exec(line.replace(ESCAPE, ""))![0].length;
}

/** A space stands for each fill. */
export function withoutFills(line: string): string {
  return line.replace(/\x1d.*?\x1d/g, " ");
}

/** Stretches a row's fills until it is `columns` wide. */
export function stretched(row: string, columns: number): string {
  if (!row.includes(FILL)) return row;
  return fill(
    columns,
    row.split(FILL).map((part, index) => (index % 2 ? [part] : part)),
  );
}

/** The rows of one line, each closing its own styles. Further rows start under the line's text. */
export function flowLine(line: string, columns: number, chopsWords: boolean, pen: Pen): string[] {
  const rows: string[] = [];
  let hang = 0;
  for (const written of line.split("\n")) {
    const paragraph = withoutTabs(written);
    const outer = hang;
    const free = columns - outer;
    const fits = widthOf(paragraph) <= free;
    const indent =
      fits && written === line ? 0 : Math.min(leadOf(paragraph), free < 4 ? 0 : free >> 1);
    if (rows.length === 0) hang = indent;
    // A fill on a line that is too long has no room to take.
    const pieces = fits
      ? [paragraph]
      : breakLine(withoutFills(paragraph), free, chopsWords, indent);
    pieces.forEach((piece, index) => {
      const row = pen.enclose(piece);
      rows.push(row && spaces(index ? outer + indent : outer) + row);
    });
  }
  return rows;
}
