// The values and marks in a text that stands alone, as the parser reads them.
import { Reporter } from "../diagnostics/reporter.js";
import { SourceFile } from "../diagnostics/source.js";
import type { Inline, Text } from "../grammar/ast.js";
import { parseFile } from "../grammar/parse-file.js";

export type Mark = Exclude<Inline, Text>;

export interface Syntax {
  readonly classic: boolean;
  readonly isRaw: boolean;
}

export function marksIn(text: string, { classic, isRaw }: Syntax): Mark[] {
  if (!/[$§*_[]/.test(text)) return [];
  const nameLine = classic ? "" : `@text${isRaw ? " raw" : ""}\n`;
  const { entries } = parseFile(new Reporter(new SourceFile("", nameLine + text)), { classic });
  return entries
    .flatMap(({ variants }) => variants.flatMap(({ nodes }) => nodes))
    .filter((node): node is Mark => node.kind !== "text" && node.end > node.start)
    .map((node) => ({
      ...node,
      start: node.start - nameLine.length,
      end: node.end - nameLine.length,
    }));
}

export const isValue = ({ kind }: Mark): boolean => kind === "insertion" || kind === "reference";
