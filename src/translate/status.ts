import type { LocaleFile, Message, Module, Translation } from "../catalog/model.js";
import { inherits, labelOf } from "../catalog/queries/messages.js";
import { isBlank } from "../grammar/parse-file.js";
import { sameWording } from "../grammar/written.js";
import type { Texts } from "./merge.js";
import { isRemark, isUnsure, ownNotesOf, waitingTextIn } from "./notes.js";
import { sourceTexts, translatedTexts } from "./po/slots.js";

export type State = Exclude<Translation["state"], "inherited"> | "warned";

export interface LocaleStatus extends Readonly<Record<State, number>> {
  readonly locale: string;
  readonly total: number;
  /** The strings that need work, as `module:name`. */
  readonly todo: Readonly<Record<Exclude<State, "translated">, readonly string[]>>;
  /** The strings that ship, and whose translator asks for a second look. */
  readonly unsure: readonly string[];
  /** The strings whose words are the source's. */
  readonly sameAsSource: readonly string[];
  /** The strings that have a text in their notes, which users do not see. */
  readonly drafts: readonly string[];
  /** Questions and answers. */
  readonly notes: readonly { readonly string: string; readonly note: string }[];
}

/** A module with its files that could not be read, by locale. */
export interface LoadedModule {
  readonly module: Module;
  readonly unreadable: readonly string[];
}

/** Empty strings only keep a position, so there is nothing in them to translate. */
export function translatable(module: Module): Message[] {
  return module.messages.filter((message) => !isBlank(message.entry));
}

export function identifierOf(module: Module, message: Message): string {
  return `${module.name}:${labelOf(message)}`;
}

export function translationIn(module: Module, locale: string | undefined): LocaleFile | undefined {
  return module.translations.find((translation) => translation.locale === locale);
}

export function stateOf(
  { module, unreadable }: LoadedModule,
  message: Message,
  locale: string,
): State {
  const { state, entry } = message.translations.get(locale) ?? {};
  if (unreadable.includes(locale)) return "faulty";
  if (state === "translated" && entry && translationIn(module, locale)?.warned.has(entry))
    return "warned";
  if (state === "inherited") return "translated";
  return state ?? (inherits(message, locale) ? "translated" : "missing");
}

/** Whether a string has words, and a form of it says just what the source does. */
export function isSameAsSource(module: Module, message: Message, texts: Texts): boolean {
  const sourceText = sourceTexts(module, message);
  const hasWords = (text: string): boolean =>
    /\p{L}/u.test(text.replace(/\$\$\{.*?\}|\[~.*?\]/g, ""));
  return texts.some(([keys, text]) => sameWording(text, sourceText(keys)) && hasWords(text));
}

export function statusOf(modules: readonly LoadedModule[], locale: string): LocaleStatus {
  const found: Record<State, string[]> = {
    translated: [],
    missing: [],
    stale: [],
    faulty: [],
    warned: [],
  };
  const [unsure, sameAsSource, drafts]: [string[], string[], string[]] = [[], [], []];
  const notes: LocaleStatus["notes"][number][] = [];
  for (const loaded of modules) {
    const { module } = loaded;
    const fileText = translationIn(module, locale)?.file.text ?? "";
    for (const message of translatable(module)) {
      const string = identifierOf(module, message);
      found[stateOf(loaded, message, locale)].push(string);
      const entry = message.translations.get(locale)?.entry;
      if (!entry) continue;
      const own = ownNotesOf(entry, message);
      if (own.some(isUnsure)) unsure.push(string);
      if (own.some(waitingTextIn)) drafts.push(string);
      if (isSameAsSource(module, message, [...translatedTexts(fileText, entry, message)]))
        sameAsSource.push(string);
      notes.push(...own.filter(isRemark).map((note) => ({ string, note })));
    }
  }
  const { translated, ...todo } = found;
  const counts = {
    translated: translated.length,
    missing: todo.missing.length,
    stale: todo.stale.length,
    faulty: todo.faulty.length,
    warned: todo.warned.length,
  };
  return {
    locale,
    total: counts.translated + counts.missing + counts.stale + counts.faulty + counts.warned,
    ...counts,
    todo,
    unsure,
    sameAsSource,
    drafts,
    notes,
  };
}
