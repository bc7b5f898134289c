import type { Entry, Note, Span, Variant } from "./ast.js";

/** A stretch of an entry as it is written, without the note lines inside it. */
function withoutNotes(text: string, span: Span, notes: readonly Note[]): string {
  let written = "";
  let from = span.start;
  for (const note of notes) {
    if (note.start < span.start || note.end > span.end) continue;
    written += text.slice(from, note.start);
    from = note.end + 1;
  }
  return written + text.slice(from, span.end);
}

export function writtenVariant(text: string, entry: Entry, variant: Variant): string {
  const written = text.slice(variant.body.start, variant.body.end);
  return written.includes("\n@") ? withoutNotes(text, variant.body, entry.notes) : written;
}

/** A string's text with its variant marks: what `@=` lines hold a copy of. */
export function writtenText(text: string, entry: Entry): string {
  const [first] = entry.variants;
  if (!first) return "";
  const span = { start: (first.mark ?? first.body).start, end: entry.variants.at(-1)!.body.end };
  return withoutNotes(text, span, entry.notes);
}

export function noteLines(entry: Entry, kind: Note["kind"]): string[] {
  return entry.notes.filter((note) => note.kind === kind).map((note) => note.text);
}

/** The source text that a stale translation was made from. */
export function oldWordingOf(entry: Entry): string {
  const previous = noteLines(entry, "previous");
  return (previous.length > 0 ? previous : noteLines(entry, "copy")).join("\n");
}

/** Editors trim line ends and compose accents as they please, so those are no part of a wording. */
export function essenceOf(text: string): string {
  const lines = text.normalize().split("\n");
  return lines
    .map((line) => line.trimEnd())
    .join("\n")
    .trim();
}

export function sameWording(a: string, b: string): boolean {
  return a === b || essenceOf(a) === essenceOf(b);
}
