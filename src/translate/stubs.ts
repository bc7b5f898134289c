import { combinationsOf, keysOf, spellSelector } from "../catalog/analysis/variants.js";
import { isLaidOut } from "../catalog/string-checks/layout.js";
import { categoriesOf, exampleNumbers, isExact, isOptional } from "../catalog/locales/plurals.js";
import type { Message, Module } from "../catalog/model.js";
import { piecesOf } from "../catalog/queries/forms.js";
import { needsNoTranslation } from "../catalog/queries/messages.js";
import { summaryOf } from "../catalog/queries/plain-text.js";
import { LIMITS } from "../diagnostics/limits.js";
import type { Note } from "../grammar/ast.js";
import { isBlank } from "../grammar/parse-file.js";
import { noteLines, writtenText } from "../grammar/written.js";

const NOTE_MARKS: Readonly<Record<Note["kind"], string>> = {
  note: "@#",
  copy: "@=",
  previous: "@!",
};

export function asNotes(kind: Note["kind"], lines: readonly string[]): string[] {
  return lines.map((line) => `${NOTE_MARKS[kind]} ${line}`.trimEnd());
}

function referenceNotes({ source }: Message): string[] {
  const notes = piecesOf(source).flatMap((piece) =>
    piece.kind === "reference"
      ? `@${piece.callee.name} shows${piece.list === undefined ? "" : ", for each item"}: ${summaryOf(piece.callee).trim()}`
      : [],
  );
  return [...new Set(notes)];
}

/** What a translator should know of a string. */
export function notesFor(message: Message): string[] {
  const { width, options, callees } = message.source;
  const notes = noteLines(message.entry, "note");
  if (needsNoTranslation(message)) return [...notes, "It has no words, so it may stay empty."];
  if (width !== undefined && !isLaidOut(options))
    notes.push(`Lines are at most ${width} columns wide.`);
  if (options.isTitled) notes.push("The first line is the title of a box.");
  if (options.isHeaded) notes.push("The first row holds the headings of a table.");
  if (options.columns !== undefined)
    notes.push("Two spaces start a new column. The program lines the columns up.");
  return callees.length > 0 ? [...notes, ...referenceNotes(message)] : notes;
}

export function sourceLines(module: Module, message: Message): string[] {
  return writtenText(module.source.file.text, message.entry).split("\n");
}

/** The variants that a language needs: those of the source, with its own plural categories. */
export function neededKeys({ entry, source }: Message, locale: string): string[][] {
  const needed = new Map<string, string[]>();
  for (const variant of entry.variants) {
    const sourceKeys = keysOf(variant, source.selectors);
    const lists = source.selectors.map(({ kind }, position) => {
      const key = sourceKeys[position]!;
      return kind === "select" || isExact(key) ? [key] : [...categoriesOf(locale, kind).keys()];
    });
    // Each list ends in the most general key, which a cut must keep.
    const combinations = combinationsOf(lists.map((keys) => keys.toReversed())).reverse();
    for (const keys of combinations) needed.set(keys.join(" "), keys);
  }
  return [...needed.values()].slice(-LIMITS.variants);
}

/** A function that tells when a variant with plural categories shows, as in `count = 2, 3, 4`. */
export function keyDescriber(
  { source }: Message,
  locale: string,
): (keys: readonly string[]) => string {
  const descriptions = source.selectors.map(({ kind, key }, position) => {
    const taken = new Set(source.forms.map(({ keys }) => keys[position]));
    const rows = [...(kind === "select" ? [] : categoriesOf(locale, kind))].map(
      ([category, numbers]) => {
        const free = numbers.filter((number) => !taken.has(String(number)));
        const reached = free.length > 0 ? free : numbers;
        const examples = exampleNumbers(reached);
        const remark = isOptional(reached) ? " (may stay empty)" : "";
        return [
          category,
          examples && `${typeof key === "number" ? "number" : key} = ${examples}${remark}`,
        ] as const;
      },
    );
    return new Map(rows);
  });
  return (keys) =>
    descriptions.flatMap((byKey, position) => byKey.get(keys[position]!) || []).join("; ");
}

/** An empty line for each variant that the language needs, but for those with `written` keys. */
export function variantStubs(
  message: Message,
  locale: string,
  written: readonly string[] = [],
): string[] {
  if (message.source.selectors.length === 0) return [];
  const describe = keyDescriber(message, locale);
  return neededKeys(message, locale).flatMap((keys) => {
    const [label, examples] = [keys.join(" "), describe(keys)];
    if (written.includes(label)) return [];
    return [...(examples ? asNotes("note", [`${label}: ${examples}`]) : []), `@[${label}] `];
  });
}

export function nameLineOf({ name, source }: Message): string {
  return [`@${name}`, ...source.selectors.map(spellSelector)].join(" ");
}

/** A string ready to be translated, ending in a blank line. Classic files have no notes. */
export function stubOf(module: Module, message: Message, locale: string): string {
  const lines = message.name === undefined ? [] : [nameLineOf(message)];
  if (!module.classic && !isBlank(message.entry)) {
    lines.push(
      ...asNotes("note", notesFor(message)),
      ...asNotes("copy", sourceLines(module, message)),
    );
    lines.push(...variantStubs(message, locale));
  }
  return `${[...lines, ...(message.source.selectors.length ? [] : [""])].join("\n")}\n\n`;
}
