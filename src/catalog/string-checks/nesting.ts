// Circles and sizes that show only when each referenced string is taken in one locale.
import { LIMITS } from "../../diagnostics/limits.js";
import type { Definition, Phrasing } from "../model.js";
import { piecesIn } from "../queries/forms.js";

interface Size {
  readonly strings: number;
  readonly depth: number;
  readonly lists: number;
}

export type NestingFault =
  { readonly circle: string } | { readonly limit: number; readonly what: string };

const SINGLE: Size = { strings: 0, depth: 0, lists: 0 };
const TOO_DEEP = { limit: LIMITS.referenceDepth, what: "strings inside one another" };

function excessOf({ strings, depth, lists }: Size): NestingFault | undefined {
  if (depth > LIMITS.referenceDepth) return TOO_DEEP;
  if (lists > LIMITS.listDepth)
    return { limit: LIMITS.listDepth, what: "lists inside one another" };
  return strings > LIMITS.references
    ? { limit: LIMITS.references, what: "strings inside one string" }
    : undefined;
}

/**
 * The phrasings that cannot be rendered. Each has its fault, or nothing if it only names one that
 * has. `shown` gives a referenced string's phrasing in the locale at hand.
 */
export function nestingFaults(
  phrasings: Iterable<Phrasing>,
  shown: (callee: Definition) => Phrasing,
): Map<Phrasing, NestingFault | undefined> {
  const faults = new Map<Phrasing, NestingFault | undefined>();
  const sizes = new Map<Phrasing, Size>();
  const path: Phrasing[] = [];

  const sizeOf = (phrasing: Phrasing): Size | undefined => {
    if (phrasing.callees.length === 0) return SINGLE;
    if (sizes.has(phrasing) || faults.has(phrasing)) return sizes.get(phrasing);
    if (path.length > LIMITS.referenceDepth) return void faults.set(path[0]!, TOO_DEEP);
    path.push(phrasing);
    let size: Size | undefined = SINGLE;
    for (const { lines } of phrasing.forms) {
      let strings = 0;
      for (const piece of piecesIn(lines)) {
        if (piece.kind !== "reference" || !size) continue;
        const next = shown(piece.callee);
        // Each string of a circle is at fault, since any of them may be the translation that closed it.
        for (const member of path.includes(next) ? path.slice(path.indexOf(next)) : [])
          faults.set(member, { circle: piece.callee.name! });
        const inner = path.includes(next) ? undefined : sizeOf(next);
        strings += 1 + (inner?.strings ?? 0);
        size = inner && {
          strings: Math.max(size.strings, strings),
          depth: Math.max(size.depth, inner.depth + 1),
          lists: Math.max(size.lists, inner.lists + Number(piece.list !== undefined)),
        };
      }
    }
    path.pop();
    const excess = size && excessOf(size);
    if (size && !excess) sizes.set(phrasing, size);
    else faults.set(phrasing, faults.get(phrasing) ?? excess);
    return sizes.get(phrasing);
  };
  for (const phrasing of phrasings) sizeOf(phrasing);
  return faults;
}
