// What the options wrap, columns and box do with a string.
import { Pen } from "../core.js";
import { FILL, LINE, stretched, withoutFills } from "./flow.js";
import { column, flat } from "./line.js";
import { flowLines } from "./table.js";
import { widthOf } from "./width.js";

/** A border and a space on each side. */
export const FRAME_WIDTH = 4;
const ROWS_AT_ONCE = 256;

export function laidOut(
  text: string,
  columns: number,
  aligns: string = "",
  chopsWords: boolean = false,
): string {
  const pen = new Pen();
  const hasFill = text.includes(FILL);
  let done = "";
  let rows: string[] = [];
  flowLines(text.split(LINE), columns, aligns, chopsWords, pen, (row) => {
    // A row is many small pieces until it is joined, and the collector would copy them again and again.
    if (rows.length === ROWS_AT_ONCE) [done, rows] = [`${done}${rows.join("\n")}\n`, []];
    rows.push(hasFill ? stretched(row, columns) : row);
  });
  // A directive stays on after its string.
  return done + rows.join("\n") + pen.open;
}

/** A frame's characters as in `┌─┐│└┘`, and the escapes around them. */
export type Frame = readonly [characters: string, open: string, close: string];

export function boxed(
  text: string,
  columns: number,
  [characters, open, close]: Frame,
  hugs: boolean,
  isTitled: boolean,
  aligns: string = "",
): string {
  const [topLeft, across = "", topRight, down, bottomLeft, bottomRight] = characters;
  const most = Math.max(columns - FRAME_WIDTH, 2);
  const lines = text.split(LINE);
  const pen = new Pen();
  // A title that the border cannot hold stays in the box.
  const heading = isTitled ? withoutFills(flat(lines[0]!)).trimEnd() : "";
  const title =
    isTitled && widthOf(heading) + 2 <= most && lines.shift() ? pen.enclose(heading) : "";
  const taken = widthOf(title) && widthOf(title) + 2;

  const rows: string[] = [];
  flowLines(lines, most, aligns, true, pen, (row) => rows.push(row));
  const widest = rows.reduce((width, row) => Math.max(width, widthOf(row)), taken);
  const width = hugs ? Math.min(widest, most) : most;
  const rule = (length: number): string => across.repeat(length);
  const side = open + down + close;
  let box = taken
    ? `${open}${topLeft}${across}${close} ${title} ${open}${rule(width + 1 - taken)}${topRight}${close}`
    : open + topLeft + rule(width + 2) + topRight + close;
  for (const row of rows) box += `\n${side} ${column(stretched(row, width), "<", width)} ${side}`;
  return `${box}\n${open}${bottomLeft}${rule(width + 2)}${bottomRight}${close}`;
}
