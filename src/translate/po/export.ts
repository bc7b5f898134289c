import { createHash } from "node:crypto";
import { gettextSpelling } from "../../catalog/locale.js";
import type { Message, Module } from "../../catalog/model.js";
import { isStale } from "../../catalog/translation.js";
import { headOf, keysOf } from "../../catalog/variants.js";
import { isBlank } from "../../grammar/parse-file.js";
import { oldWordingOf } from "../../grammar/written.js";
import { identifierOf, translatable, translationIn } from "../status.js";
import { keyDescriber, neededKeys, notesFor } from "../stubs.js";
import { carriedOptions } from "./options.js";
import { privateEntry } from "./privates.js";
import { keysByForm, pluralFormsHeader } from "./plural-forms.js";
import {
  catchAllOf,
  isGettextPlural,
  OPTIONS_MARK,
  sourceTexts,
  translatedTexts,
} from "./slots.js";
import { writeEntry, writeHeaders, type PoEntry } from "./syntax.js";

export const DIGEST_HEADER = "X-Cticfc-Digest";

/** Sums up a translator's work in a PO file, so that a later export can tell whether there is new work. */
export function digestOf(entries: readonly PoEntry[]): string {
  const work = entries
    .filter(({ texts, translatorNotes }) => texts.some(Boolean) || translatorNotes.some(Boolean))
    .map(({ context, texts, flags, translatorNotes }) =>
      JSON.stringify([context, texts, flags.includes("fuzzy"), translatorNotes.join("\n").trim()]),
    );
  return createHash("sha256").update(work.sort().join()).digest("hex").slice(0, 16);
}

/** A message's entries. Without a locale they are the template's. */
function messageEntries(
  module: Module,
  message: Message,
  locale: string | undefined,
  forms: readonly string[],
): PoEntry[] {
  const file = translationIn(module, locale)?.file;
  const entry = locale === undefined ? undefined : message.translations.get(locale)?.entry;
  const texts =
    file && entry ? translatedTexts(file.text, entry, message) : new Map<string, string>();
  const catchAll = catchAllOf(message);
  const whole = texts.get(catchAll)?.startsWith(OPTIONS_MARK) ? texts.get(catchAll) : undefined;
  const stale = entry && !isBlank(entry) && isStale(entry, message, module.source.file);
  const sourceText = sourceTexts(module, message);
  const describe = locale === undefined ? undefined : keyDescriber(message, locale);
  const options = file && entry && carriedOptions(file.text, entry, message);
  const notes = notesFor(message);

  const make = (suffix: string, keys: readonly string[], plural: boolean): PoEntry => {
    const context = identifierOf(module, message) + suffix;
    const given = keys.map((key) => (whole ? (suffix ? "" : whole) : (texts.get(key) ?? "")));
    const isFuzzy = stale && given.some(Boolean);
    const hints = keys.flatMap((key) => {
      const examples = describe?.(key.split(" "));
      return examples ? [`${key}: ${examples}`] : [];
    });
    return {
      context,
      id: sourceText(plural ? "one" : keys[0]!),
      plural: plural ? sourceText("other") : undefined,
      texts: given,
      translatorNotes: options && !suffix ? [OPTIONS_MARK + options] : [],
      sourceNotes: [...notes, ...hints],
      flags: isFuzzy ? ["fuzzy"] : [],
      previousContext: isFuzzy ? context : undefined,
      previousId:
        isFuzzy && !suffix ? oldWordingOf(entry) : isFuzzy ? sourceText(keys[0]!) : undefined,
    };
  };

  const inMain = isGettextPlural(message) ? forms : [catchAll];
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

/** A PO file for one locale, or with none the template. */
export function exportPo(
  modules: readonly Module[],
  locale: string | undefined,
  project: string,
  revised: Date,
  hasLineNumbers: boolean = true,
): string {
  const pluralForms = locale === undefined ? undefined : pluralFormsHeader(locale);
  const forms = pluralForms
    ? keysByForm(pluralForms, locale!)!.map(([category]) => category ?? "other")
    : ["one", "other"];
  const entries: PoEntry[] = [];
  const written: string[] = [];
  for (const module of modules) {
    const { file } = module.source;
    const path = file.path.replace(/\s/g, "%20");
    for (const message of translatable(module)) {
      const line = hasLineNumbers ? `:${file.locate(headOf(message.entry).start).line}` : "";
      for (const entry of messageEntries(module, message, locale, forms)) {
        entries.push(entry);
        written.push(writeEntry(entry, path + line));
      }
    }
    const translation = translationIn(module, locale);
    const own =
      translation?.privates.map((placed) => privateEntry(module, translation.file.text, placed)) ??
      [];
    for (const entry of own.filter(({ id }) => id)) {
      entries.push(entry);
      written.push(writeEntry(entry));
    }
  }
  const headers = writeHeaders({
    "Project-Id-Version": project,
    "PO-Revision-Date": `${revised.toISOString().slice(0, 16).replace("T", " ")}+0000`,
    "Last-Translator": "",
    "Language-Team": "",
    Language: gettextSpelling(locale ?? ""),
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=utf-8",
    "Content-Transfer-Encoding": "8bit",
    "Plural-Forms": pluralForms ?? "nplurals=2; plural=(n != 1);",
    [DIGEST_HEADER]: digestOf(entries),
  });
  return [headers, ...written].join("\n");
}
