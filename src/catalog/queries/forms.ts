import type { Form, Line, Phrasing, Piece } from "../model.js";

/** The last form that was written or stands in for `other`. */
export function catchAllForm({ forms }: Phrasing): Form | undefined {
  return forms.findLast(({ isForUnknownKey }) => !isForUnknownKey);
}

/** The pieces of some lines, and after each the one that its `else` shows. */
export function piecesIn(lines: readonly Line[]): Piece[] {
  return lines.flatMap(({ pieces }) =>
    pieces.flatMap((piece) =>
      "otherwise" in piece && piece.otherwise ? [piece, piece.otherwise] : piece,
    ),
  );
}

/** The pieces of all its forms. */
export function piecesOf({ forms }: Phrasing): Piece[] {
  return forms.flatMap(({ lines }) => piecesIn(lines));
}
