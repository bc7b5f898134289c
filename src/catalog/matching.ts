import type { Reporter } from "../diagnostics/reporter.js";
import { didYouMean } from "../diagnostics/suggest.js";
import type { Entry } from "../grammar/ast.js";
import { isBlank } from "../grammar/parse-file.js";
import type { Message } from "./model.js";
import { indexByName } from "./names.js";
import { headOf } from "./variants.js";

/** A last `$§` leaves an empty string, which one file may have and the other not. */
function countsAgree(a: readonly Entry[], b: readonly Entry[]): boolean {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  if (shorter.length === longer.length) return true;
  const last = shorter.at(-1);
  const endsInFiller = last !== undefined && isBlank(last) && last.notes.length === 0;
  return longer.length === shorter.length + 1 && isBlank(longer.at(-1)!) && !endsInFiller;
}

/** Finds each message's entry in a translation: by name, or by position among the unnamed. */
export function matchEntries(
  messages: readonly Message[],
  entries: readonly Entry[],
  reporter: Reporter,
): { entries: Map<Message, Entry>; miscounted: boolean } {
  const matches = new Map<Message, Entry>();
  const named = indexByName(entries, reporter);
  const unmatched: string[] = [];
  for (const message of messages) {
    if (message.exportName === undefined) continue;
    const entry = named.get(message.exportName);
    if (entry) matches.set(message, entry);
    else unmatched.push(message.name!);
    named.delete(message.exportName);
  }
  for (const entry of named.values()) {
    const name = entry.name!.text;
    reporter.report("translation-unknown", entry.name!, () => ({
      name,
      guess: didYouMean(name, unmatched, (guess) => `@${guess}`),
    }));
  }

  const unnamed = entries.filter((entry) => !entry.name);
  const originals = messages.filter((message) => message.name === undefined);
  const hasNone =
    unnamed.every((entry) => isBlank(entry) && entry.notes.length === 0) && unnamed.length < 2;
  const isMatched =
    !hasNone &&
    countsAgree(
      unnamed,
      originals.map((message) => message.entry),
    );
  const miscounted = !hasNone && !isMatched && (originals.length > 0 || !unnamed.every(isBlank));
  if (isMatched)
    originals.forEach(
      (message, position) => unnamed[position] && matches.set(message, unnamed[position]),
    );
  if (miscounted) {
    const place = headOf(unnamed[originals.length] ?? unnamed.at(-1)!);
    reporter.report("translation-count", place, {
      actual: unnamed.length,
      expected: originals.length,
    });
  }
  return { entries: matches, miscounted };
}
