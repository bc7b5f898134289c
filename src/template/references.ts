// How a referenced string fits into its caller's line.
import type { Definition, Line, Piece } from "../catalog/model.js";
import type { Options } from "../grammar/ast.js";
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

/** A drawing, a box, a paragraph or a table with headings keeps its own shape inside a table. */
export function givesRows({ isRaw, source: { options, width } }: Definition): boolean {
  if (options.box || options.grid || options.isHeaded) return false;
  return (
    options.columns !== undefined || !(isRaw || options.wraps || options.spansTerminal || width)
  );
}

/** The options of the table that the rows of this list form by themselves, if they do. */
export function ownTableOf(piece: Piece | undefined): Options | undefined {
  const isTable = piece?.kind === "reference" && !piece.column && givesRows(piece.callee);
  return isTable && piece.callee.source.options.columns !== undefined
    ? piece.callee.source.options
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
