import { selectorsOf } from "../../catalog/analysis/translation.js";
import { catchAllKeys, keysOf, spellSelector } from "../../catalog/analysis/variants.js";
import type { Message, Module } from "../../catalog/model.js";
import type { Entry, Selector } from "../../grammar/ast.js";
import { writtenText, writtenVariant } from "../../grammar/written.js";

/** Starts a PO text that brings its own options and variant lines. */
export const OPTIONS_MARK = "@: ";

/** Marks a file that `export` wrote. */
export const DIGEST_HEADER = "X-Cticfc-Digest";

/** Whether gettext's own plurals can carry the string. All other variants get an entry each. */
export function isGettextPlural({ source }: Message): boolean {
  return source.selectors.length === 1 && source.selectors[0]!.kind === "plural";
}

export function catchAllOf({ source }: Message): string {
  // A boolean has no `other`, and its `false` takes that place.
  const standsIn =
    source.selectors.some(({ kind }) => kind === "select") && source.forms.at(-1)?.standsIn;
  return (standsIn || catchAllKeys(source.selectors)).join(" ");
}

/** An entry's variant texts by their keys, joined with spaces. Empty variants are left out. */
function variantTexts(
  text: string,
  entry: Entry,
  selectors: readonly Selector[],
): Map<string, string> {
  const texts = entry.variants.map(
    (variant) =>
      [keysOf(variant, selectors).join(" "), writtenVariant(text, entry, variant)] as const,
  );
  return new Map(texts.filter(([, written]) => written !== ""));
}

/** A function that gives the source text to show for a variant, which the source itself may lack. */
export function sourceTexts(module: Module, { entry, source }: Message): (keys: string) => string {
  const texts = variantTexts(module.source.file.text, entry, source.selectors);
  const first = texts.values().next().value ?? "";
  return (joinedKeys) => {
    if (texts.size < 2) return first;
    let candidates = [[] as string[]];
    for (const key of joinedKeys.split(" ").slice(0, source.selectors.length))
      candidates = candidates.flatMap((keys) => [
        [...keys, key],
        [...keys, "other"],
      ]);
    return candidates.map((keys) => texts.get(keys.join(" "))).find(Boolean) ?? first;
  };
}

/** The options of a translation whose shape differs from its source's, or nothing. */
export function ownOptions(entry: Entry, message: Message): string | undefined {
  const { name } = entry;
  if (!name || (!name.raw && name.width === undefined && name.selectors.length === 0))
    return undefined;
  const selectors = selectorsOf(entry, message).map(spellSelector);
  const { raw = false, width = message.source.width } = name;
  const options = [
    ...(raw && !message.entry.name?.raw ? ["raw"] : []),
    ...(width === message.source.width ? [] : [`width(${width})`]),
  ];
  const isSame =
    options.length === 0 && selectors.join() === message.source.selectors.map(spellSelector).join();
  return isSame ? undefined : [...options, ...selectors].join(" ");
}

/** What a translation says, by variant keys. One with its own options is a single text. */
export function translatedTexts(text: string, entry: Entry, message: Message): Map<string, string> {
  const options = ownOptions(entry, message);
  const texts = variantTexts(text, entry, selectorsOf(entry, message));
  const isUnmarked = texts.size === 1 && !entry.variants[0]!.mark;
  // A closed select has no entry for `other`, so one text for all its keys goes under each.
  const { forms } = message.source;
  const keys = forms.at(-1)?.isForUnknownKey
    ? forms.filter(({ standsIn }) => !standsIn).map((form) => form.keys.join(" "))
    : [catchAllOf(message)];
  if (options === undefined && isUnmarked)
    return new Map(keys.map((key) => [key, [...texts.values()][0]!]));
  if (options === undefined || texts.size === 0) return texts;
  return new Map([[catchAllOf(message), `${OPTIONS_MARK}${options}\n${writtenText(text, entry)}`]]);
}
