import { existsSync } from "node:fs";
import { PSEUDO_LOCALE, unknownModifier } from "../catalog/locales/tags.js";
import type { Module } from "../catalog/model.js";
import { requireLocale } from "../catalog/options.js";
import { isError, printable, type Diagnostic } from "../diagnostics/diagnostic.js";
import { CticfError, UsageError } from "../diagnostics/errors.js";
import type { Config } from "../project/config.js";
import { shown } from "../project/files.js";
import { Loader, type LoaderOptions, type Unit } from "../project/load.js";
import { loadSettings, withEveryLocale, type Settings } from "../project/settings.js";
import { errorsIn } from "../translate/problems.js";
import type { LoadedModule } from "../translate/status.js";
import { complain, EXIT, showDiagnostics } from "./output.js";
import { leftAlone, modifierIgnored } from "./text/ui.gen.js";

export type SoundUnit = Unit & { readonly module: Module };

/** Translators work on every locale, whichever ones the build ships. */
export function translatorSettings(flags: Config): Settings {
  const settings = loadSettings(flags);
  if (settings.packages && !settings.paths.some(existsSync))
    throw new UsageError(
      `This workspace keeps its strings in its packages. Run this in one of them, such as ${settings.packages[0]}.`,
    );
  return withEveryLocale(settings, flags.pseudo);
}

/** The project one locale at a time, which bounds the memory that a large one takes. */
export class LocaleLoader {
  readonly #loader: Loader;

  constructor(settings: Settings, options?: LoaderOptions) {
    this.#loader = new Loader(settings, options);
  }

  /** The locales that have a translation's file. */
  locales(): string[] {
    return localesOf(this.units());
  }

  /** The source files, with one translation or with none. */
  units(locale?: string): Unit[] {
    return this.#loader.loadSome(locale === undefined ? [] : [locale]);
  }

  /** For a command that builds on the source files, and so needs them free of errors. */
  soundUnits(locale?: string): SoundUnit[] {
    return this.#sound(this.units(locale));
  }

  everySoundUnit(): SoundUnit[] {
    return this.#sound(this.#loader.loadSome());
  }

  #sound(units: readonly Unit[]): SoundUnit[] {
    const errors = units.flatMap(({ module, group, diagnostics }) =>
      module
        ? [...group.diagnostics, ...errorsIn(module, module.source.file.path)]
        : diagnostics.filter(isError),
    );
    if (errors.length > 0) throw new CticfError(errors);
    return units as SoundUnit[];
  }
}

export function localesOf(units: readonly Unit[]): string[] {
  const locales = units.flatMap(({ group, module }) =>
    module ? [...group.translations.keys()] : [],
  );
  return [...new Set(locales)].filter((locale) => locale !== PSEUDO_LOCALE).sort();
}

/** The diagnostics of one translation, or without a locale all the others. */
export function problemsOf({ group, diagnostics }: Unit, locale?: string): Diagnostic[] {
  const localeOf = new Map(
    [...group.translations].map(([tag, { path }]) => [printable(path), tag]),
  );
  return diagnostics.filter(({ file }) => localeOf.get(file) === locale);
}

export function loadedModules(units: readonly Unit[]): LoadedModule[] {
  return units.flatMap(({ module, unreadable }) => (module ? [{ module, unreadable }] : []));
}

export function withoutUnknownModifier(word: string): string {
  const odd = unknownModifier(word);
  if (odd) complain(() => modifierIgnored(odd));
  return odd?.locale ?? word;
}

export function requireTranslationLocale(word: string, { checking }: Settings): string {
  const locale = requireLocale(withoutUnknownModifier(word));
  if (locale === checking.sourceLocale)
    throw new UsageError(`${locale} is the language of the source files. Name another one.`);
  return locale;
}

/** Throws the reason if a translation is there but could not be read. */
export function requireReadable(unit: Unit, locale: string): void {
  const file = unit.group.translations.get(locale);
  if (file && !unit.files.has(locale))
    throw new CticfError(
      unit.diagnostics.filter((diagnostic) => diagnostic.file === printable(file.path)),
    );
}

/** Runs the work on one file. A fault in it is reported, and the other files still get their turn. */
export function unlessFaulty(path: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof CticfError)) throw error;
    showDiagnostics(error.diagnostics);
    complain(() => leftAlone({ file: shown(path) }));
    process.exitCode = EXIT.faults;
  }
}
