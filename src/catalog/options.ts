import { UsageError } from "../diagnostics/errors.js";
import { Theme, type ThemeSettings } from "../style/theme.js";
import type { Group, Named } from "./grouping.js";
import { fallbacksOf } from "./locales/fallbacks.js";
import { guessLocale, languageName, parseLocale, PSEUDO_LOCALE } from "./locales/tags.js";
import type { Catalog, Module } from "./model.js";

export interface CatalogSettings extends ThemeSettings {
  /** The language of files that name none. The default is `en`. */
  readonly sourceLocale?: string | undefined;
  /** The translations to ship. The default is all. */
  readonly locales?: readonly string[] | undefined;
  /** Reads directives, `$$`, `$§` and the header only. */
  readonly classic?: boolean | undefined;
  /** Adds the pseudo-locale `en-XA`. */
  readonly pseudo?: boolean | undefined;
}

/** Catalog settings, checked and with their defaults. */
export interface CheckOptions {
  readonly sourceLocale: string;
  readonly locales: readonly string[] | undefined;
  readonly theme: Theme;
  readonly classic: boolean;
  readonly pseudo: boolean;
  /** Whether to keep what lets a later version of a file reuse its strings. */
  readonly remembers?: boolean | undefined;
}

export function requireLocale(word: string): string {
  const locale = parseLocale(word);
  if (locale) return locale;
  const guess = guessLocale(word);
  const cure = guess
    ? `For ${languageName(guess)}, write ${guess}.`
    : "Write a tag such as de, pt-BR or zh-Hant.";
  throw new UsageError(`"${word}" is not a locale. ${cure}`);
}

export function checkOptionsOf(settings: CatalogSettings): CheckOptions {
  const locales = settings.locales?.map(requireLocale);
  return {
    sourceLocale: requireLocale(settings.sourceLocale ?? "en"),
    locales,
    theme: new Theme(settings),
    classic: settings.classic ?? false,
    pseudo: (settings.pseudo ?? false) || (locales?.includes(PSEUDO_LOCALE) ?? false),
  };
}

/** Keeps the translations that were asked for, and those that they fall back to. */
export function selectLocales<File extends Named>(
  groups: readonly Group<File>[],
  options: CheckOptions,
): readonly Group<File>[] {
  if (!options.locales || groups.length === 0) return groups;
  const present = new Set([
    options.sourceLocale,
    ...groups.flatMap((group) => [...group.translations.keys()]),
  ]);
  const chains = options.locales
    .filter((locale) => locale !== PSEUDO_LOCALE)
    .map((locale) => [locale, ...fallbacksOf(locale, [...present])]);
  const absent = chains.find((chain) => !chain.some((locale) => present.has(locale)));
  if (absent)
    throw new UsageError(
      `No file has the locale ${absent[0]}. Choose among ${[...present].join(", ")}.`,
    );
  const wanted = new Set([...options.locales, ...chains.flat()]);
  return groups.map((group) => ({
    ...group,
    translations: new Map([...group.translations].filter(([locale]) => wanted.has(locale))),
  }));
}

export function catalogOf(modules: readonly Module[], { sourceLocale }: CheckOptions): Catalog {
  return {
    modules,
    locales: [...new Set([sourceLocale, ...modules.flatMap((module) => module.locales).sort()])],
  };
}
