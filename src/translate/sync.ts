import { languageName } from "../catalog/locale.js";
import type { LocaleFile, Message, Module } from "../catalog/model.js";
import { checkModule } from "../catalog/module.js";
import type { Code } from "../diagnostics/catalogue.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { CticfError } from "../diagnostics/errors.js";
import { SourceFile } from "../diagnostics/source.js";
import type { Entry } from "../grammar/ast.js";
import { isBlank } from "../grammar/parse-file.js";
import { noteLines, sameWording } from "../grammar/written.js";
import { annotate } from "./annotate.js";
import { applyEdits, type Edit } from "./edits.js";
import { errorsIn } from "./problems.js";
import { translatable } from "./status.js";
import { sourceLines, stubOf } from "./stubs.js";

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
];

/** The module again, with this text as its only translation. */
export function withTranslation(
  module: Module,
  locale: string,
  path: string,
  saved: string,
): Module {
  const options = {
    sourceLocale: module.source.locale,
    locales: undefined,
    theme: module.theme,
    classic: module.classic,
    pseudo: false,
  };
  return checkModule(
    module.name,
    module.source.file,
    new Map([[locale, new SourceFile(path, saved)]]),
    options,
  );
}

/** A new translation file, ready to fill in. */
export function starterFor(module: Module, locale: string): string {
  const advice = module.classic
    ? "Write the translations in the order of the source, between the separators."
    : "Write each translation under its @= lines, which show the source. After a line such as @[one], write on the same line.";
  const header = `${languageName(locale)}. ${advice}\n#\n`;
  return (
    header +
    stubsOf(module, module.messages, locale, { afterSeparator: true, next: undefined }).replace(
      /\n\n$/,
      "\n",
    )
  );
}

interface Gap {
  /** Whether a string may start here without a `$§`. */
  readonly afterSeparator: boolean;
  readonly previous?: Entry | undefined;
  readonly next: Entry | undefined;
}

/** Stubs for a run of messages. Only between two named strings can `$§` be left out. */
function stubsOf(module: Module, messages: readonly Message[], locale: string, gap: Gap): string {
  let text = "";
  let isOpen = gap.afterSeparator;
  let wasNamed = gap.previous?.name !== undefined;
  for (const message of messages) {
    const isNamed = message.name !== undefined;
    if (!isOpen && !(wasNamed && isNamed)) text += "$§\n";
    text += stubOf(module, message, locale);
    [isOpen, wasNamed] = [false, isNamed];
  }
  // Without a `$§`, notes above the next name would join the stub.
  if (!gap.next || (wasNamed && gap.next.name?.start === gap.next.start)) return text;
  return text + (gap.next.name ? "$§\n" : "$§");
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

/** Adds the missing strings after the one that comes before them in the source. */
function additions(
  module: Module,
  translation: LocaleFile,
  matches: ReadonlyMap<Message, Entry>,
): { edits: Edit[]; added: number } {
  const { file, locale, syntax } = translation;
  const matched = new Set(matches.values());
  const entries = syntax.entries.filter(
    (entry, index) =>
      entry.name ||
      entry.notes.length > 0 ||
      matched.has(entry) ||
      index < syntax.entries.length - 1,
  );
  const positions = new Map(entries.map((entry, index) => [entry, index]));
  const runs = new Map<number, Message[]>();
  // An empty string is there to keep the positions of others.
  const countsPositions = translatable(module).some(({ name }) => name === undefined);
  let place = 0;
  let afterUnnamed = 0;
  for (const message of module.messages) {
    const entry = matches.get(message);
    const isFiller =
      message.name === undefined &&
      isBlank(message.entry) &&
      (message === module.messages.at(-1) || !countsPositions);
    if (entry) {
      place = positions.get(entry)! + 1;
      if (!entry.name) afterUnnamed = place;
    } else if (!isFiller) {
      // Named strings may stand in any order, but an unnamed one must follow the unnamed before it.
      const at = message.name === undefined && matched.size > 0 ? afterUnnamed : place;
      if (!runs.has(at)) runs.set(at, []);
      runs.get(at)!.push(message);
    }
  }

  const edits = [...runs].map(([at, messages]): Edit => {
    const [previous, next] = [entries[at - 1], entries[at]];
    const gapEnd = next?.start ?? file.text.length;
    // A stub after a leading `$§` would give the blank above it a position.
    const leadsWithSeparator =
      !previous && file.text.slice(syntax.bodyStart, gapEnd).includes("$§");
    const start = leadsWithSeparator ? syntax.bodyStart : gapEnd;
    const afterSeparator = !previous || file.text.slice(previous.end, start).includes("$§");
    const above = file.text.slice(Math.max(0, start - 2), start);
    const opening =
      start === 0 || above === "\n\n" || (above.endsWith("\n") && (next || !previous))
        ? ""
        : above.endsWith("\n")
          ? "\n"
          : "\n\n";
    const stubs = stubsOf(module, messages, locale, { afterSeparator, previous, next });
    return { start, end: start, text: opening + (next ? stubs : stubs.replace(/\n\n$/, "\n")) };
  });
  return {
    edits,
    added: [...runs.values()].flat().filter((message) => !isBlank(message.entry)).length,
  };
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
