import type { Form, Phrasing, Piece } from "../model.js";

/** The last form that was written or stands in for `other`. */
export function catchAllForm({ forms }: Phrasing): Form | undefined {
  return forms.findLast(({ isForUnknownKey }) => !isForUnknownKey);
}

/** The pieces of all its forms. */
export function piecesOf({ forms }: Phrasing): Piece[] {
  return forms.flatMap(({ lines }) => lines.flatMap(({ pieces }) => pieces));
}
