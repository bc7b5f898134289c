import type { Reporter } from "../../diagnostics/reporter.js";
import type { Inline, Options } from "../../grammar/ast.js";
import { widthOf } from "../../runtime/layout.js";
import type { Line, Piece } from "../model.js";
import { spanOfLine } from "../rules/rule.js";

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

export function checkLists(lines: readonly Line[], reporter: Reporter): void {
  for (const line of lines) {
    const first = line.pieces.findIndex(isListed);
    if (first >= 0 && first !== line.pieces.findLastIndex(isListed))
      reporter.report("list-twice", spanOfLine(line, reporter), {});
  }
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
