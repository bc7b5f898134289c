// A project's strings as the translator's page and its server both see them.
import { isStale } from "../../catalog/build/translation.js";
import type { Message, Module } from "../../catalog/model.js";
import type { Entry, Note } from "../../grammar/ast.js";
import { essenceOf, oldWordingOf, sameWording, writtenText } from "../../grammar/written.js";
import { removalOf } from "../annotate.js";
import type { Edit } from "../edits.js";
import { importEdit } from "../po/entry-text.js";
import { translatedTexts } from "../po/slots.js";
import { translatable, translationIn } from "../status.js";
import { neededKeys } from "../stubs.js";
import type { Change, Texts } from "./protocol.js";

export const textAt = (texts: Texts, keys: string): string =>
  texts.find(([own]) => own === keys)?.[1] ?? "";

export function sameTexts(a: Texts, b: Texts): boolean {
  return [...a, ...b].every(([keys]) => textAt(a, keys).trimEnd() === textAt(b, keys).trimEnd());
}

const DRAFT_NOTE = /^Draft(?: \[([^\]]*)\])?: ("(?:[^"\\]|\\["\\nrtbf]|\\u[\da-f]{4})*")$/;
const isDraftNote = ({ kind, text }: Note): boolean =>
  kind === "note" && DRAFT_NOTE.test(text.replaceAll("\t", " "));

/** One source string, with its translation in one locale. */
export class TranslatedString {
  readonly module: Module;
  readonly message: Message;
  readonly locale: string;

  constructor(module: Module, message: Message, locale: string) {
    this.module = module;
    this.message = message;
    this.locale = locale;
  }

  get entry(): Entry | undefined {
    return this.message.translations.get(this.locale)?.entry;
  }

  get fileText(): string {
    return translationIn(this.module, this.locale)?.file.text ?? "";
  }

  /** The source's text. */
  get wording(): string {
    return writtenText(this.module.source.file.text, this.message.entry);
  }

  /** The source's text as it was when the translation was made. */
  get translatedWording(): string {
    const { entry, message, module } = this;
    return entry && isStale(entry, message, module.source.file)
      ? oldWordingOf(entry)
      : this.wording;
  }

  get stored(): Texts {
    return this.entry ? [...translatedTexts(this.fileText, this.entry, this.message)] : [];
  }

  /** The text that waits in the file's notes, if any. */
  get draft(): Texts | undefined {
    const notes = this.entry?.notes.filter(isDraftNote) ?? [];
    if (notes.length === 0) return undefined;
    return notes.map(({ text }) => {
      const [, keys = "", quoted] = DRAFT_NOTE.exec(text.replaceAll("\t", " "))!;
      return [keys, JSON.parse(quoted!) as string];
    });
  }

  /** The keys of the forms that the language needs. */
  get keys(): string[] {
    return neededKeys(this.message, this.locale).map((keys) => keys.join(" "));
  }

  /** The edits that give the entry these texts, and end its draft. Throws a `Refusal`. */
  editsFor({ texts, wording }: Pick<Change, "texts" | "wording">): Edit[] {
    const { stored, keys: needed } = this;
    // A space after the last word is one that the translator is about to write on from.
    const given = new Map(texts.map(([keys, text]) => [keys, text.trimEnd()]));
    for (const [keys] of stored) given.set(keys, given.get(keys) ?? "");
    for (const [keys, text] of given) if (!text && !textAt(stored, keys)) given.delete(keys);
    const variants = this.entry!.variants.filter(({ mark }) => {
      const keys = mark?.keys.map((key) => key.text).join(" ");
      return keys === undefined || needed.includes(keys) || given.get(keys) !== "";
    });
    const oldWording = sameWording(wording, this.wording) ? undefined : wording;
    return this.#edits({ ...this.entry!, variants }, given, [], oldWording);
  }

  /** The edits that keep these texts in notes, and leave the translation as it is. */
  draftEditsFor(texts: Texts): Edit[] {
    const notes = texts
      .filter(([, text]) => text)
      .map(([keys, text]) => `Draft${keys && ` [${keys}]`}: ${JSON.stringify(text)}`);
    return this.#edits(this.entry!, new Map(), notes, undefined);
  }

  #edits(
    entry: Entry,
    texts: Map<string, string>,
    notes: string[],
    oldWording: string | undefined,
  ): Edit[] {
    const edit = importEdit(
      this.module,
      this.message,
      { ...entry, notes: entry.notes.filter((note) => !isDraftNote(note)) },
      this.fileText,
      { texts, notes, oldWording, fuzzy: new Set(), guesses: new Map() },
      this.locale,
    );
    return edit ? [edit] : entry.notes.filter(isDraftNote).map(removalOf);
  }
}

/** By ids that last: an unnamed string's place may shift, so its wording stands for it. */
export function stringsOf(
  modules: readonly Module[],
  locale: string,
): Map<string, TranslatedString> {
  const strings = new Map<string, TranslatedString>();
  const twins = new Map<string, number>();
  for (const module of modules) {
    for (const message of translatable(module)) {
      const string = new TranslatedString(module, message, locale);
      const id = `${module.name}:${message.name ?? `"${essenceOf(string.wording)}"`}`;
      const earlier = twins.get(id) ?? 0;
      twins.set(id, earlier + 1);
      strings.set(earlier ? `${id} ${earlier}` : id, string);
    }
  }
  return strings;
}
