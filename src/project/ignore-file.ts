import { lineEndOf } from "../diagnostics/source.js";

/** An ignore file's text with a line for the generated files. Nothing if it names them already. */
export function ignoringGenerated(text: string, attributes: string = ""): string | undefined {
  if (text.includes(".gen.")) return undefined;
  const lineEnd = lineEndOf(text);
  return `${text}${/(^|\n)$/.test(text) ? "" : lineEnd}*.gen.*${attributes}${lineEnd}`;
}
