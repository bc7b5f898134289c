import { createHash } from "node:crypto";
import { po, type GetTextTranslation, type GetTextTranslations } from "gettext-parser";
import type { Message, Module } from "../../catalog/model.js";
import { isStale } from "../../catalog/translation.js";
import { headOf, keysOf } from "../../catalog/variants.js";
import { isBlank } from "../../grammar/parse-file.js";
import { oldWordingOf } from "../../grammar/written.js";
import { identifierOf, translatable, translationIn } from "../status.js";
import { describeKeys, neededKeys, notesFor } from "../stubs.js";
import { categoriesByForm, pluralFormsHeader } from "./plural-forms.js";
import {
  catchAllOf,
  isGettextPlural,
  OPTIONS_MARK,
  sourceTextFor,
  translatedTexts,
} from "./slots.js";

export const DIGEST_HEADER = "X-Cticfc-Digest";

export function entriesOf(
  table: GetTextTranslations["translations"] | undefined,
): GetTextTranslation[] {
  return Object.values(table ?? {})
    .flatMap((byId) => Object.values(byId))
    .filter((entry) => entry.msgid !== "");
}

/** Sums up a translator's work in a PO file, so that a later export can tell whether there is new work. */
export function digestOf(entries: readonly GetTextTranslation[]): string {
  const work = entries
    .filter(({ msgstr, comments }) => msgstr.some(Boolean) || comments?.translator)
    .map(({ msgctxt, msgstr, comments }) =>
      JSON.stringify([
        msgctxt,
        msgstr,
        /fuzzy/.test(comments?.flag ?? ""),
        comments?.translator?.trim() ?? "",
      ]),
    );
  return createHash("sha256").update(work.sort().join()).digest("hex").slice(0, 16);
}

/** A message's entries. Without a locale they are the template's. */
function messageEntries(
  module: Module,
  message: Message,
  locale: string | undefined,
  forms: readonly string[],
): GetTextTranslation[] {
  const file = translationIn(module, locale)?.file;
  const entry = locale === undefined ? undefined : message.translations.get(locale)?.entry;
  const texts =
    file && entry ? translatedTexts(file.text, entry, message) : new Map<string, string>();
  const catchAll = catchAllOf(message);
  const whole = texts.get(catchAll)?.startsWith(OPTIONS_MARK) ? texts.get(catchAll) : undefined;
  const stale = entry && !isBlank(entry) && isStale(entry, message, module.source.file);
  const oldWording = stale && oldWordingOf(entry);
  const reference = `${module.source.file.path.replace(/\s/g, "%20")}:${module.source.file.locate(headOf(message.entry).start).line}`;

  const make = (
    suffix: string,
    msgid: string,
    msgstr: string[],
    hints: string[],
  ): GetTextTranslation => ({
    msgctxt: identifierOf(module, message) + suffix,
    msgid,
    msgstr,
    comments: {
      reference,
      extracted: [...notesFor(message), ...hints].join("\n"),
      ...(stale &&
        msgstr.some(Boolean) && {
          flag: "fuzzy",
          ...(!suffix && { previous: `msgid ${JSON.stringify(oldWording)}` }),
        }),
    },
  });
  const hintFor = (keys: string): string[] => {
    const examples = locale === undefined ? "" : describeKeys(message, keys.split(" "), locale);
    return examples ? [`${keys}: ${examples}`] : [];
  };

  const inMain = isGettextPlural(message) ? forms : [catchAll];
  const main = isGettextPlural(message)
    ? {
        ...make(
          "",
          sourceTextFor(module, message, "one"),
          forms.map((form) => whole ?? texts.get(form) ?? ""),
          forms.flatMap(hintFor),
        ),
        msgid_plural: sourceTextFor(module, message, "other"),
      }
    : make(
        "",
        sourceTextFor(module, message, catchAll),
        [texts.get(catchAll) ?? ""],
        hintFor(catchAll),
      );

  const wanted =
    locale === undefined
      ? message.entry.variants.map((variant) => keysOf(variant, message.source.selectors))
      : neededKeys(message, locale);
  const others = [...new Set([...wanted.map((keys) => keys.join(" ")), ...texts.keys()])].filter(
    (keys) => !inMain.includes(keys),
  );
  return [
    main,
    ...others.map((keys) =>
      make(
        `[${keys}]`,
        sourceTextFor(module, message, keys),
        [whole ? "" : (texts.get(keys) ?? "")],
        hintFor(keys),
      ),
    ),
  ];
}

/** A PO file for one locale, or with none the template. */
export function exportPo(
  modules: readonly Module[],
  locale: string | undefined,
  project: string,
  revised: Date,
): Buffer {
  const pluralForms = locale === undefined ? undefined : pluralFormsHeader(locale);
  const forms = pluralForms
    ? categoriesByForm(pluralForms, locale!)!.map(([category]) => category ?? "other")
    : ["one", "other"];
  const entries = modules.flatMap((module) =>
    translatable(module).flatMap((message) => messageEntries(module, message, locale, forms)),
  );
  const headers = {
    "Project-Id-Version": project,
    "PO-Revision-Date": `${revised.toISOString().slice(0, 16).replace("T", " ")}+0000`,
    "Last-Translator": "",
    "Language-Team": "",
    Language: locale?.replaceAll("-", "_") ?? "",
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=utf-8",
    "Content-Transfer-Encoding": "8bit",
    "Plural-Forms": pluralForms ?? "nplurals=2; plural=(n != 1);",
    [DIGEST_HEADER]: digestOf(entries),
  };
  const translations = Object.fromEntries(
    entries.map((entry) => [entry.msgctxt, { [entry.msgid]: entry }]),
  );
  return po.compile({ charset: "utf-8", headers, translations }, { foldLength: 0 });
}
