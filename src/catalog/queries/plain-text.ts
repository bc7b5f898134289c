import { spellKey } from "../../grammar/text/insertion.js";
import { fill, type LinePart } from "../../runtime/layout.js";
import type { Definition, Form, Piece } from "../model.js";
import { catchAllForm } from "./forms.js";

const LONGEST_INLINED = 60;

function cellOf(piece: Piece): LinePart {
  if (piece.kind === "text") return piece.text;
  if (piece.kind === "target" || piece.kind === "empty") return "";
  if (piece.kind === "fill") return [piece.character];
  const key = piece.kind === "value" ? piece.key : piece.list;
  const text =
    key === undefined
      ? summaryOf((piece as { callee: Definition }).callee)
      : spellKey(key).slice(2);
  return text.padEnd(piece.column?.width ?? 0);
}

/** A form without styles, with `{name}` where each value goes. */
export function plainLines({ lines }: Form, width: number | undefined): string[] {
  return lines.map(({ pieces }) => {
    if (width) return fill(width, pieces.map(cellOf));
    return pieces.reduce((line, piece) => line + cellOf(piece), "");
  });
}

const summaries = new WeakMap<Definition, string>();

/** The start of a string's most general form, on one line. */
export function summaryOf(definition: Definition): string {
  let summary = summaries.get(definition);
  if (summary === undefined) {
    const [first = "", second] = plainLines(catchAllForm(definition.source)!, undefined);
    const isWhole = second === undefined && first.length <= LONGEST_INLINED;
    summary = isWhole ? first : `${[...first].slice(0, LONGEST_INLINED).join("")}…`;
    summaries.set(definition, summary);
  }
  return summary;
}
