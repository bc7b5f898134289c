import { headOf } from "../catalog/analysis/variants.js";
import type { Message, Module, Phrasing } from "../catalog/model.js";
import { plainLines } from "../catalog/queries/plain-text.js";
import { noteLines } from "../grammar/written.js";
import { commentText } from "./syntax.js";

const known = new WeakMap<Phrasing, string>();

function describe({ entry, source }: Message): string {
  let comment = "/**\n * ```text\n";
  const add = (line: string): void => {
    comment += line ? ` * ${commentText(line)}\n` : " *\n";
  };
  for (const form of source.forms) {
    const label = source.forms.length > 1 ? `[${form.keys.join(" ")}] ` : "";
    if (!form.standsIn)
      plainLines(form, source.width).forEach((line, index) =>
        add(index === 0 ? label + line : line),
      );
  }
  comment += " * ```\n";
  noteLines(entry, "note").forEach(add);
  return comment;
}

/** The JSDoc that an editor shows on hover: the text, the notes and the source place. */
export function documentationOf(module: Module, message: Message, sourcePath: string): string {
  let comment = known.get(message.source);
  if (!comment) known.set(message.source, (comment = describe(message)));
  return `${comment} * @see ${sourcePath}:${module.source.file.locate(headOf(message.entry).start).line}\n */\n`;
}
