import type { Entry, ResourceFile, Span } from "../ast.js";
import { spanOf } from "../lexing.js";
import { classicOutlineLexer, outlineLexer, Separator } from "./tokens.js";

/** A stretch of a file's body: a string, a `$§`, or space between two `$§` that is no string. */
export type Block = Span &
  ({ readonly kind: "entry"; readonly entry: Entry } | { readonly kind: "separator" | "blank" });

/** Everything after the header, in order, for tools that edit a file by its structure. */
export function outlineOf(
  text: string,
  { bodyStart, entries }: ResourceFile,
  classic: boolean,
): Block[] {
  const { tokens } = (classic ? classicOutlineLexer : outlineLexer)().tokenize(
    text.slice(bodyStart),
  );
  const ends = tokens
    .filter(({ tokenType }) => tokenType === Separator)
    .map((token) => spanOf(token, bodyStart));
  const blocks: Block[] = [];
  let next = 0;
  let start = bodyStart;
  for (const separator of [...ends, undefined]) {
    const end = separator?.start ?? text.length;
    const first = next;
    for (; next < entries.length && entries[next]!.start <= end; next++) {
      const entry = entries[next]!;
      blocks.push({ kind: "entry", entry, start: entry.start, end: entry.end });
    }
    if (next === first) blocks.push({ kind: "blank", start, end });
    if (separator) blocks.push({ kind: "separator", ...separator });
    start = separator?.end ?? end;
  }
  return blocks;
}
