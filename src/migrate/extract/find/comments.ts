// The comments by which a developer forces or forbids a move.
import type { CodeFile, Path } from "../../code/source-files.js";

export type Order = "ignore" | "extract";

const ORDER = /\bcticf-(ignore-file|ignore|extract)\b/;

/** A comment holds for its own line, or if it stands alone for the line or statement that follows. */
export function ordersIn({ comments, text }: CodeFile): (path: Path) => Order | undefined {
  const byLine = new Map<number, Order>();
  for (const { value, start, loc } of comments) {
    const order = ORDER.exec(value)?.[1];
    if (order === "ignore-file") return () => "ignore";
    const isAlone = /^[\s{]*$/.test(text.slice(start! - loc!.start.column, start));
    if (order) byLine.set(loc!.end.line + Number(isAlone), order as Order);
  }
  if (byLine.size === 0) return () => undefined;
  return (path) => {
    const outer = path.find((own) => own.isStatement() || byLine.has(own.node.loc!.start.line));
    return byLine.get(outer?.node.loc!.start.line ?? 0) ?? byLine.get(path.node.loc!.end.line);
  };
}
