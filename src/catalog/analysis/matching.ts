import type { Reporter } from "../../diagnostics/reporter.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import type { Entry } from "../../grammar/ast.js";
import { isBlank } from "../../grammar/parse-file.js";
import type { Placed } from "../model.js";
import { headOf } from "./variants.js";

/** A last `$§` leaves an empty string, which one file may have and the other not. */
function countsAgree(a: readonly Entry[], b: readonly Entry[]): boolean {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  if (shorter.length === longer.length) return true;
  const last = shorter.at(-1);
  const endsInFiller = last !== undefined && isBlank(last) && last.notes.length === 0;
  return longer.length === shorter.length + 1 && isBlank(longer.at(-1)!) && !endsInFiller;
}

export interface Matches {
  /** One for each of the source's strings. */
  readonly entries: readonly (Entry | undefined)[];
  /** The translation's own private strings, by export name. */
  readonly own: ReadonlyMap<string, Entry>;
  readonly miscounted: boolean;
}

/** Finds each source string's entry in a translation: by name, or by position among the unnamed. */
export function matchEntries(
  strings: readonly Placed[],
  all: readonly Entry[],
  named: ReadonlyMap<string, Entry>,
  reporter: Reporter,
): Matches {
  const unnamed = all.filter((entry) => !entry.name);
  const originals = strings.filter(({ entry }) => !entry.name).map(({ entry }) => entry);
  const hasNone =
    unnamed.every((entry) => isBlank(entry) && entry.notes.length === 0) && unnamed.length < 2;
  const isMatched = !hasNone && countsAgree(unnamed, originals);
  const miscounted = !hasNone && !isMatched && (originals.length > 0 || !unnamed.every(isBlank));
  if (miscounted) {
    const place = headOf(unnamed[originals.length] ?? unnamed.at(-1)!);
    reporter.report("translation-count", place, {
      actual: unnamed.length,
      expected: originals.length,
    });
  }

  let position = 0;
  const isUnique = named.size === all.length;
  const entries = strings.map(({ definition: { name, exportName } }, index) => {
    if (exportName === undefined) return isMatched ? unnamed[position++] : undefined;
    return isUnique && all[index]?.name!.text === name ? all[index] : named.get(exportName);
  });
  const own = new Map<string, Entry>();
  // Most files have the source's names in its order, and then none is left over.
  if (all.length === entries.length && all.every((entry, index) => entry === entries[index]))
    return { entries, own, miscounted };
  const matched = new Set(entries);
  const unmatched = strings.flatMap(({ definition }, index) =>
    entries[index] ? [] : (definition.name ?? []),
  );
  for (const [exportName, entry] of named) {
    if (matched.has(entry)) continue;
    const name = entry.name!.text;
    if (entry.name!.options?.isPrivate) own.set(exportName, entry);
    else
      reporter.report("translation-unknown", entry.name!, () => ({
        name,
        guess: didYouMean(name, unmatched, (guess) => `@${guess}`),
      }));
  }
  return { entries, own, miscounted };
}
