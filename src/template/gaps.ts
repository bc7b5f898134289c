import type { Line, Piece } from "../catalog/model.js";
import { GAP } from "../runtime/layout.js";

/** Marks where a line's cells meet: at two or more written spaces, or a tab, between two things that show. */
export function withGaps(line: Line): Line {
  // A stand-in for each piece that is no text lets a gap run across a change of style.
  const texts = line.pieces.map((piece) => (piece.kind === "text" ? piece.text : "x"));
  const marked = texts.join("").replace(/[ \t]+/g, (run: string, start: number, whole: string) => {
    if (start === 0 || run === " ") return run;
    return (start + run.length < whole.length ? GAP : "\0") + "\0".repeat(run.length - 1);
  });
  let end = 0;
  const pieces = line.pieces.flatMap((piece, index): Piece[] => {
    const text = marked.slice(end, (end += texts[index]!.length)).replaceAll("\0", "");
    return piece.kind !== "text" ? [piece] : text ? [{ ...piece, text }] : [];
  });
  return { ...line, pieces };
}
