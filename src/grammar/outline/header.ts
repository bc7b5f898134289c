import type { Reporter } from "../../diagnostics/reporter.js";
import { nameLineLikeness } from "./name-line.js";

const HASH_LINE = /(?<=^|\n)#[^\S\n]*(?:\n|$)/g;

function hasNameLine(text: string, likeness: "sure" | "recent" = "sure"): boolean {
  return text.split("\n").some((line) => nameLineLikeness(line) === likeness);
}

/** Where the strings start: after the last line that holds only `#`. */
export function findBodyStart(reporter: Reporter, classic: boolean): number {
  const { text } = reporter.source;
  let bodyStart = 0;
  if (!text.startsWith("#") && !text.includes("\n#")) return bodyStart;
  for (const line of text.matchAll(HASH_LINE)) {
    const above = text.slice(bodyStart, line.index);
    const span = { start: line.index, end: line.index + 1 };
    if (bodyStart === 0) {
      // A header may describe the format, but it hardly opens with a name.
      const firstLine = above.trimStart().split("\n", 1)[0]!;
      if (!classic && (hasNameLine(firstLine) || hasNameLine(firstLine, "recent")))
        reporter.report("header-swallows-text", span, {});
    } else if (!classic && hasNameLine(above)) reporter.report("header-swallows-names", span, {});
    else if (above.includes("$§") || (!classic && hasNameLine(above, "recent")))
      reporter.report("header-swallows-text", span, {});
    bodyStart = line.index + line[0].length;
  }
  return bodyStart;
}
