import type { Reporter } from "../../diagnostics/reporter.js";
import { widthOf } from "../../runtime/layout.js";
import { skeletonOf } from "../string-checks/layout.js";
import type { Form, Line } from "../model.js";
import { spanOfLine, type Translated } from "./rule.js";

const BOX_LINE = /^\s*[\u2500-\u259f|+#*].*[\u2500-\u259f|+#*]\s*$/s;
const BORDER = /[\u2500-\u259f|+#*]/;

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
export function misalignedBoxes({ pairs, source, phrasing, reporter }: Translated): void {
  for (const { original, form } of pairs)
    if (!phrasing.usesRoom)
      compare(original, form, [source.source.width, phrasing.width], reporter);
}

function compare(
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
