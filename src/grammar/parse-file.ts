import type { IToken } from "chevrotain";
import { LIMITS } from "../diagnostics/limits.js";
import type { Reporter } from "../diagnostics/reporter.js";
import type { Entry, Note, ResourceFile, Span, Variant } from "./ast.js";
import { spanOf, wordsIn } from "./lexing.js";
import { settleAtLines } from "./outline/at-lines.js";
import { reportConflicts } from "./outline/conflict-markers.js";
import type { EntryCache } from "./outline/entry-cache.js";
import { findBodyStart } from "./outline/header.js";
import { readNameLine } from "./outline/name-line.js";
import { OutlineParser, type Segment, type Section } from "./outline/parser.js";
import { classicOutlineLexer, NoteLine, outlineLexer } from "./outline/tokens.js";
import { parseText, type Dialect } from "./text/parse-text.js";

export interface ParseOptions {
  readonly classic?: boolean | undefined;
  /** A translation inherits `raw` from its source string. */
  readonly inheritsRaw?: ((name: string) => boolean) | undefined;
  /** A translation has names where its source does. */
  readonly expectsNames?: boolean | undefined;
  readonly entryCache?: EntryCache | undefined;
}

interface Context extends ParseOptions {
  readonly reporter: Reporter;
  /** The offset in the file that token offsets count from. */
  readonly base: number;
  /** Offsets of errors that were reported before the entries were built, last first. */
  readonly faults: number[];
  marks: number;
}

const NOTE_KINDS: Readonly<Record<string, Note["kind"]>> = {
  "#": "note",
  "=": "copy",
  "!": "previous",
};
const NO_NOTES: readonly Note[] = [];
let parser: OutlineParser | undefined;

export function parseFile(reporter: Reporter, options: ParseOptions = {}): ResourceFile {
  const { path, text } = reporter.source;
  const base = findBodyStart(reporter, options.classic ?? false);
  const { tokens } = (options.classic ? classicOutlineLexer : outlineLexer)().tokenize(
    text.slice(base),
  );
  const faults = settleAtLines(tokens, base, options.expectsNames ?? false, reporter).reverse();

  parser ??= new OutlineParser();
  parser.input = tokens;
  const segments = parser.file();
  parser.input = [];

  if (
    segments.reduce((count, segment) => count + (segment.named.length || 1), 0) >
    LIMITS.stringsPerFile
  ) {
    reporter.exceeded({ start: base, end: base }, LIMITS.stringsPerFile, "strings in a file");
    return { path, bodyStart: base, entries: [] };
  }
  const context: Context = { ...options, reporter, base, faults, marks: 0 };
  const entries = entriesOf(segments, context);
  if (context.marks <= LIMITS.marksPerFile)
    return { path, bodyStart: base, entries: withConflicts(entries, context) };
  reporter.exceeded({ start: base, end: base }, LIMITS.marksPerFile, "marks in a file");
  return { path, bodyStart: base, entries: [] };
}

function withConflicts(entries: Entry[], { reporter, inheritsRaw }: Context): Entry[] {
  const indexAt = ({ start }: Span): number =>
    entries.findLastIndex((entry) => entry.start <= start);
  const markers = reportConflicts(reporter, (marker) => {
    const name = entries[indexAt(marker)]?.name;
    return !!name && (name.raw || !!inheritsRaw?.(name.text));
  });
  for (const index of markers.map(indexAt))
    if (index >= 0) entries[index] = { ...entries[index]!, faulty: true };
  return entries;
}

function entriesOf(segments: readonly Segment[], context: Context): Entry[] {
  const entries: Entry[] = [];
  for (const { lead, named, separator } of segments) {
    const start = separator ? spanOf(separator, context.base).end : context.base;
    if (named.length === 0) entries.push(entryOf([lead], NO_NOTES, start, context));
    named.forEach((sections, index) => {
      const above = index === 0 ? notesOf([lead], context) : NO_NOTES;
      const first = above[0]?.start ?? context.base + sections[0]!.opener!.startOffset;
      entries.push(entryOf(sections, above, first, context));
    });
  }
  // Blank space around the `$§` of named strings is no string.
  const isFiller = (entry: Entry): boolean =>
    !entry.name && isBlank(entry) && entry.notes.length === 0;
  if (
    entries.every((entry) => entry.name || isFiller(entry)) &&
    entries.some((entry) => entry.name)
  ) {
    return entries.filter((entry) => entry.name);
  }
  if (entries.at(-2)?.name && isFiller(entries.at(-1)!)) entries.pop();
  return entries;
}

