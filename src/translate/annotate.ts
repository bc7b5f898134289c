import type { Message, Module } from "../catalog/model.js";
import type { Entry, Note } from "../grammar/ast.js";
import { isBlank } from "../grammar/parse-file.js";
import { noteLines, sameWording } from "../grammar/written.js";
import type { Edit } from "./edits.js";
import { asNotes, notesFor, sourceLines, variantStubs } from "./stubs.js";

export interface Annotation {
  readonly edits: readonly Edit[];
  /** Whether the source has changed under a translation. */
  readonly marked: boolean;
}

/** Refreshes a translated string's copy of its source, keeping the old wording on `@!` lines. */
export function annotate(
  module: Module,
  message: Message,
  entry: Entry,
  text: string,
  locale: string,
): Annotation {
  const copies = entry.notes.filter((note) => note.kind === "copy");
  const old = copies.map((note) => note.text);
  const current = sourceLines(module, message);
  const isCurrent = sameWording(old.join("\n"), current.join("\n"));
  const needsNoCopy = isBlank(message.entry) && copies.length === 0;
  if (module.classic || isCurrent || needsNoCopy) return { edits: [], marked: false };

  const known = noteLines(entry, "note");
  const marked = copies.length > 0 && !isBlank(entry);
  // The first old wording is the one that the translation was made from, so it stays.
  const isFirstChange = marked && noteLines(entry, "previous").length === 0;
  // What stands on an `@=` line may be a translation that was typed in the wrong place.
  const replaced = isFirstChange ? [] : old.filter((line) => line && !current.includes(line));
  const notes = [...notesFor(message), ...replaced.map((line) => `Was after @=: ${line}`)];
  const lines = [
    ...asNotes(
      "note",
      notes.filter((note) => !known.includes(note)),
    ),
    ...asNotes("copy", current),
    ...asNotes("previous", isFirstChange ? old : []),
  ];
  if (entry.name && isBlank(entry) && !entry.variants[0]?.mark)
    lines.push(...variantStubs(message, locale));
  if (copies.length > 0) return { edits: replaceCopy(entry, lines), marked };

  const block = lines.join("\n");
  const textStart = (entry.variants[0]!.mark ?? entry.variants[0]!.body).start;
  const above = Math.max(
    entry.name?.end ?? -1,
    entry.notes.findLast((note) => note.end <= textStart)?.end ?? -1,
  );
  if (above >= 0) return { edits: [{ start: above, end: above, text: `\n${block}` }], marked };
  const opening = textStart === 0 || text[textStart - 1] === "\n" ? "" : "\n";
  return { edits: [{ start: textStart, end: textStart, text: `${opening}${block}\n` }], marked };
}

/** Puts lines in the place of an entry's `@=` lines. */
export function replaceCopy({ notes }: Entry, lines: readonly string[]): Edit[] {
  const [first, ...rest] = notes.filter((note) => note.kind === "copy");
  const replacement = first ? [{ start: first.start, end: first.end, text: lines.join("\n") }] : [];
  return [...replacement, ...rest.map(removalOf)];
}

/** Takes a note out, with the line feed before it. */
export function removalOf({ start, end }: Note): Edit {
  return { start: Math.max(start - 1, 0), end, text: "" };
}
