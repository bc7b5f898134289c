import type { Line, Piece } from "../catalog/model.js";
import { ruleOf } from "../grammar/formats.js";
import { GAP, SOLID } from "../runtime/layout.js";
import { formattingOf } from "./formatting.js";
import type { Scope } from "./scope.js";

/** Marks each cell of a row that is one number, size, duration or date. */
export function withSolidCells(line: Line, scope: Scope): Line {
  const { pieces } = line;
  const endsCell = (piece: Piece | undefined, edge: RegExp): boolean =>
    !piece || (piece.kind === "text" && edge.test(piece.text));
  const isSolid = (piece: Piece, index: number): boolean => {
    const { format, length } =
      piece.kind === "value"
        ? formattingOf(piece, scope)
        : { format: undefined, length: undefined };
    const isMeasure =
      !!format &&
      /number|date/.test(ruleOf(format).type) &&
      format !== "repeat" &&
      (format !== "bar" || !!length);
    return (
      isMeasure && endsCell(pieces[index - 1], /^ *$|\x1f$/) && endsCell(pieces[index + 1], /^\x1f/)
    );
  };
  if (!pieces.some((piece) => piece.kind === "text" && piece.text.includes(GAP))) return line;
  return {
    ...line,
    pieces: pieces.flatMap((piece, index): Piece[] =>
      isSolid(piece, index) ? [piece, { kind: "text", pen: piece.pen, text: SOLID }] : [piece],
    ),
  };
}
