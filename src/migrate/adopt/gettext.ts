import { keysByForm, pluralFormsHeader, readHeader } from "../../translate/po/plural-forms.js";
import type { PoText, ReadEntry } from "../../translate/po/syntax.js";
import { NoEqual } from "../markup.js";
import { wordsOf } from "../string-table.js";
import { likelyCounts } from "./count-guess.js";
import type { Catalogue, ForeignWording, Item, Remarks } from "./item.js";
import { gettextProbes, type Call, type PoTexts } from "./oracles/gettext.js";
import {
  directivesOf,
  positionAfter,
  readC,
  segmentsOf,
  translatedSegments,
  type Printf,
} from "./printf.js";

export interface PoCatalogue {
  /** Absent for a template. */
  readonly locale: string | undefined;
  readonly po: PoText;
}

/** What a translation must fit. */
interface Original extends Call {
  readonly item: Item;
  readonly byLocale: Map<string, PoTexts>;
}

/** How gettext chooses between a msgid and its plural. */
const UNTRANSLATED = "nplurals=2; plural=n != 1;";

const PRINTF_FLAGS = /^(c|objc|awk|javascript|php|perl|lua|ruby|tcl|go|sh-printf)-format$/;

const keyOf = ({ context, id }: ReadEntry): string =>
  context === undefined ? id : `${context}\u0004${id}`;
const placeOf = ({ source }: PoText, { span }: ReadEntry): string =>
  `${source.path}:${source.locate(span.start).line}`;
const isUsable = ({ flags, texts }: ReadEntry): boolean =>
  !flags.includes("fuzzy") && texts.every(Boolean);

function originalOf(
  entry: ReadEntry,
  { texts, header }: PoTexts,
  locale: string,
  place: string,
  differs: (text: string) => void,
): Original {
  const { flags } = entry;
  const isSure = flags.some((flag) => PRINTF_FLAGS.test(flag));
  const foreign = flags.find((flag) => /^(?!no-).*-format$/.test(flag) && !PRINTF_FLAGS.test(flag));
  const isDenied =
    !isSure &&
    flags.some((flag) => flag.startsWith("no-") && PRINTF_FLAGS.test(flag.slice("no-".length)));
  const read = isDenied ? [undefined] : texts.map((text) => readC(text, isSure));
  const isFormat = !read.includes(undefined);
  const formats = isFormat ? (read as Printf[]) : texts.map((text) => [text]);
  const directives = directivesOf(...formats);
  if (!isFormat && !isDenied && (isSure || foreign || /%[a-zA-Z(]/.test(texts.join())))
    differs("it is no printf format that cticfc knows, so its % signs show as they are");
  else if (foreign && directives.length === 0)
    differs(`${foreign} has no equal, so its placeholders show as they are`);

  let count: number | undefined;
  if (entry.plural !== undefined) {
    const likely = likelyCounts(formats[0]!, formats[1] ?? formats[0]!);
    const wholes = new Set(
      directives.filter(({ kind }) => kind === "whole").map(({ position }) => position),
    );
    count = likely[0] ?? positionAfter(directives);
    if (likely.length === 0 && wholes.size > 0)
      differs(
        "none of its numbers looks like its count, so that is one more value; if one is, mend plural(…)",
      );
    else if (wholes.size > 1)
      differs(`value ${count} is taken as its count; if another is, mend plural(${count})`);
  }
  const keys = count ? keysByForm(header, locale, true)! : [[""]];
  const variants = formats.flatMap((format, form) =>
    keys[form]!.map((key) => [key, segmentsOf(format, count, differs)] as const),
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
  return { item, isFormat, directives, count, byLocale: new Map([[locale, { texts, header }]]) };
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
): Catalogue {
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
          locale === sourceLocale &&
          isUsable(entry) &&
          entry.texts.length === written.length &&
          (written.length === 1 || readHeader(header)?.count === 2);
        originals.set(
          key,
          remarks.attempt(place, key, (differs) =>
            originalOf(
              entry,
              isReworded
                ? { texts: entry.texts, header }
                : { texts: written, header: UNTRANSLATED },
              sourceLocale,
              place,
              differs,
            ),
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
        original.byLocale.set(locale, { texts: entry.texts, header });
        if (wording)
          original.item.translations.set(locale, { wording, place, notes: entry.translatorNotes });
      }
    }
  }
  return {
    items: [...originals.values()].flatMap((original) => original?.item ?? []),
    oracle: ({ key }, locale) =>
      gettextProbes(originals.get(key)!.byLocale.get(locale)!, originals.get(key)!, locale),
  };
}
