export const PSEUDO_LOCALE = "en-XA";

const TAG = /^([a-z]{2,3})(?:[-_][a-z]{4})?(?:[-_](?:[a-z]{2}|\d{3}))?(?:[-_][a-z\d]{5,8})?$/i;
const REGISTERED_VARIANT = /-(?:valencia|tarask|ijekavsk|ekavsk|polyton|1996|pinyin|fonipa)$/;

/**
 * The standard spelling of a locale, or nothing if the word names none. Nearly any three letters are
 * some language (`old`, `new`, `bak`), so those count only if CLDR has data under that very code.
 */
export function parseLocale(word: string): string | undefined {
  if (word === "en") return word;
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

export function languageOf(locale: string): string {
  return locale.split("-", 1)[0]!;
}

export function languageName(locale: string, inLocale: string = "en"): string {
  return new Intl.DisplayNames([inLocale, "en"], { type: "language" }).of(locale) ?? locale;
}

/** The locales that a string falls back to before the source, nearest first. */
export function fallbacksOf(locale: string): string[] {
  const parts = locale.split("-");
  if (parts.length === 1) return [];
  const shorter = parts.slice(1).map((_, dropped) => parts.slice(0, -1 - dropped).join("-"));
  // zh-TW is written in the script of zh-Hant.
  const withScript = `${parts[0]}-${new Intl.Locale(locale).maximize().script}`;
  return [...new Set([...shorter.slice(0, -1), withScript, parts[0]!])].filter(
    (tag) => tag !== locale,
  );
}
