import { checkModule, optionsOf } from "../catalog/analysis/module.js";
import { languageName } from "../catalog/locales/tags.js";
import type { LocaleFile, Message, Module } from "../catalog/model.js";
import type { Code } from "../diagnostics/catalogue.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { CticfError } from "../diagnostics/errors.js";
import { SourceFile } from "../diagnostics/source.js";
import type { Entry } from "../grammar/ast.js";
import { isBlank } from "../grammar/parse-file.js";
import { noteLines, sameWording } from "../grammar/written.js";
import { additions, stubsOf } from "./additions.js";
import { annotate } from "./annotate.js";
import { applyEdits, type Edit } from "./edits.js";
import { errorsIn } from "./problems.js";
import { sourceLines } from "./stubs.js";

export interface Synced {
  /** As it is to be saved. */
  readonly text: string;
  readonly added: number;
  readonly marked: number;
}

/** Errors that a change to the source causes. Sync is how a translator learns of that change. */
const FROM_THE_SOURCE: readonly Code[] = [
  "insertion-unknown",
  "format-mismatch",
  "translation-count",
  "variant-without-selector",
  "variant-key-count",
  "fill-without-width",
  "reference-unknown",
  "reference-rename",
  "reference-positional",
  "insertion-optional",
  "insertion-untrusted",
];

/** The module again, with this text as its only translation. */
export function withTranslation(
  module: Module,
  locale: string,
  path: string,
  saved: string,
): Module {
  return checkModule(
    module.name,
    module.source.file,
    new Map([[locale, new SourceFile(path, saved)]]),
    optionsOf(module),
    module,
  );
}

/** A new translation file, ready to fill in. */
export function starterFor(module: Module, locale: string): string {
  const advice = module.classic
    ? "Write the translations in the order of the source, between the separators."
    : "Write each translation under its @= lines, which show the source. After a line such as @[one], write on the same line.";
  const header = `${languageName(locale)}. ${advice}\n#\n`;
  return header + stubsOf(module, module.messages, locale);
}

/** Each message's entry. Where the unnamed strings no longer count up, their `@=` copies place them. */
function align(module: Module, { locale, syntax }: LocaleFile): Map<Message, Entry> | undefined {
  const matches = new Map<Message, Entry>();
  for (const message of module.messages) {
    const entry = message.translations.get(locale)?.entry;
    if (entry) matches.set(message, entry);
  }
  const originals = module.messages.filter((message) => message.name === undefined);
  if (originals.some((message) => matches.has(message))) return matches;

  const unnamed = syntax.entries.filter(
    (entry) => !entry.name && (!isBlank(entry) || entry.notes.length > 0),
  );
  let position = 0;
  for (const entry of unnamed) {
    const copy = noteLines(entry, "copy").join("\n");
    while (
      position < originals.length &&
      !(copy && sameWording(copy, sourceLines(module, originals[position]!).join("\n")))
    )
      position++;
    if (position === originals.length) return undefined;
    matches.set(originals[position++]!, entry);
  }
  return matches;
}

/** Brings a translation's saved text up to date. Throws a `CticfError` where it must be left alone. */
export function syncTranslation(module: Module, translation: LocaleFile, saved: string): Synced {
  const { file, locale } = translation;
  const errors = errorsIn(module, file.path);
  const matches = align(module, translation);
  const isBlocking = ({ code }: Diagnostic): boolean => !FROM_THE_SOURCE.includes(code);
  if (!matches || errors.some(isBlocking)) throw new CticfError(errors);

  const { edits, added } = additions(module, translation, matches);
  let marked = 0;
  // A stub goes before the notes of the string that follows it, and after those of the one before.
  const annotations = [...matches].flatMap(([message, entry]) => {
    const annotation = annotate(module, message, entry, file.text, locale);
    if (annotation.marked) marked++;
    return annotation.edits.map((edit) => ({ edit, isAtStart: edit.start === entry.start }));
  });
  const pick = (atStart: boolean): Edit[] =>
    annotations.filter(({ isAtStart }) => isAtStart === atStart).map(({ edit }) => edit);
  const text = applyEdits(saved, [...pick(false), ...edits, ...pick(true)]);

  // A first name turns a file's other `@` lines into errors, for one.
  const after =
    text === saved ? errors : errorsIn(withTranslation(module, locale, file.path, text), file.path);
  if (after.some((error) => isBlocking(error) || error.code === "translation-count"))
    throw new CticfError(errors.length > 0 ? errors : after);
  return { text, added, marked };
}
