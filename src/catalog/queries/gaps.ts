// Where the cells of a table's lines meet.
import { VALUE } from "../../grammar/characters.js";
import { GAP, widthOf } from "../../runtime/layout.js";
import type { Line, Piece } from "../model.js";

/** Pasted text may have no-break spaces, and one ideographic space is as wide as two others. */
const SPACES = /[ \t\xa0\u3000]+/g;
/** With less indentation than this, a line starts a cell of its own. */
const LEAST_CONTINUATION = 4;

interface Gap {
  readonly start: number;
  readonly end: number;
  /** Whether it could be the two spaces that some put after a sentence. */
  readonly followsSentence: boolean;
}

export interface WrittenRow {
  readonly text: string;
  readonly indent: number;
  readonly gaps: readonly Gap[];
  /** For a line that continues a cell of the row above, the index of that cell. Otherwise 0. */
  readonly continues: number;
}

export function skeletonText({ pieces }: Line): string {
  let text = "";
  for (const piece of pieces) text += piece.kind === "text" ? piece.text : VALUE;
  return text;
}

const indentOf = (text: string): number => /^[ \t\xa0\u3000]*/.exec(text)![0].length;
const columnAt = (text: string, offset: number): number =>
  widthOf(text.slice(0, offset).replaceAll("\t", " ".repeat(8)));

function gapsIn(text: string): Gap[] {
  const gaps: Gap[] = [];
  for (const { 0: run, index: start } of text.matchAll(SPACES)) {
    const end = start + run.length;
    if (start === 0 || end === text.length || run === " " || run === "\xa0") continue;
    const followsSentence =
      run.length === 2 &&
      /[\p{L}\p{N}][)"'”’]?[.!?;,]$/u.test(text.slice(Math.max(0, start - 3), start)) &&
      /^[(\p{L}\d]/u.test(text.slice(end, end + 2));
    const cell = text.slice(gaps.at(-1)?.end ?? 0, start).trim();
    // A heading such as "No." is short, and an option such as "-f, --file NAME." is no sentence.
    if (!followsSentence || !/^\p{L}\S* \S+ \S/u.test(cell))
      gaps.push({ start, end, followsSentence });
  }
  return gaps;
}

/** The most gaps that any of these lines surely has, or any row of a string that they show. */
function mostGaps(lines: readonly Line[], depth: number = 0): number {
  const counts = lines.map((line) => {
    const inner = line.pieces.flatMap((piece) =>
      piece.kind === "reference" && depth < 2
        ? mostGaps(piece.callee.source.forms[0]?.lines ?? [], depth + 1)
        : [],
    );
    return Math.max(
      gapsIn(skeletonText(line)).filter((gap) => !gap.followsSentence).length,
      ...inner,
    );
  });
  return counts.reduce((most, count) => Math.max(most, count), 0);
}

/** The column of `row` under which a line's text starts, or 0. A value's width is unknown, so none may come before it. */
function columnUnder(text: string, row: WrittenRow | undefined): number {
  const indent = columnAt(text, indentOf(text));
  if (!row || indent < LEAST_CONTINUATION || !/[^\s\ufffc]/.test(text)) return 0;
  return row.gaps.filter(
    ({ end }) => columnAt(row.text, end) <= indent && !row.text.slice(0, end).includes(VALUE),
  ).length;
}

/** Reads lines as a table. Two or more spaces, or a tab, between two things that show are a gap. */
export function writtenRows(lines: readonly Line[]): WrittenRow[] {
  let most: number | undefined;
  const rows = lines.map((line): WrittenRow => {
    const text = skeletonText(line);
    const all = gapsIn(text);
    // After a sentence, two spaces start a column only if the table has one for it.
    const isSpare =
      all.some((gap) => gap.followsSentence) && all.length > (most ??= mostGaps(lines));
    const gaps = isSpare ? all.filter((gap, index) => !gap.followsSentence || index === 0) : all;
    return { text, indent: indentOf(text), gaps, continues: 0 };
  });
  let above = rows.find(({ gaps }) => gaps.length > 0);
  return rows.map((row, index) => {
    const isProse = row.gaps.every(({ followsSentence }) => followsSentence);
    // An option that is too long for its column stands alone, above its description.
    const previous = rows[index - 1];
    const followsRow = !!previous && (previous.gaps.length > 0 || previous.indent > 0);
    const continues = isProse && followsRow ? columnUnder(row.text, above) : 0;
    if (continues) return { ...row, gaps: [], continues };
    if (row.gaps.length > 0) above = row;
    return row;
  });
}

/** The line with a mark in place of each gap, and no spaces at its end. */
export function withGaps(line: Line, { text, indent, gaps, continues }: WrittenRow): Line {
  // The text keeps its length until it is cut into pieces again.
  let marked = text.replace(/(?<=\S)[ \t]{2,}$|(?<=\S)\t$/, (run) => "\0".repeat(run.length));
  const put = (start: number, end: number, marks: string): void => {
    marked = marked.slice(0, start) + marks.padEnd(end - start, "\0") + marked.slice(end);
  };
  for (const { start, end } of gaps) put(start, end, GAP);
  if (continues) put(0, indent, GAP.repeat(Math.min(continues, indent)));
  let end = 0;
  const pieces = line.pieces.flatMap((piece): Piece[] => {
    const own = marked
      .slice(end, (end += piece.kind === "text" ? piece.text.length : 1))
      .replaceAll("\0", "");
    return piece.kind !== "text" ? [piece] : own ? [{ ...piece, text: own }] : [];
  });
  return { ...line, pieces };
}
