import { LIMITS } from "../../diagnostics/limits.js";
import type { Reporter } from "../../diagnostics/reporter.js";
import type { Span } from "../ast.js";

const MARKER = /^(?:(<{7}|\|{7}|>{7})(?: (.*))?|={7})$/gm;
/** What git writes after a marker. A banner such as `>>>>>>> Done` has other words. */
const GIT_LABEL = /^(?:HEAD\b|Updated upstream|Stashed changes|[\da-f]{7,40}\b|[a-z][\w./-]*$)/;

interface Marker extends Span {
  readonly sign: string;
  readonly label: string;
}

/** The marker lines of each merge conflict. A line of `=======` alone only underlines a heading. */
function findConflicts(text: string): Span[][] {
  if (!text.includes("<<<<<<<") && !text.includes(">>>>>>>")) return [];
  const groups: Marker[][] = [];
  for (const { 0: line, 2: label = "", index: start } of text.matchAll(MARKER)) {
    if (line[0] === "<" || (groups.at(-1)?.at(-1)?.sign ?? ">") === ">") groups.push([]);
    groups.at(-1)!.push({ sign: line[0]!, label, start, end: start + line.length });
  }
  return groups.flatMap((group) => {
    const named = group.filter(({ sign, label }) => sign !== "=" && /[^<>\s]$/.test(label));
    const isWhole = group[0]!.sign === "<" && group.at(-1)!.sign === ">" && group.length > 2;
    if (isWhole && named.length > 0) return [named];
    const leftOver = named.filter(({ label }) => GIT_LABEL.test(label));
    return leftOver.length > 0 ? [leftOver] : [];
  });
}

/** Reports each conflict once, at its first marker that `isDrawing` does not excuse. */
export function reportConflicts(reporter: Reporter, isDrawing: (marker: Span) => boolean): Span[] {
  return findConflicts(reporter.source.text)
    .slice(0, 10 * LIMITS.diagnostics)
    .flatMap((markers) => {
      const real = markers.filter((marker) => !isDrawing(marker));
      if (real[0]) reporter.report("merge-conflict", real[0], {});
      return real;
    });
}
