import { text as shown, type Value } from "./core.js";
import { graphemeWidth, isEscape, quickWidth, units, widthOf } from "./width.js";

/** Part of a line: text, a fill's character, or the index of a wrapped value. */
export type Cell = string | readonly [fill: string] | number;

const paddings: string[] = [];
const spaces = (count: number): string =>
  count > 0 && count < 256
    ? (paddings[count] ??= " ".repeat(count))
    : " ".repeat(Math.max(count, 0));

/** Cuts text to fit, with an ellipsis. Escapes stay, so that what they opened still closes. */
function cut(text: string, columns: number): string {
  let kept = "";
  let room = columns - 1;
  for (const unit of units(text)) {
    if (isEscape(unit)) kept += unit;
    else if (room >= 0) kept += (room -= graphemeWidth(unit)) < 0 ? "…" : unit;
  }
  return kept;
}

function aligned(text: string, align: string, room: number): string {
  if (align === "<") return text + spaces(room);
  const before = align === ">" ? room : room >> 1;
  return spaces(before) + text + spaces(room - before);
}

/** Pads or cuts text to exactly `columns`. `align` is `<`, `>` or `^`. */
export function column(text: string, align: string, columns: number): string {
  let width = quickWidth(text);
  if (width < 0) width = widthOf((text = text.replace(/[\n\t]/g, " ")));
  if (width > columns) width = widthOf((text = cut(text, columns)));
  return aligned(text, align, columns - width);
}

const BEYOND_ASCII = /[^ -~]/;

/** A value in a column. One test shows that ASCII is clean, and as wide as it is long. */
export function pad(value: Value, align: string, columns: number, resume?: string): string {
  return typeof value === "string" && value.length <= columns && !BEYOND_ASCII.test(value)
    ? aligned(value, align, columns - value.length)
    : column(shown(value, resume), align, columns);
}

/** As many spaces as text is wide. */
export function blank(text: string): string {
  return spaces(widthOf(text));
}

/** Joins a line, stretching its fills until it is `columns` wide. */
export function fill(
  columns: number,
  cells: readonly Cell[],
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
      line += part[0].repeat(Math.floor(share / step)) + spaces(share % step);
      room -= share;
    }
  }
  return line;
}

/** Chinese and Japanese break between any two characters, except around these. */
const NEVER_FIRST =
  /[、。，．：；！？）」』】〕〉》ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ,.:;!?)]/;
const NEVER_LAST = /[（「『【〔〈《(]/;
const UNSPACED = /[\u3000-\u9fff\uff00-\uff60]/;

function mayBreak(before: string, after: string): boolean {
  return UNSPACED.test(before + after) && !NEVER_FIRST.test(after) && !NEVER_LAST.test(before);
}

function breakParagraph(paragraph: string, columns: number, pieces: string[]): void {
  let done = "";
  let gap = "";
  let word = "";
  let doneWidth = 0;
  let wordWidth = 0;
  let previous = "";
  const acceptWord = (): void => {
    if (!word) return;
    done += gap + word;
    doneWidth += gap.length + wordWidth;
    gap = word = "";
    wordWidth = 0;
  };
  const endPiece = (): void => {
    if (doneWidth) pieces.push(done);
    else word = done + word;
    done = gap = "";
    doneWidth = 0;
  };
  for (const unit of units(paragraph)) {
    if (isEscape(unit)) {
      word += unit;
      continue;
    }
    if (unit === " ") {
      if (wordWidth) acceptWord();
      gap += unit;
    } else {
      const width = graphemeWidth(unit);
      if (wordWidth && mayBreak(previous, unit)) acceptWord();
      if (doneWidth + gap.length + wordWidth + width > columns) endPiece();
      if (wordWidth && wordWidth + width > columns) {
        acceptWord();
        endPiece();
      }
      word += unit;
      wordWidth += width;
    }
    previous = unit;
  }
  pieces.push(done + (wordWidth ? gap : "") + word);
}

/** Wraps text into pieces of exactly `columns`. A styled value's style carries from piece to piece. */
export function wrap(text: string, columns: number, resume: string): string[] {
  const pieces: string[] = [];
  for (const paragraph of text.replace(/\t/g, " ").split("\n")) {
    breakParagraph(paragraph, columns, pieces);
  }
  let style = "";
  let link = "";
  return pieces.map((piece) => {
    const opened = style + link + piece;
    if (!opened.includes("\x1b")) return column(piece, "<", columns);
    for (const escape of units(piece).filter(isEscape)) {
      if (escape[1] === "]") link = /;[^;]*;[^\x07\x1b]/.test(escape) ? escape : "";
      else style = /^\x1b\[0?m/.test(escape) ? escape : style + escape;
    }
    return column(`${opened}${link && "\x1b]8;;\x1b\\"}\x1b[0m${resume}`, "<", columns);
  });
}

/** A line with wrapped values: `first` once, then `further` for each piece that is left. */
export function rows(
  columns: number,
  wrapped: readonly (readonly string[])[],
  first: readonly Cell[],
  further: readonly Cell[],
): string {
  let text = "";
  for (let row = 0; wrapped.some((pieces) => row < pieces.length); row++) {
    const values = wrapped.map((pieces) => pieces[row] ?? blank(pieces[0] ?? ""));
    text += fill(columns, row ? further : first, values);
  }
  return text;
}