export function isBlank(entry: Entry): boolean {
  return entry.variants.every(({ body }) => body.start === body.end);
}

function notesOf(sections: readonly Section[], { base }: Context): readonly Note[] {
  let notes: Note[] | undefined;
  for (const section of sections) {
    for (const token of section.tokens) {
      if (token.tokenType !== NoteLine) continue;
      const text = token.image.slice(2).replace(/^ /, "").trimEnd();
      const { start, end } = spanOf(token, base);
      (notes ??= []).push({ kind: NOTE_KINDS[token.image[1]!]!, text, start, end });
    }
  }
  return notes ?? NO_NOTES;
}

function entryOf(
  sections: readonly Section[],
  above: readonly Note[],
  start: number,
  context: Context,
): Entry {
  const { reporter, base, faults, entryCache, inheritsRaw } = context;
  const last = sections.at(-1)!;
  const lastToken = last.tokens.at(-1) ?? last.opener;
  const end = lastToken ? spanOf(lastToken, base).end : start;
  const read = (): Entry => readEntry(sections, above, { start, end }, context);
  const hasFault = faults.length > 0 && faults.at(-1)! < end;
  const isNamed = sections[0]!.opener !== undefined;
  const entry =
    entryCache && !hasFault
      ? entryCache.entryAt({ start, end }, isNamed, inheritsRaw, reporter, read)
      : read();
  for (const { nodes } of entry.variants) context.marks += nodes.length;
  return entry;
}

function readEntry(
  sections: readonly Section[],
  above: readonly Note[],
  { start, end }: Span,
  context: Context,
): Entry {
  const { reporter, base, faults } = context;
  const errorsBefore = reporter.errorCount;
  const opener = sections[0]!.opener;
  const name = opener && readNameLine(opener.image, base + opener.startOffset, reporter);
  const raw = name && (name.raw || context.inheritsRaw?.(name.text));
  const dialect: Dialect = context.classic ? "classic" : raw ? "raw" : "markup";

  const variants: Variant[] = [];
  if (end - start > LIMITS.stringLength) {
    reporter.exceeded({ start, end }, LIMITS.stringLength, "characters in a string");
  } else if (sections.length > LIMITS.variants + 1) {
    reporter.exceeded({ start, end }, LIMITS.variants, "variants in a string");
  } else {
    sections.forEach((section, index) => {
      const body = bodyOf(section, name !== undefined, index > 0, end, context);
      if (index === 0 && sections.length > 1) {
        if (body.end > body.start) reporter.report("variant-text-before", body, {});
        return;
      }
      const mark = index > 0 ? markOf(section.opener!, base) : undefined;
      const nodes = context.marks > LIMITS.marksPerFile ? [] : parseText(body, dialect, reporter);
      variants.push({ mark, body, nodes });
    });
  }

  let faulty = reporter.errorCount > errorsBefore;
  for (; faults.length > 0 && faults.at(-1)! < end; faults.pop()) faulty = true;
  const own = notesOf(sections, context);
  return { name, notes: above.length ? [...above, ...own] : own, variants, faulty, start, end };
}

/** The section's text without blank ends. A named string keeps the indentation of a line of its own. */
function bodyOf(
  section: Section,
  named: boolean,
  isVariant: boolean,
  fallback: number,
  context: Context,
): Span {
  const hasText = (token: IToken): boolean =>
    token.tokenType !== NoteLine && token.image.trim() !== "";
  const first = section.tokens.find(hasText);
  if (!first) {
    const at = isVariant ? spanOf(section.opener!, context.base).end : fallback;
    return { start: at, end: at };
  }
  const last = section.tokens.findLast(hasText)!;
  const { text } = context.reporter.source;
  let start = spanOf(first, context.base).end - first.image.trimStart().length;
  if (named) {
    const lineStart = text.lastIndexOf("\n", start) + 1;
    if (lineStart > context.base + section.opener!.startOffset) start = lineStart;
  }
  return { start, end: context.base + last.startOffset + last.image.trimEnd().length };
}

function markOf(token: IToken, base: number): Variant["mark"] {
  const { start, end } = spanOf(token, base);
  return { start, end, keys: wordsIn(token.image.slice(2, -1), start + 2, /\S+/g) };
}
