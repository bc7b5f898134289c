// A project's strings as the translator's page and its server both see them.
import { isStale } from "../../catalog/analysis/translation.js";
import type { Message, Module } from "../../catalog/model.js";
import type { Entry } from "../../grammar/ast.js";
import {
  essenceOf,
  noteLines,
  oldWordingOf,
  sameWording,
  writtenText,
} from "../../grammar/written.js";
import type { Edit } from "../edits.js";
import { textAt, type Texts } from "../merge.js";
import { ownNotesOf } from "../notes.js";
import { importEdits } from "../po/entry-text.js";
import { translatedTexts } from "../po/slots.js";
import { stateOf, translatable, translationIn } from "../status.js";
import { neededKeys } from "../stubs.js";
import type { Change, InFile, NoteChange } from "./protocol.js";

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

  get inFile(): InFile {
    const { module, message, locale, entry } = this;
    return {
      texts: this.stored,
      notes: ownNotesOf(entry, message),
      wording: this.translatedWording,
      state: stateOf({ module, unreadable: [] }, message, locale),
    };
  }

  /** The translations of this wording that stand under a name which the source no longer has. */
  get formerTexts(): Texts[] {
    const { module, message, locale, wording, fileText } = this;
    const alike = translationIn(module, locale)?.syntax.entries.filter(
      (entry) =>
        entry.name &&
        entry !== this.entry &&
        sameWording(noteLines(entry, "copy").join("\n"), wording),
    );
    return (alike ?? [])
      .filter(
        (entry) => !module.messages.some((own) => own.translations.get(locale)?.entry === entry),
      )
      .map((entry) => [...translatedTexts(fileText, entry, message)]);
  }

  /** The keys of the forms that the language needs. */
  get keys(): string[] {
    return neededKeys(this.message, this.locale).map((keys) => keys.join(" "));
  }

  /** The edits that give the entry these texts and no others. Throws a `Refusal`. */
  editsFor({ texts, wording }: Pick<Change, "texts" | "wording">, notes: NoteChange = {}): Edit[] {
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
    return this.#edits({ ...this.entry!, variants }, given, notes, oldWording);
  }

  /** The edits that leave the translation as it is. */
  noteEditsFor(notes: NoteChange): Edit[] {
    return this.#edits(this.entry!, new Map(), notes, undefined);
  }

  #edits(
    entry: Entry,
    texts: Map<string, string>,
    { notes = [], dropped }: NoteChange,
    oldWording: string | undefined,
  ): Edit[] {
    const arriving = {
      texts,
      notes: [...notes],
      dropped,
      oldWording,
      fuzzy: new Set<string>(),
      guesses: new Map(),
    };
    return importEdits(this.module, this.message, entry, this.fileText, arriving, this.locale);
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
