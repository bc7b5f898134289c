import { categoriesOf } from "../../catalog/locales/plurals.js";
import { NoEqual } from "../markup.js";
import type { Item, Remarks } from "./item.js";
import { Collection, isRecord, type JsonCatalogue } from "./json.js";
import {
  directivesOf,
  positionAfter,
  readNode,
  segmentsOf,
  translatedSegments,
  type Printf,
} from "./printf.js";

/** One text, or the singular and the plural. */
type Forms = readonly string[];

export function y18nItems(
  catalogues: readonly JsonCatalogue[],
  sourceLocale: string,
  remarks: Remarks,
): Item[] {
  const collection = new Collection<Forms>();
  for (const { locale, path, tree } of catalogues.toSorted(
    (a, b) => +(b.locale === sourceLocale) - +(a.locale === sourceLocale),
  )) {
    for (const [key, value] of Object.entries(tree)) {
      const text = isRecord(value) ? [value["one"], value["other"]] : [value];
      if (!text.every((form) => typeof form === "string"))
        remarks.leftOut(path, key, "it is neither a text nor a pair of one and other");
      else if (text.every(Boolean)) collection.add(key, { locale, path, text });
      // y18n shows the key where the source language has no text.
      collection.add(key, { locale: sourceLocale, path, text: text.map(() => key) });
    }
  }
  return collection.items(sourceLocale, remarks, ({ text, locale }, source, differs) => {
    // y18n passes the count first, but only to a form that has a %d.
    const sources = source?.text ?? text;
    const showsCount = sources.length > 1 && sources.some((form) => form.includes("%d"));
    const read = (form: string): Printf =>
      readNode(form).map((part) =>
        typeof part === "string" || !showsCount || form.includes("%d")
          ? part
          : { ...part, position: part.position + 1 },
      );
    const originals = sources.map(read);
    const directives = directivesOf(...originals);
    if (text.length > originals.length)
      throw new NoEqual("it has plural forms, and its source has none");
    const count = originals.length === 1 ? undefined : showsCount ? 1 : positionAfter(directives);
    // util.format takes any value for any directive.
    const fitted = text.map((form) =>
      read(form).map((part) =>
        typeof part === "string"
          ? part
          : {
              ...part,
              kind:
                directives.find(({ position }) => position === part.position)?.kind ?? part.kind,
            },
      ),
    );
    const forms = fitted.map((format) =>
      source
        ? translatedSegments(format, directives, showsCount ? count : undefined)
        : segmentsOf(format, count, differs),
    );
    if (forms.length === 1) return { variants: [["", forms[0]!]] };
    // y18n's singular is for 1 alone, in every language.
    const one = categoriesOf(locale, "plural").get("one")?.join() === "1" ? "one" : "1";
    return {
      selector: `plural(${count})`,
      variants: [
        [one, forms[0]!],
        ["other", forms[1]!],
      ],
    };
  });
}
