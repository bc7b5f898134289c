import { ALIASES, CARDINAL_RULES } from "./cldr.gen.js";

export const PSEUDO_LOCALE = "en-XA";

const TAG = /^([a-z]{2,3})(?:[-_][a-z]{4})?(?:[-_](?:[a-z]{2}|\d{3}))?(?:[-_][a-z\d]{5,8})?$/i;
const REGISTERED_VARIANT = /-(?:valencia|tarask|ijekavsk|ekavsk|polyton|1996|pinyin|fonipa)$/;

/**
 * The standard spelling of a locale, or nothing if the word names none. Nearly any three letters are
 * some language (`old`, `new`, `bak`), so those count only if CLDR has data under that very code.
 */
export function parseLocale(word: string): string | undefined {
  if (word === "en") return word;
  if (word.includes("@")) return withModifier(word);
  const language = TAG.exec(word)?.[1]!.toLowerCase();
  if (!language) return undefined;
  const [tag] = Intl.getCanonicalLocales(word.replaceAll("_", "-")) as [string];
  const { script } = new Intl.Locale(tag);
  if (/-[a-z\d]{5,}$/.test(tag) && !REGISTERED_VARIANT.test(tag)) return undefined;
  if (script && !new Intl.DisplayNames("en", { type: "script", fallback: "none" }).of(script))
    return undefined;
  if (language.length === 3 && languageOf(tag) !== language) return undefined;
  if (Intl.PluralRules.supportedLocalesOf(tag).length > 0) return tag;
  if (language.length === 3)
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0 ? tag : undefined;
  return new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(language)
    ? tag
    : undefined;
}

/** gettext's modifiers, as the subtags that they stand for. */
const MODIFIERS: ReadonlyMap<string, string> = new Map([
  ["latin", "Latn"],
  ["cyrillic", "Cyrl"],
  ["valencia", "valencia"],
]);

function withModifier(word: string): string | undefined {
  const [base = "", modifier = "", more] = word.split("@");
  const subtag = MODIFIERS.get(modifier.toLowerCase());
  if (!subtag || more !== undefined) return undefined;
  const isScript = subtag.length === 4;
  return parseLocale(isScript ? base.replace(/^[a-z]+/i, `$&-${subtag}`) : `${base}-${subtag}`);
}

/** Splits a word such as `de@formal`, which would be a locale but for its modifier. */
export function unknownModifier(word: string): { locale: string; modifier: string } | undefined {
  const [, base, modifier] = /^(.+?)@(\w+)$/.exec(word) ?? [];
  const locale = base && !parseLocale(word) && parseLocale(base);
  return locale ? { locale, modifier: modifier! } : undefined;
}

/** `sr-Latn-RS` gives `sr_RS@latin`. */
export function gettextSpelling(locale: string): string {
  const [modifier, subtag] =
    [...MODIFIERS].find(([, tag]) => locale.split("-").includes(tag)) ?? [];
  const base = subtag ? `${locale.replace(`-${subtag}`, "")}@${modifier}` : locale;
  return base.replaceAll("-", "_");
}

/** The tag that is meant by a language's name, as in `german`, or a country's code, as in `jp`. */
export function guessLocale(word: string): string | undefined {
  const typed = word.toLowerCase();
  const [, country, rest = ""] = /^([a-z]{2})([-_][a-z]{2})?$/.exec(typed) ?? [];
  if (country) {
    const { language, region } = new Intl.Locale(`und-${country}`).maximize();
    const isGuess = region === country.toUpperCase() && language !== "en";
    return isGuess ? parseLocale(language + rest) : undefined;
  }
  const languages = Object.keys(CARDINAL_RULES).filter((tag) => parseLocale(tag) === tag);
  const named = (inLocale: (tag: string) => string): string | undefined =>
    languages.find((tag) => languageName(tag, inLocale(tag)).toLowerCase() === typed);
  return (
    parseLocale(Object.hasOwn(ALIASES, typed) ? ALIASES[typed]! : "") ??
    named(() => "en") ??
    named((tag) => tag)
  );
}

export function languageOf(locale: string): string {
  return locale.split("-", 1)[0]!;
}

export function languageName(locale: string, inLocale: string = "en"): string {
  return new Intl.DisplayNames([inLocale, "en"], { type: "language" }).of(locale) ?? locale;
}
