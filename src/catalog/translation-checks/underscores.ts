import { isLetterAt } from "../../grammar/characters.js";
import { partsWords } from "../../grammar/text/emphasis.js";
import { ATTRIBUTES } from "../../style/style.js";
import { piecesOf } from "../queries/forms.js";
import type { Translated } from "./rule.js";

/**
 * In scripts without spaces, `_` between letters starts underlined text. Where the source stresses
 * nothing, two of them are more likely part of two names, as in 源_文件和目标_文件.
 */
export function underscoresInWords({ variants, source, reporter }: Translated): void {
  const { text } = reporter.source;
  for (const { nodes } of new Set(variants.map(({ variant }) => variant))) {
    for (const node of nodes) {
      if (node.kind !== "open" || node.markup.kind !== "underline") continue;
      const closer = nodes.find((other) => other.kind === "close" && other.id === node.id)!;
      const stresses = piecesOf(source.source).some(
        ({ pen }) => pen.style.on & (ATTRIBUTES.underline | ATTRIBUTES.italic | ATTRIBUTES.bold),
      );
      const isInWords = [node.start - 1, node.end, closer.start - 1, closer.end].every((at) =>
        isLetterAt(text, at),
      );
      // The reader has warned of those that it doubts by themselves.
      if (isInWords && !stresses && !partsWords(text.slice(node.end, closer.start)))
        reporter.report("emphasis-unsure", closer, { mark: "_" });
    }
  }
}
