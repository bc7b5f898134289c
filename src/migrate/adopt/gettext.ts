import { keysByForm, pluralFormsHeader } from "../../translate/po/plural-forms.js";
import type { PoText, ReadEntry } from "../../translate/po/syntax.js";
import { NoEqual } from "../markup.js";
import { wordsOf } from "../shelf.js";
import type { ForeignWording, Item, Remarks } from "./item.js";
import {
  directivesOf,
  positionAfter,
  readC,
  segmentsOf,
  translatedSegments,
  type Directive,
  type Printf,
} from "./printf.js";

export interface PoCatalogue {
  /** Absent for a template. */
  readonly locale: string | undefined;
  readonly po: PoText;
}

/** What a translation must fit. */
interface Original {
  readonly item: Item;
  readonly isFormat: boolean;
  readonly directives: readonly Directive[];
  readonly count: number | undefined;
}

const PRINTF_FLAGS = /^(c|objc|awk|javascript|php|perl|lua|ruby|tcl|go|sh-printf)-format$/;

const keyOf = ({ context, id }: ReadEntry): string =>
  context === undefined ? id : `${context}\u0004${id}`;
const placeOf = ({ source }: PoText, { span }: ReadEntry): string =>
  `${source.path}:${source.locate(span.start).line}`;
const isUsable = ({ flags, texts }: ReadEntry): boolean =>
  !flags.includes("fuzzy") && texts.every(Boolean);

function originalOf(
  entry: ReadEntry,
  texts: readonly string[],
  place: string,
  differs: (text: string) => void,
): Original {
  const { flags } = entry;
  const isSure = flags.some((flag) => PRINTF_FLAGS.test(flag));
  const foreign = flags.find((flag) => /^(?!no-).*-format$/.test(flag) && !PRINTF_FLAGS.test(flag));
  const read = flags.includes("no-c-format")
    ? [undefined]
    : texts.map((text) => readC(text, isSure));
  const isFormat = !read.includes(undefined);
  const formats = isFormat ? (read as Printf[]) : texts.map((text) => [text]);
  const directives = directivesOf(...formats);
  if (
    !isFormat &&
    !flags.includes("no-c-format") &&
    (isSure || foreign || /%[a-zA-Z(]/.test(texts.join()))
  )
    differs("it is no printf format that cticfc knows, so its % signs show as they are");
  else if (foreign && directives.length === 0)
    differs(`${foreign} has no equal, so its placeholders show as they are`);

  let count: number | undefined;
  if (entry.plural !== undefined) {
    // gettext takes the count apart from the values, so nothing says which of them it is.
    const whole = [
      ...new Set(
        directives
          .filter(({ kind, isExact }) => kind === "whole" && isExact)
          .map(({ position }) => position),
      ),
    ];
    count = whole[0] ?? positionAfter(directives);
    if (whole.length > 1)
      differs(`value ${count} is taken as its count; if another is, mend plural(${count})`);
  }
  const variants = formats.map(
    (format, form) =>
      [count ? (form ? "other" : "one") : "", segmentsOf(format, count, differs)] as const,
  );
  const shown = formats[0]!.filter((part) => typeof part === "string").join(" ");
  const notes = [...(entry.context ? [`Context: ${entry.context}`] : []), ...entry.sourceNotes];
  const item: Item = {
    key: keyOf(entry),
    words: wordsOf(`${entry.context ?? ""} ${shown}`.toLowerCase()),
    isKeyed: false,
    source: {
      wording: { selector: count ? `plural(${count})` : undefined, variants },
      place,
      notes,
    },
    translations: new Map(),
    suggestions: new Map(),
  };
  return { item, isFormat, directives, count };
}

function translationOf(
  { texts, plural }: ReadEntry,
  original: Original,
  header: string,
  locale: string,
): ForeignWording {
  const { isFormat, directives, count } = original;
  const convert = (text: string): ReturnType<typeof translatedSegments> => {
    // A text with no values is often shown without printf.
    const format = isFormat
      ? (readC(text, directives.length > 0) ?? (directives.length > 0 ? undefined : [text]))
      : [text];
    if (!format) throw new NoEqual("it is no valid printf format");
    return translatedSegments(format, directives, count);
  };
  if (plural === undefined || count === undefined) {
    if (plural !== undefined || count !== undefined)
      throw new NoEqual("only one of it and its source has plural forms");
    return { variants: [["", convert(texts[0]!)]] };
  }
  const forms = keysByForm(header, locale, true);
  if (!forms) throw new NoEqual("the file's Plural-Forms header cannot be read");
  if (forms.some((keys, form) => keys.length > 0 && !texts[form]))
    throw new NoEqual(`it lacks some of its ${forms.length} forms`);
  const variants = forms.flatMap((keys, form) =>
    keys.map((key) => [key, convert(texts[form]!)] as const),
  );
  return { selector: `plural(${count})`, variants };
}

/** The messages of PO and POT files. A file in the source language rewords the source. */
export function gettextItems(
  catalogues: readonly PoCatalogue[],
  sourceLocale: string,
  remarks: Remarks,
): Item[] {
  const rank = ({ locale }: PoCatalogue): number =>
    locale === sourceLocale ? 0 : locale === undefined ? 1 : 2;
  const originals = new Map<string, Original | undefined>();
  for (const { locale, po } of catalogues.toSorted((a, b) => rank(a) - rank(b))) {
    const header = po.headers.get("plural-forms") || pluralFormsHeader(locale ?? "en");
    for (const entry of po.entries.filter(({ isObsolete }) => !isObsolete)) {
      const [key, place] = [keyOf(entry), placeOf(po, entry)];
      if (!originals.has(key)) {
        const written = entry.plural === undefined ? [entry.id] : [entry.id, entry.plural];
        const isReworded =
          locale === sourceLocale && isUsable(entry) && entry.texts.length === written.length;
        originals.set(
          key,
          remarks.attempt(place, key, (differs) =>
            originalOf(entry, isReworded ? entry.texts : written, place, differs),
          ),
        );
      }
      const original = originals.get(key);
      if (
        !original ||
        locale === undefined ||
        locale === sourceLocale ||
        !entry.texts.some(Boolean)
      )
        continue;
      if (entry.flags.includes("fuzzy")) original.item.suggestions!.set(locale, entry.texts);
      else if (original.item.translations.has(locale))
        remarks.leftOut(place, key, "it is translated twice, and the first is taken");
      else {
        const wording = remarks.attempt(place, key, () =>
          translationOf(entry, original, header, locale),
        );
        if (wording)
          original.item.translations.set(locale, { wording, place, notes: entry.translatorNotes });
      }
    }
  }
  return [...originals.values()].flatMap((original) => original?.item ?? []);
}
