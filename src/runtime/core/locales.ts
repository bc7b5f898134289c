import { detectLocales } from "./detect.js";
import { settings } from "./settings.js";

/** The locales that have strings, the source locale first. */
export const locales = ["en"] as const;
export type Locale = (typeof locales)[number];

/** The one of `locales` that is nearest to the locale asked for. */
export function getLocale(): Locale {
  return nearestLocale(wantedLocales(), locales, RELATIVES);
}

/** Asks for a locale, in any spelling. With no argument it is detected again. */
export function setLocale(locale?: Locale | (string & {})): void {
  const wanted = keysFor(locale);
  for (const module of settings.modules ?? []) module.require(wanted);
  settings.wanted = wanted;
}

export function keysFor(locale?: string): readonly string[] {
  return (locale === undefined ? detectLocales() : [String(locale)]).map(localeKey);
}

/** By locale key, the locales to try, wherever shortening the key would not find them. */
export type Relatives = Readonly<Record<string, readonly string[]>>;
export const RELATIVES: Relatives = {};

/** `sr_RS.UTF-8@latin` gives `sr-latn-rs`. */
export function localeKey(spelling: string): string {
  return spelling
    .toLowerCase()
    .replace(/^([a-z]*)(.*)@(?:(lat)i(n)|(cyr)il(l)ic|(valencia))$/, "$1-$3$4$5$6$7$2")
    .replace(/[.@].*/, "")
    .replace(/_/g, "-");
}

/** The keys of the reader's locales, the favourite first. */
export function wantedLocales(): readonly string[] {
  return (settings.wanted ??= detectLocales().map(localeKey));
}

export function nearestLocale<Tag extends string>(
  wanted: readonly string[],
  available: readonly [Tag, ...Tag[]],
  relatives: Relatives,
): Tag {
  for (let key of wanted) {
    for (; key; key = key.replace(/-?[^-]*$/, "")) {
      const related = relatives[key];
      // A key such as "constructor" finds what is no list.
      const found = related?.find
        ? (related.find((tag) => available.includes(tag as Tag)) as Tag | undefined)
        : available.find((tag) => tag.toLowerCase() === key);
      if (found) return found;
      if (related) break;
    }
  }
  return available[0];
}

/** A function that tells which of a module's locales to show. */
export function localeOf<Tag extends string>(available: readonly [Tag, ...Tag[]]): () => Tag {
  let matched: readonly string[] | undefined;
  let found: Tag;
  return () => {
    if (matched !== (matched = wantedLocales()))
      found = nearestLocale(matched, available, RELATIVES);
    return found;
  };
}
