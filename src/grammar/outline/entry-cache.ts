import type { Report, Reporter } from "../../diagnostics/reporter.js";
import type { Entry, Span } from "../ast.js";

/** One string's text as it was parsed. It is the same object for as long as the text stays. */
export interface Parsed {
  readonly text: string;
  readonly isRaw: boolean;
  readonly warnings: readonly Report[];
  /** Where it last stood. */
  entry: Entry;
}

/** A copy of a syntax tree that stands `distance` further on. Ids are offsets too. */
function moved<Node>(node: Node, distance: number): Node {
  if (Array.isArray(node))
    return (node.length ? node.map((item) => moved(item, distance)) : node) as Node;
  const copy = { ...node } as Record<string, unknown>;
  for (const key in copy) {
    const value = copy[key];
    if (typeof value === "object") copy[key] = moved(value, distance);
    else if (key === "start" || key === "end" || key === "id")
      copy[key] = (value as number) + distance;
  }
  return copy as Node;
}

/** Lets a file's next version reuse the strings that did not change. Those with errors are parsed anew. */
export class EntryCache {
  readonly #byText = new Map<string, Parsed>();
  readonly #byEntry = new Map<Entry, Parsed>();
  #previous: ReadonlyMap<string, Parsed> | undefined;

  constructor(previous?: EntryCache) {
    this.#previous = previous && previous.#byText;
  }

  /** Lets go of the version before, once this one is parsed. */
  settle(): void {
    this.#previous = undefined;
  }

  identityOf(entry: Entry): Parsed | undefined {
    return this.#byEntry.get(entry);
  }

  entryAt(
    { start, end }: Span,
    isNamed: boolean,
    inheritsRaw: ((name: string) => boolean) | undefined,
    reporter: Reporter,
    read: () => Entry,
  ): Entry {
    const text = reporter.source.text.slice(start, end);
    const isRaw = ({ name }: Entry): boolean => !!name && !!inheritsRaw?.(name.text);
    let parsed = this.#previous?.get(text);
    if (parsed && !!parsed.entry.name === isNamed && parsed.isRaw === isRaw(parsed.entry)) {
      reporter.replay(parsed.warnings, start);
      if (parsed.entry.start !== start)
        parsed.entry = moved(parsed.entry, start - parsed.entry.start);
    } else {
      const count = reporter.count;
      const entry = read();
      if (entry.faulty) return entry;
      // In V8 a substring keeps its whole file in memory. Strings from later saves are copied, so that those files can be freed.
      const kept = this.#previous ? structuredClone({ text, entry }) : { text, entry };
      parsed = { ...kept, isRaw: isRaw(entry), warnings: reporter.since(count, start) };
    }
    this.#byText.set(parsed.text, parsed);
    this.#byEntry.set(parsed.entry, parsed);
    return parsed.entry;
  }
}
