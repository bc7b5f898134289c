// How a referenced string fits into its caller's line.
import { givesRows } from "../catalog/string-checks/layout.js";
import type { Definition, Line, Phrasing, Piece } from "../catalog/model.js";
import { blank, GAP, withoutTabs } from "../runtime/layout.js";

const isSpace = (piece: Piece): boolean =>
  piece.kind === "text" && piece.text.replaceAll(GAP, "").trim() === "";

/** Such a line goes where its references come out empty. */
export function isOnlyReferences({ pieces }: Line): boolean {
  return (
    pieces.some(({ kind }) => kind === "reference") &&
    pieces.every((piece) => piece.kind === "reference" || isSpace(piece))
  );
}

export function standsAlone({ pieces }: Line, piece: Piece): boolean {
  return pieces.every(
    (other) => other === piece || (other.kind === "text" && other.text.trim() === ""),
  );
}

/** A table that names no alignments has those of the rows that it takes in. */
export function alignsOf({ options, callees }: Phrasing): string {
  let aligns = options.columns ?? "";
  for (const callee of callees)
    if (!aligns && givesRows(callee) && callee.source.usesRoom) aligns = alignsOf(callee.source);
  return aligns;
}

export function holdsFrame({ source: { options, callees, usesRoom } }: Definition): boolean {
  return usesRoom && (!!options.box || !!options.grid || callees.some(holdsFrame));
}

/** The string whose rows form a table by themselves in this list, if they do. */
export function ownTableOf(piece: Piece | undefined): Phrasing | undefined {
  const isTable = piece?.kind === "reference" && !piece.column && givesRows(piece.callee);
  return isTable && piece.callee.source.options.columns !== undefined
    ? piece.callee.source
    : undefined;
}

/** What starts the further lines of a piece: the text before it, blanked but for its borders. */
export function hangBefore({ pieces }: Line, piece: Piece): string {
  const texts = pieces
    .slice(0, pieces.indexOf(piece))
    .map((other) =>
      other.kind === "text"
        ? other.text
        : " ".repeat(("column" in other && other.column?.width) || 1),
    );
  return withoutTabs(texts.join("")).replace(/[^\u2500-\u259f|\x1f]+/g, blank);
}
