import type { Reporter } from "../../diagnostics/reporter.js";
import type { Inline, Options } from "../../grammar/ast.js";
import { widthOf } from "../../runtime/layout.js";
import type { Definition, Line, Piece } from "../model.js";
import { writtenRows } from "../queries/gaps.js";
import { spanOfLine } from "../translation-checks/rule.js";

/** The text of a line, with spaces for the values of known width. */
export function skeletonOf(line: Line): string {
  let skeleton = "";
  for (const piece of line.pieces) {
    if (piece.kind === "text") skeleton += piece.text;
    else if ("column" in piece) skeleton += " ".repeat(piece.column?.width ?? 0);
  }
  return skeleton;
}

export function isLaidOut({ wraps, columns, box }: Options): boolean {
  return !!wraps || columns !== undefined || !!box;
}

/** Whether a piece makes its line repeat. */
export function isListed(piece: Piece): boolean {
  return piece.kind === "reference"
    ? piece.list !== undefined
    : piece.kind === "value" && piece.format === "lines";
}

/** A drawing, a box, a paragraph or a table with headings keeps its own shape inside a table. */
export function givesRows({ isRaw, source: { options, width } }: Definition): boolean {
  if (options.box || options.grid || options.isHeaded) return false;
  return (
    options.columns !== undefined || !(isRaw || options.wraps || options.spansTerminal || width)
  );
}

export function checkLists(lines: readonly Line[], reporter: Reporter): void {
  for (const line of lines) {
    const first = line.pieces.findIndex(isListed);
    if (first >= 0 && first !== line.pieces.findLastIndex(isListed))
      reporter.report("list-twice", spanOfLine(line, reporter), {});
  }
}

/** The most cells of any row among these lines, or in a string that one of them shows by itself. */
function mostCells(lines: readonly Line[]): number {
  return writtenRows(lines).reduce((most, { gaps }, index) => {
    const { pieces } = lines[index]!;
    const shown = pieces.filter((piece) => piece.kind !== "text" || piece.text.trim());
    const rows = pieces.find(isListed) ?? (shown.length === 1 ? shown[0] : undefined);
    const inner =
      rows?.kind === "reference" && !rows.column && givesRows(rows.callee)
        ? rows.callee.source.forms
        : [];
    return Math.max(most, gaps.length + Math.max(1, ...inner.map((form) => mostCells(form.lines))));
  }, 0);
}

/** Spaces at a line's start are no cell, so a heading would stand over the wrong column. */
export function checkHeadings(
  lines: readonly Line[],
  { isTitled }: Options,
  reporter: Reporter,
): void {
  const body = lines.slice(Number(!!isTitled));
  const index = body.findIndex((line) => mostCells([line]) > 1);
  // A heading that comes from a list is data, and one heading alone makes no row.
  if (index < 0 || body[index]!.pieces.some(isListed)) return;
  const [actual, expected] = [mostCells([body[index]!]), mostCells(body.slice(index))];
  if (actual < expected)
    reporter.report("headings-few", spanOfLine(body[index]!, reporter), { actual, expected });
}

export function checkWidth(
  nodes: readonly Inline[],
  lines: readonly Line[],
  width: number | undefined,
  reporter: Reporter,
): void {
  if (width === undefined) {
    const fill = nodes.find((node) => node.kind === "fill");
    if (fill) reporter.report("fill-without-width", fill, {});
    return;
  }
  for (const line of lines) {
    const actual = widthOf(skeletonOf(line));
    if (actual > width)
      reporter.report("line-too-wide", spanOfLine(line, reporter), { actual, width });
  }
}
