// Columns, fills and wrapped values within one written line.
import { selfContained, text as textOf, type Value } from "../core.js";
import { breakLine } from "./breaks.js";
import { bar } from "./bars.js";
import { cut, ELLIPSIS } from "./cut.js";
import { OWN_LINES } from "./marks.js";
import { BEYOND_ASCII, quickWidth, widthOf } from "./width.js";

/** Part of a line: text, a fill's character or a bar's with its share, or the index of a wrapped value. */
export type LinePart = string | readonly [fill: string, share?: number] | number;

const paddings: string[] = [];
export const spaces = (count: number): string =>
  count > 0 && count < 256
    ? (paddings[count] ??= " ".repeat(count))
    : " ".repeat(Math.max(count, 0));

/** Shares out spare room around text. `align` starts with `<`, `>` or `^`. */
export function aligned(text: string, align: string, room: number): string {
  if (align[0] === "<") return text + spaces(room);
  const before = align[0] === ">" ? room : room >> 1;
  return spaces(before) + text + spaces(room - before);
}

/** Text on one line, so that it can be measured. */
export function flat(text: string): string {
  return text.replace(/[\n\t\x0f]/g, (found) => (found === OWN_LINES ? "" : " "));
}

/** Pads text to `columns`, or cuts it unless `align` ends in `+`. */
export function column(
  text: string,
  align: string,
  columns: number,
  ellipsis: string = ELLIPSIS,
): string {
  let width = quickWidth(text);
  if (width < 0) width = widthOf((text = flat(text)));
  if (width > columns && !align[1]) width = widthOf((text = cut(text, columns, ellipsis)));
  return aligned(text, align, columns - width);
}

/** A value in a column. One test shows that ASCII is clean, and as wide as it is long. */
export function pad(
  value: Value,
  align: string,
  columns: number,
  resume?: string,
  ellipsis?: string,
): string {
  if (typeof value === "string" && value.length <= columns && !BEYOND_ASCII.test(value))
    return aligned(value, align, columns - value.length);
  // Part of a number would read as another number.
  const isNumber = typeof value === "number" || typeof value === "bigint";
  return column(textOf(value, resume), isNumber ? `${align}+` : align, columns, ellipsis);
}

/** As many spaces as text is wide. */
export function blank(text: string): string {
  return spaces(widthOf(text));
}

/** Joins a line, stretching its fills until it is `columns` wide. */
export function fill(
  columns: number,
  cells: readonly LinePart[],
  values: readonly string[] = [],
): string {
  const parts = cells.map((cell) => (typeof cell === "number" ? (values[cell] ?? "") : cell));
  let room = columns;
  let fills = 0;
  for (const part of parts) {
    if (typeof part === "string") room -= widthOf(part);
    else fills++;
  }
  let line = "";
  for (const part of parts) {
    if (typeof part === "string") line += part;
    else if (room > 0) {
      const share = Math.floor(room / fills--);
      const step = widthOf(part[0]);
      line +=
        part[1] === undefined
          ? part[0].repeat(Math.floor(share / step)) + spaces(share % step)
          : bar(part[1], share, part[0]);
      room -= share;
    }
  }
  return line;
}

/** Wraps text into pieces of exactly `columns`. A styled value's style carries from piece to piece. */
export function wrap(text: string, columns: number, resume: string): string[] {
  const paragraphs = text.replace(/\t/g, " ").split("\n");
  const pieces = selfContained(paragraphs.flatMap((line) => breakLine(line, columns, true)));
  return pieces.map((piece) =>
    column(piece.includes("\x1b") ? `${piece}\x1b[0m${resume}` : piece, "<", columns),
  );
}

/** A line with wrapped values: `first` once, then `further` for each piece that is left. */
export function rows(
  columns: number,
  wrapped: readonly (readonly string[])[],
  first: readonly LinePart[],
  further: readonly LinePart[],
): string {
  let text = "";
  for (let row = 0; wrapped.some((pieces) => row < pieces.length); row++) {
    const values = wrapped.map((pieces) => pieces[row] ?? blank(pieces[0] ?? ""));
    text += fill(columns, row ? further : first, values);
  }
  return text;
}
