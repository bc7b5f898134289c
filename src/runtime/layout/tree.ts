// Items with their children, and the guides that show which is whose.
import { selfContained } from "../core.js";
import { Joiner } from "./joiner.js";

/** What stands before an item, before the last of its list, and under each of those. */
export type Guides = readonly [
  branch: string,
  last: string,
  underBranch: string,
  underLast: string,
];

const DEEPEST_TREE = 100;

/** Calls `show` for each item, with what stands before its first line and before its others. With a `separator`, the lines come joined. */
export function tree<Item extends { readonly children?: readonly Item[] | null | undefined }>(
  items: readonly Item[] | null | undefined,
  guides: Guides,
  show: (item: Item, lead: string, under: string) => string | undefined,
  separator?: string,
): (string | undefined)[] {
  if (items == null) return [`${items}`];
  const lines: (string | undefined)[] = [];
  const joiner = separator === undefined ? undefined : new Joiner(separator);
  const ancestors: Item[] = [];
  const add = (siblings: readonly Item[], prefix: string): void => {
    if (ancestors.length >= DEEPEST_TREE)
      throw new RangeError(
        new Set(ancestors).size < ancestors.length
          ? "This tree leads back to itself: an item is among its own children. Leave that child out."
          : `This tree is nested more than ${DEEPEST_TREE} levels deep. Leave out the deeper children.`,
      );
    const [lead, under] = [prefix + guides[0], prefix + guides[2]];
    for (let index = 0; index < siblings.length; index++) {
      const item = siblings[index]!;
      const isLast = index === siblings.length - 1;
      const own = isLast ? prefix + guides[3] : under;
      const line = show(item, isLast ? prefix + guides[1] : lead, own);
      if (!joiner) lines.push(line);
      else if (line !== undefined) joiner.add(line);
      if (!item.children?.length) continue;
      ancestors.push(item);
      add(item.children, own);
      ancestors.pop();
    }
  };
  add(items, "");
  return joiner ? [joiner.text] : lines;
}

/** An item's text behind its guides, which no style of the item reaches. */
export function guided(text: string, lineEnd: string, lead: string, under: string): string {
  return (
    lead +
    (text.includes(lineEnd) ? selfContained(text.split(lineEnd)).join(lineEnd + under) : text)
  );
}
