import type { Form, Message, Module } from "../catalog/model.js";
import { headOf } from "../catalog/variants.js";
import { noteLines } from "../grammar/written.js";
import { fill, type Cell } from "../runtime/layout.js";
import { commentText } from "./syntax.js";

/** A form without styles, with `{name}` where each value goes. */
function plainLines({ lines }: Form, width: number | undefined): string[] {
  return lines.map(({ pieces }) => {
    const cells = pieces.map((piece): Cell => {
      if (piece.kind === "text") return piece.text;
      if (piece.kind !== "value") return piece.kind === "fill" ? [piece.character] : "";
      return `{${typeof piece.key === "number" ? piece.key + 1 : piece.key}}`.padEnd(
        piece.column?.width ?? 0,
      );
    });
    return width ? fill(width, cells) : cells.join("");
  });
}

/** The JSDoc that an editor shows on hover: the text, the notes and the source place. */
export function documentationOf(module: Module, message: Message, sourcePath: string): string {
  const { entry, source } = message;
  let comment = "/**\n * ```text\n";
  const add = (line: string): void => {
    comment += line ? ` * ${commentText(line)}\n` : " *\n";
  };
  for (const form of source.forms) {
    const label = source.forms.length > 1 ? `[${form.keys.join(" ")}] ` : "";
    plainLines(form, source.width).forEach((line, index) => add(index === 0 ? label + line : line));
  }
  comment += " * ```\n";
  noteLines(entry, "note").forEach(add);
  return `${comment} * @see ${sourcePath}:${module.source.file.locate(headOf(entry).start).line}\n */\n`;
}
