// How locales stand in for one another, by CLDR's parents.
import { localeKey, nearestLocale, type Relatives } from "../../runtime/core.js";
import { ALIASES, PARENTS, UNUSUAL_SCRIPTS } from "./cldr.gen.js";
import { languageOf, PSEUDO_LOCALE } from "./tags.js";

interface Parts {
  readonly language: string;
  /** The likely one, where the tag names none. */
  readonly script: string;
  readonly region: string;
  readonly likelyRegion: string;
  readonly variant: string;
}

const parsed = new Map<string, Parts>();

export function partsOf(tag: string): Parts {
  let parts = parsed.get(tag);
  if (!parts) {
    const given = new Intl.Locale(tag);
    const { script = "", region: likelyRegion = "" } = given.maximize();
    const variant = /-([a-z\d]{5,}|\d{4})$/.exec(given.baseName)?.[1] ?? "";
    parts = {
      language: languageOf(given.baseName),
      script,
      region: given.region ?? "",
      likelyRegion,
      variant,
    };
    parsed.set(tag, parts);
  }
  return parts;
}

const joined = (...subtags: string[]): string => subtags.filter(Boolean).join("-");

function spelledOut(tag: string): string {
  const { language, script, region, variant } = partsOf(tag);
  return joined(language, script, region, variant);
}

/** CLDR makes `no` the parent of `nb`, and the two name one written language. */
const spokenIn = (tag: string): string => languageOf(tag).replace(/^no$/, "nb");

/** The tag and its ancestors, nearest first, each with its script spelled out. */
function ancestry(tag: string): string[] {
  const { language, script, region, variant } = partsOf(tag);
  const own = variant
    ? [joined(language, script, region, variant), joined(language, script, variant)]
    : [];
  own.push(joined(language, script, region));
  const usual = partsOf(language).script === script ? "" : script;
  const parent = PARENTS[joined(language, usual, region)];
  if (parent && (parent !== language || region)) return [...own, ...ancestry(parent)];
  if (region) return [...own, ...ancestry(joined(language, script))];
  return language === "no" ? [...own, "nb-Latn"] : own;
}

/** Whether one locale's readers take the other's text as their own. */
export function sharesWriting(a: string, b: string): boolean {
  return spokenIn(a) === spokenIn(b) && (a === b || partsOf(a).script === partsOf(b).script);
}

/** Whether two tags are equal once their likely script and region are filled in, as `de` and `de-DE` are. */
export function isSameLocale(a: string, b: string): boolean {
  const [first, second] = [partsOf(a), partsOf(b)];
  // CLDR's `pt` is Brazilian, but most projects' is European.
  if (first.language === "pt") return a === b;
  return (
    sharesWriting(a, b) &&
    first.likelyRegion === second.likelyRegion &&
    first.variant === second.variant
  );
}

/** Which of the locales at hand a string falls back to before the source, nearest first. */
export function fallbacksOf(locale: string, atHand: readonly string[]): string[] {
  if (!locale.includes("-") && !PARENTS[locale] && locale !== "no") return [];
  const ancestors = ancestry(locale).flatMap((ancestor) =>
    atHand.filter((tag) => spelledOut(tag) === ancestor),
  );
  // Another script of the same language is still nearer than the source.
  const bare = atHand.filter((tag) => tag === languageOf(locale));
  return [...new Set([...ancestors, ...bare])].filter((tag) => tag !== locale);
}

/** The locales at hand that suit a reader, the best first. */
function suiting(reader: string, atHand: readonly string[]): string[] {
  const line = ancestry(reader);
  const scoreOf = (tag: string): number => {
    const generation = line.indexOf(spelledOut(tag));
    if (tag === reader) return 1000;
    // The pseudo-locale shows only when it is asked for by name.
    if (tag === PSEUDO_LOCALE) return 0;
    if (!sharesWriting(reader, tag)) return generation >= 0 ? 2 : +(tag === languageOf(reader));
    const { likelyRegion, variant } = partsOf(tag);
    const isHome = likelyRegion === partsOf(reader).likelyRegion && !variant;
    const shared = ancestry(tag).filter((ancestor) => line.includes(ancestor)).length;
    if (generation >= 0 && (partsOf(tag).region || variant)) return 900 - generation;
    return 100 + (isHome ? 50 : 0) + (generation >= 0 ? 20 : shared) - (variant ? 10 : 0);
  };
  return atHand.filter((tag) => scoreOf(tag) > 0).sort((a, b) => scoreOf(b) - scoreOf(a));
}

/** Every tag of a language for which the answer could differ from that for a shorter tag. */
function tellingTags(language: string, atHand: readonly string[]): string[] {
  const own = atHand.filter((tag) => languageOf(tag) === language);
  if (own.every((tag) => tag === language)) return [language];
  const named = [...Object.keys(PARENTS), ...Object.keys(UNUSUAL_SCRIPTS)];
  const known = [language, ...own, ...named.filter((tag) => languageOf(tag) === language)];
  const choices = (part: keyof Parts): string[] => [
    ...new Set(["", ...known.map((tag) => partsOf(tag)[part])]),
  ];
  return choices("variant").flatMap((variant) =>
    choices("script").flatMap((script) =>
      choices("likelyRegion").map((region) => joined(language, script, region, variant)),
    ),
  );
}

const relativesByLocales = new Map<string, Relatives>();

/** The table by which the runtime matches a reader to these locales without Intl. */
export function relativesOf(atHand: readonly string[]): Relatives {
  const key = atHand.join();
  if (!relativesByLocales.has(key)) relativesByLocales.set(key, tabulateRelatives(atHand));
  return relativesByLocales.get(key)!;
}

function tabulateRelatives(atHand: readonly string[]): Relatives {
  const languages = new Set(atHand.map(languageOf));
  if (languages.has("nb") || languages.has("no"))
    for (const tag of ["nb", "nn", "no"]) languages.add(tag);
  const readers = [...languages].flatMap((language) => tellingTags(language, atHand));
  const aliases = Object.entries(ALIASES).filter(([, tag]) => languages.has(languageOf(tag)));
  const keyed = [
    ...readers.map((tag) => [localeKey(tag), tag]),
    // As gettext spells it, the variant comes before the region.
    ...readers.map((tag) => [localeKey(tag.replace(/-valencia$/, "@valencia")), tag]),
    ...aliases.filter(([alias]) => alias.length === 2),
  ] as [key: string, reader: string][];

  const table: Record<string, string[]> = {};
  const byShortening = (key: string): string[] =>
    key
      ? (table[key] ?? [
          ...atHand.filter((tag) => tag.toLowerCase() === key),
          ...byShortening(key.replace(/-?[^-]*$/, "")),
        ])
      : [];
  for (const [key, reader] of keyed.sort((a, b) => a[0].length - b[0].length)) {
    const suited = suiting(reader, atHand);
    if (suited.join() !== [...new Set(byShortening(key))].join()) table[key] = suited;
  }
  return table;
}

/** The locale that an app with these locales would show a reader, or nothing if none suits. */
export function localeShownTo(
  wanted: readonly string[],
  atHand: readonly string[],
): string | undefined {
  return nearestLocale(wanted, ["", ...atHand], relativesOf(atHand)) || undefined;
}
