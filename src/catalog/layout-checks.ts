import type { Reporter } from "../diagnostics/reporter.js";
import { lineEnd } from "../diagnostics/source.js";
import type { Inline, Options, Span } from "../grammar/ast.js";
import { widthOf } from "../runtime/layout.js";
import type { Form, Line, Piece } from "./model.js";

const BOX_LINE = /^\s*[\u2500-\u259f|+#*].*[\u2500-\u259f|+#*]\s*$/s;
const BORDER = /[\u2500-\u259f|+#*]/;

/** The text of a line, with spaces for the values of known width. */
function skeletonOf(line: Line): string {
  let skeleton = "";
  for (const piece of line.pieces) {
    if (piece.kind === "text") skeleton += piece.text;
    else if ("column" in piece) skeleton += " ".repeat(piece.column?.width ?? 0);
  }
  return skeleton;
}

function spanOfLine({ start }: Line, reporter: Reporter): Span {
  return { start, end: lineEnd(reporter.source.text, start) };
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

interface MeasuredLine {
  readonly line: Line;
  readonly width: number;
}

/** Each run of lines with a border at both ends, less the lines whose width depends on a value. */
function boxesOf({ lines }: Form, fillWidth: number | undefined): MeasuredLine[][] {
  const boxes: MeasuredLine[][] = [[]];
  for (const line of lines) {
    const skeleton = skeletonOf(line);
    if (!BORDER.test(skeleton) || !BOX_LINE.test(skeleton)) boxes.push([]);
    else if (line.pieces.some((piece) => piece.kind === "fill"))
      boxes.at(-1)!.push({ line, width: fillWidth ?? 0 });
    else if (line.pieces.every((piece) => !("column" in piece) || piece.column)) {
      boxes.at(-1)!.push({ line, width: widthOf(skeleton.trimEnd()) });
    }
  }
  return boxes.filter((box) => box.length > 1);
}

/** Warns where a box lines up in the source and not in the translation. A box may grow as a whole. */
export function checkBoxes(
  source: Form,
  translated: Form,
  widths: readonly [source: number | undefined, translated: number | undefined],
  reporter: Reporter,
): void {
  if (source.lines.length < 2) return;
  const originals = boxesOf(source, widths[0]);
  boxesOf(translated, widths[1]).forEach((box, index) => {
    const original = originals[index];
    if (!original?.every(({ width }) => width === original[0]!.width)) return;
    const counts = new Map<number, number>();
    for (const { width } of box) counts.set(width, (counts.get(width) ?? 0) + 1);
    const [width] = [...counts].reduce((most, next) => (next[1] > most[1] ? next : most));
    for (const { line, width: actual } of box) {
      if (actual !== width)
        reporter.report("box-misaligned", spanOfLine(line, reporter), { actual, width });
    }
  });
}
