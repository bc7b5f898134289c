// Strings as PO entries.
import { isStale } from "../../catalog/analysis/translation.js";
import { keysOf } from "../../catalog/analysis/variants.js";
import { gettextSpelling } from "../../catalog/locales/tags.js";
import type { Message, Module } from "../../catalog/model.js";
import { isBlank } from "../../grammar/parse-file.js";
import { oldWordingOf } from "../../grammar/written.js";
import type { Texts } from "../merge.js";
import { ownNotesOf } from "../notes.js";
import { identifierOf, translationIn } from "../status.js";
import { keyDescriber, neededKeys, notesFor } from "../stubs.js";
import { baseNotes, digest, ORIGIN_HEADER, STALE } from "./bases.js";
import { carriedOptions } from "./options.js";
import { keysByForm, pluralFormsHeader } from "./plural-forms.js";
import {
  catchAllOf,
  isGettextPlural,
  OPTIONS_MARK,
  sourceTexts,
  translatedTexts,
} from "./slots.js";
import type { PoEntry } from "./syntax.js";
import { weblateFlags } from "./weblate.js";

/** A string's translation, as its entries are to carry it. */
export interface Outgoing {
  readonly texts: ReadonlyMap<string, string>;
  /** The source text that it was made from, if that has changed. */
  readonly oldWording?: string | undefined;
  /** Its own layout options, as they are written. */
  readonly options?: string | undefined;
  readonly notes?: readonly string[];
  /** What a translator has done to it since it came from the file. */
  readonly work?: {
    /** The keys of the forms that changed, and the notes that were added. */
    readonly keys: readonly string[];
    readonly notes: readonly string[];
    readonly base: Texts;
    readonly dropped: readonly string[];
  };
}

/** What a locale's file says for a message. */
export function outgoingOf(module: Module, message: Message, locale: string | undefined): Outgoing {
  const file = translationIn(module, locale)?.file;
  const entry = locale === undefined ? undefined : message.translations.get(locale)?.entry;
  if (!file || !entry) return { texts: new Map() };
  const stale = !isBlank(entry) && isStale(entry, message, module.source.file);
  return {
    texts: translatedTexts(file.text, entry, message),
    oldWording: stale ? oldWordingOf(entry) : undefined,
    options: carriedOptions(file.text, entry, message),
    notes: ownNotesOf(entry, message),
  };
}

const pluralForms = new Map<string | undefined, readonly string[]>([[undefined, ["one", "other"]]]);

/** The category of each of a language's gettext forms. */
function pluralFormsOf(locale: string | undefined): readonly string[] {
  if (!pluralForms.has(locale)) {
    const forms = keysByForm(pluralFormsHeader(locale!), locale!)!;
    pluralForms.set(
      locale,
      forms.map(([category]) => category ?? "other"),
    );
  }
  return pluralForms.get(locale)!;
}

/** A message's entries. Without a locale they are the template's. */
export function messageEntries(
  module: Module,
  message: Message,
  locale: string | undefined,
  { texts, oldWording, options, notes: ownNotes = [], work }: Outgoing,
): PoEntry[] {
  const catchAll = catchAllOf(message);
  const whole = texts.get(catchAll)?.startsWith(OPTIONS_MARK) ? texts.get(catchAll) : undefined;
  const sourceText = sourceTexts(module, message);
  const describe = locale === undefined ? undefined : keyDescriber(message, locale);
  const notes = notesFor(message);

  const make = (suffix: string, keys: readonly string[], plural: boolean): PoEntry => {
    const context = identifierOf(module, message) + suffix;
    const given = keys.map((key) => (whole ? (suffix ? "" : whole) : (texts.get(key) ?? "")));
    const isFuzzy = oldWording !== undefined && given.some(Boolean);
    const comments = suffix ? [] : [...(options ? [OPTIONS_MARK + options] : []), ...ownNotes];
    const untouched = keys.filter((key, form) => given[form] && !work?.keys.includes(key));
    const bases = baseNotes({
      was: [
        ...untouched.map((key) => digest(key, whole ?? texts.get(key)!)),
        ...comments.filter((note) => !work?.notes.includes(note)).map((note) => digest(note)),
        ...(isFuzzy ? [STALE] : []),
      ],
      after: suffix ? [] : (work?.base.map((form) => digest(...form)) ?? []),
      drops: suffix ? [] : (work?.dropped.map((note) => digest(note)) ?? []),
    });
    const hints = keys.flatMap((key) => {
      const examples = describe?.(key.split(" "));
      return examples ? [`${key}: ${examples}`] : [];
    });
    return {
      context,
      id: sourceText(plural ? "one" : keys[0]!),
      plural: plural ? sourceText("other") : undefined,
      texts: given,
      translatorNotes: [...comments, ...bases],
      sourceNotes: [...notes, ...hints],
      flags: [
        ...(isFuzzy ? ["fuzzy"] : []),
        ...weblateFlags(module, message, (plural ? ["one", "other"] : keys).map(sourceText)),
      ],
      previousContext: isFuzzy ? context : undefined,
      previousId: isFuzzy ? (suffix ? sourceText(keys[0]!) : oldWording) : undefined,
    };
  };

  const inMain = isGettextPlural(message) ? pluralFormsOf(locale) : [catchAll];
  const wanted =
    locale === undefined
      ? message.entry.variants.map((variant) => keysOf(variant, message.source.selectors))
      : neededKeys(message, locale);
  const others = [...new Set([...wanted.map((keys) => keys.join(" ")), ...texts.keys()])].filter(
    (keys) => !inMain.includes(keys),
  );
  return [
    make("", inMain, isGettextPlural(message)),
    ...others.map((keys) => make(`[${keys}]`, [keys], false)),
  ];
}

export function headersOf(
  locale: string | undefined,
  project: string,
  revised: Date,
  origin: string,
): Record<string, string> {
  return {
    "Project-Id-Version": project,
    "PO-Revision-Date": `${revised.toISOString().slice(0, 16).replace("T", " ")}+0000`,
    "Last-Translator": "",
    "Language-Team": "",
    Language: gettextSpelling(locale ?? ""),
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=utf-8",
    "Content-Transfer-Encoding": "8bit",
    "Plural-Forms":
      locale === undefined ? "nplurals=2; plural=(n != 1);" : pluralFormsHeader(locale),
    [ORIGIN_HEADER]: origin,
  };
}
