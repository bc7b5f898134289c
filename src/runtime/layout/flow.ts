// Wraps one written line.
import { ESCAPE, isPiped, room, type Count, type Pen } from "../core.js";
import { bar, clamped } from "./bars.js";
import { breakLine } from "./breaks.js";
import { cut } from "./cut.js";
import { fill, spaces, type LinePart } from "./line.js";
import { BAR, CUTS, FILL, GUIDE, OWN_LINES, UNCUT } from "./marks.js";
import { narrowed } from "./narrow.js";
import { isEscape, widthOf } from "./width.js";

/** A value is cut to no less than this, unless that alone makes its line fit. */
export const LEAST_CUT = 8;
const LEAST_BAR = 3;
/** What a bar that stretches asks of a table, or of a box that hugs its text. */
export const USUAL_BAR = 10;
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

/** A value in a text that is still to be laid out. */
export function withOwnLines(shown: string): string {
  return shown.includes("\n") ? OWN_LINES + shown : shown;
}

/** The columns before the further lines of a value: the indentation and bullet that stand before it. */
export function hangOf(line: string): number {
  return line.includes("\n") ? leadOf(withoutTabs(line.split(/[\n\x0f]/, 1)[0]!)) : 0;
}

/** A long row of marks gives way as a `:cut` value does, since nothing else can make room for it. */
export function givingWay(marks: string): string {
  return marks.length > room() / 2 && !isPiped() ? CUTS.end + marks + UNCUT : marks;
}

/** A bar that stretches, as a fill. */
export function stretchingBar(share: Count, characters: string = "█░"): string {
  if (share == null) return `${share}`;
  return FILL + characters + BAR + clamped(share) + FILL;
}

function withBars(line: string, length: number, fillOf: (character: string) => string): string {
  return line.replace(/\x1d(.*?)(?:\x1c(.*?))?\x1d/g, (_, characters: string, share?: string) =>
    share ? bar(+share, length, characters) : fillOf(characters),
  );
}

/** A space stands for each fill, and a bar is as short as it can be. */
export function withoutFills(line: string): string {
  return withBars(line, LEAST_BAR, () => " ");
}

/** The columns that a line asks for, with its bars at this length. */
export function wantedWidth(line: string, barLength: number = USUAL_BAR): number {
  return widthOf(line.includes(BAR) ? withBars(line, barLength, String) : line);
}

/** Stretches a row's fills until it is `columns` wide. */
export function stretched(row: string, columns: number): string {
  if (!row.includes(FILL)) return row;
  const parts = row.split(FILL).map((part, index): LinePart => {
    const [characters, share] = part.split(BAR) as [string, string?];
    return index % 2 ? (share ? [characters, +share] : [part]) : part;
  });
  return fill(row.includes(BAR) ? Math.max(columns, wantedWidth(row, LEAST_BAR)) : columns, parts);
}

export const CUT_VALUE: RegExp = /([\x01-\x03])([^\x04]*)\x04/g;

export function withoutCuts(text: string): string {
  return text.includes(UNCUT) ? text.replace(CUT_VALUE, "$2") : text;
}

/** Cuts a line's marked values, the widest first, as far as it needs to fit. */
export function cutToFit(line: string, columns: number, ellipsis: string): string {
  if (!line.includes(UNCUT)) return line;
  const natural = Array.from(line.matchAll(CUT_VALUE), (found) => widthOf(found[2]!));
  const beside = (barLength: number): number =>
    columns - wantedWidth(line.replace(CUT_VALUE, ""), barLength);
  // A bar shrinks only once the values have no more to give.
  const kept = natural.reduce((sum, width) => sum + Math.min(width, LEAST_CUT), 0);
  const free = Math.max(beside(USUAL_BAR), Math.min(beside(LEAST_BAR), kept));
  // Where no cut would be enough, each value keeps what can still be recognised.
  const least = free < natural.length * ellipsis.length ? LEAST_CUT : ellipsis.length;
  const widths = narrowed(
    natural,
    natural.map(() => least),
    free,
    0,
  );
  let index = -1;
  return line.replace(CUT_VALUE, (_, side: string, value: string) =>
    widths[++index]! < natural[index]! ? cut(value, widths[index]!, ellipsis, side) : value,
  );
}

/** What wrapping needs, besides the room. */
export interface Wrapping {
  readonly chopsWords: boolean;
  readonly ellipsis: string;
  readonly pen: Pen;
}

/** A tree's guides as they go on under an item. */
export function continued(guides: string): string {
  return guides.replace(/\x1b\[[\d;:]*m|\x1b\]8;[^\x1b]*\x1b\\|[^│|]/gu, (unit) =>
    isEscape(unit) ? unit : unit === "├" ? "│" : spaces(widthOf(unit)),
  );
}

/** The rows of one line, each closing its own styles. Further rows start under the line's text. */
export function flowLine(line: string, columns: number, wrapping: Wrapping): string[] {
  const { chopsWords, ellipsis, pen } = wrapping;
  const guideEnd = line.lastIndexOf(GUIDE);
  if (guideEnd >= 0) {
    const written = withoutCuts(line.slice(0, guideEnd).replaceAll(GUIDE, ""));
    const [rest, taken] = [line.slice(guideEnd + 1), widthOf(written)];
    // Guides that leave no room beside them wrap as any text does.
    if (taken + 2 > columns && chopsWords) return flowLine(written + rest, columns, wrapping);
    const guides = pen.enclose(written);
    return flowLine(rest, Math.max(columns - taken, 2), wrapping).map(
      (row, index) => (index ? continued(guides) : guides) + row,
    );
  }

  const rows: string[] = [];
  const hang = Math.min(hangOf(line), columns < 4 ? 0 : columns >> 1);
  for (const written of line.split("\n")) {
    const outer = rows.length > 0 ? hang : 0;
    const free = columns - outer;
    const paragraph = cutToFit(withoutTabs(written.replaceAll(OWN_LINES, "")), free, ellipsis);
    const fits = wantedWidth(paragraph, LEAST_BAR) <= free;
    const indent = fits ? 0 : Math.min(leadOf(paragraph), free < 4 ? 0 : free >> 1);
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
