// Translations in files of their own, as --split writes them.
import { keysFor, nearestLocale, RELATIVES, wantedLocales, type Locale } from "./locales.js";
import type { TextFunction } from "./packed.js";
import { settings } from "./settings.js";

type Texts = (name: string) => string | TextFunction | undefined;
interface TranslationFile {
  default(parts: object): Texts;
}
/** By locale, its file and those that it falls back to. CommonJS has them at once. */
type Loaders = Readonly<Record<string, () => (TranslationFile | Promise<TranslationFile>)[]>>;

export interface Translator {
  /** A string in the reader's language, or nothing where the source's own function shows it. */
  (name: string, ...values: unknown[]): string | undefined;
  ready?: Promise<unknown>;
}

/** Loads a locale's translations, and then switches to it. With no argument it is detected. */
export async function loadLocale(locale?: Locale | (string & {})): Promise<void> {
  const wanted = keysFor(locale);
  const others = (settings.requests ?? []).filter((request) => `${request}` !== `${wanted}`);
  const requests = (settings.requests = [...others, wanted]);
  await Promise.all((settings.modules ?? []).map((module) => module.load(wanted)));
  // Of two calls that overlap, the later one decides.
  if (settings.requests === requests) settings.wanted = wanted;
}

/** Loads these locales' translations, for `withOptions` and `setLocale`, and keeps the current locale. */
export async function preloadLocales(...wanted: (Locale | (string & {}))[]): Promise<void> {
  const requests = (settings.requests ??= []);
  const all = wanted.map((locale) => keysFor(locale));
  for (const keys of all)
    if (!requests.some((request) => `${request}` === `${keys}`)) requests.push(keys);
  await Promise.all(
    (settings.modules ?? []).flatMap((module) => all.map((keys) => module.load(keys))),
  );
}

export function translator(
  available: readonly [string, ...string[]],
  loaders: Loaders,
  parts: object,
  ...source: Texts[]
): Translator {
  const loaded = new Map<string, readonly Texts[]>([[available[0], source]]);
  const load = (wanted: readonly string[]): Promise<void> | undefined => {
    const tag = nearestLocale(wanted, available, RELATIVES);
    const keep = (files: TranslationFile[]): undefined =>
      void loaded.set(tag, [...files.map((file) => file.default(parts)), ...source]);
    const files = loaded.has(tag) ? undefined : loaders[tag]?.();
    if (!files) return undefined;
    return files.some((file) => "then" in file)
      ? Promise.all(files).then(keep)
      : keep(files as TranslationFile[]);
  };
  const textsFor = (wanted: readonly string[]): readonly Texts[] => {
    const tag = nearestLocale(wanted, available, RELATIVES);
    const texts = loaded.get(tag);
    if (texts) return texts;
    throw new Error(`The ${tag} translation is not loaded. Call await loadLocale("${tag}") first.`);
  };
  (settings.modules ??= []).push({ load, require: textsFor });

  let matched: readonly string[] | undefined;
  let chain: readonly Texts[];
  const translate: Translator = (name, ...values) => {
    const wanted = wantedLocales();
    if (wanted !== matched) [chain, matched] = [textsFor(wanted), wanted];
    for (const texts of chain) {
      const text = texts(name);
      if (text !== undefined) return typeof text === "string" ? text : text(...values);
    }
    return undefined;
  };
  translate.ready = Promise.all([wantedLocales(), ...(settings.requests ?? [])].map(load));
  return translate;
}
