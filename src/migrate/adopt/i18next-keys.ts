// i18next's suffixes mean a plural form, a context or nothing, and only the other keys tell which.
import { CATEGORIES, categoriesOf } from "../../catalog/locales/plurals.js";
import { flattened, type JsonCatalogue } from "./json.js";

export const ORDINAL = "_ordinal";
const SUFFIX = new RegExp(`^(.+?)(${ORDINAL})?_(${CATEGORIES.join("|")}|plural|[0-5])$`, "s");

/** Where version 3 of the format numbers a language's forms in another order than CLDR's. */
const NUMBERED_FORMS: Readonly<Record<string, readonly string[]>> = {
  lv: ["one", "other", "zero"],
  sl: ["other", "one", "two", "few"],
};

/** A message's key, and a form: a category after any `_ordinal`, `plural`, or "" for the bare key. */
export type Place = readonly [key: string, form: string];

function numberedForm(number: number, locale: string): string | undefined {
  const whole = [...categoriesOf(locale, "plural")].filter(([, numbers]) =>
    numbers.some((n) => Number.isInteger(n) && n < 1000),
  );
  return (NUMBERED_FORMS[locale] ?? whole.map(([category]) => category))[number];
}

/** A function that gives the places of a written key. `step_two` may be both a form and a message. */
export function keyReader(
  catalogues: readonly JsonCatalogue[],
  sourceLocale: string,
): (written: string, locale: string) => Place[] {
  const pairs = catalogues.flatMap((catalogue) => flattened(catalogue));
  const keys = new Set(pairs.map(([key]) => key));
  const counting = new Set(
    pairs.filter(([, text]) => /\{\{-?\s*count\b/.test(String(text))).map(([key]) => key),
  );
  const sourceKeys = new Set(
    catalogues
      .filter(({ locale }) => locale === sourceLocale)
      .flatMap((catalogue) => flattened(catalogue).map(([key]) => key)),
  );

  const isPlural = (stem: string, suffix: string): boolean => {
    if (suffix === "plural") return keys.has(stem);
    if (/\d/.test(suffix))
      return (
        keys.has(`${stem}_plural`) ||
        (keys.has(`${stem}_0`) && [0, 1, 2].some((form) => counting.has(`${stem}_${form}`)))
      );
    // `pet_other` beside `pet_cat` is a context.
    const hasSibling = CATEGORIES.some(
      (category) => category !== "other" && keys.has(`${stem}_${category}`),
    );
    return keys.has(`${stem}_other`) && (hasSibling || counting.has(`${stem}_other`));
  };

  return (written, locale) => {
    const [, stem, ordinal = "", suffix] = SUFFIX.exec(written) ?? [];
    if (!stem || !suffix || !isPlural(stem + ordinal, suffix)) return [[written, ""]];
    if (/\d/.test(suffix)) {
      const form = numberedForm(Number(suffix), locale);
      return [form ? [stem, form] : [written, ""]];
    }
    const hasBoth = ordinal && (keys.has(`${stem}_other`) || keys.has(stem));
    const isReached =
      suffix === "plural" ||
      (suffix === "zero" && !ordinal) ||
      categoriesOf(sourceLocale, ordinal ? "ordinal" : "plural").has(suffix);
    const form: Place = [stem + (hasBoth ? ORDINAL : ""), ordinal + suffix];
    return sourceKeys.has(written) && !isReached ? [form, [written, ""]] : [form];
  };
}
