import { checkModule } from "../catalog/analysis/module.js";
import { onlyString } from "../catalog/analysis/one-string.js";
import type { Group } from "../catalog/grouping.js";
import { fallbacksOf } from "../catalog/locales/fallbacks.js";
import type { Module } from "../catalog/model.js";
import { selectLocales } from "../catalog/options.js";
import { diagnose, type Diagnostic } from "../diagnostics/diagnostic.js";
import { attempt, CticfError, UsageError } from "../diagnostics/errors.js";
import { leniently } from "../diagnostics/lenient.js";
import { decode, type Decoded } from "./encoding.js";
import { readInput, shown, statsOf, versionOf } from "./files.js";
import { findGroups, type FoundFile } from "./find.js";
import type { Settings } from "./settings.js";

/** A module as it lies on disk. */
export interface Unit {
  readonly group: Group<FoundFile>;
  /** Absent if its source could not be read. */
  readonly module: Module | undefined;
  /** By locale. */
  readonly files: ReadonlyMap<string, Decoded>;
  /** The translations that are there, and could not be read. */
  readonly unreadable: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface LoaderOptions {
  /** Whether later loads will follow, which then reuse each string that has not changed. */
  readonly remembers?: boolean;
  /** By absolute path, texts that an editor holds in place of what is saved. */
  readonly unsaved?: ReadonlyMap<string, string>;
  /** By absolute path, what the caller has read already. The file may have changed since. */
  readonly contents?: ReadonlyMap<string, Buffer>;
  /** The name of one string. Others that it does not need may then be left out unchecked. */
  readonly string?: string;
}

interface Reading {
  readonly absolute: string;
  readonly contents: Buffer | string | CticfError;
  readonly decoded: Decoded | CticfError;
  /** How the file looked on disk, if any later change is sure to alter that. */
  version: string | undefined;
}

/** The coarsest timestamps that file systems keep. */
const TIMESTAMP_STEP_MS = 2000;

function settledVersionOf(path: string): string | undefined {
  const stats = statsOf(path);
  return stats && Date.now() - Math.max(stats.ctimeMs, stats.mtimeMs) > TIMESTAMP_STEP_MS
    ? versionOf(stats)
    : undefined;
}

function isSame(a: Reading["contents"], b: Reading["contents"]): boolean {
  if (a instanceof CticfError) return b instanceof CticfError && a.message === b.message;
  return Buffer.isBuffer(a) && Buffer.isBuffer(b) ? a.equals(b) : a === b;
}

/** Reads and checks a project. A module whose files are the same as last time is the same object. */
export class Loader {
  readonly settings: Settings;
  readonly #options: LoaderOptions;
  #cache = new Map<
    string,
    { readonly readings: ReadonlyMap<string, Reading>; readonly unit: Unit }
  >();

  constructor(settings: Settings, options: LoaderOptions = {}) {
    this.settings = settings;
    this.#options = options;
  }

  /** The project's modules, each with its files. */
  groups(): Group<FoundFile>[] {
    const { paths, checking } = this.settings;
    const byName = new Map<string, Group<FoundFile>>();
    const unsaved = [...(this.#options.unsaved?.keys() ?? [])];
    const groups = paths.flatMap((path) => findGroups(path, checking.sourceLocale, unsaved));
    for (const group of selectLocales(groups, checking)) {
      const earlier = byName.get(group.name);
      byName.set(group.name, earlier ? merged(earlier, group) : group);
    }
    return [...byName.values()];
  }

  /** Like `groups`, for a command that has nothing to do without files. */
  someGroups(): Group<FoundFile>[] {
    const groups = this.groups();
    if (groups.length > 0) return groups;
    const places = this.settings.paths.map(shown).join(", ");
    throw new UsageError(
      `There are no .cticf files in ${places}. Add one, or run "cticfc init" for a starter.`,
    );
  }

  /** With `only`, just those translations and their fallbacks are read, which bounds the memory for a large project. */
  load(only?: readonly string[], groups: readonly Group<FoundFile>[] = this.groups()): Unit[] {
    const previous = this.#cache;
    this.#cache = new Map();
    return groups.map((group) => {
      const known = previous.get(group.name);
      const wanted = only?.flatMap((locale) => [
        locale,
        ...fallbacksOf(locale, [...group.translations.keys()]),
      ]);
      const translations = [...group.translations].filter(
        ([locale]) => wanted?.includes(locale) ?? true,
      );
      const files = group.source
        ? [[this.settings.checking.sourceLocale, group.source] as const, ...translations]
        : [];
      const readings = new Map(
        files.map(([locale, file]) => [
          locale,
          this.#read(file, locale, known?.readings.get(locale)),
        ]),
      );
      const isUnchanged =
        known?.readings.size === readings.size &&
        [...readings].every(([locale, reading]) => reading === known.readings.get(locale)) &&
        JSON.stringify(group.diagnostics) === JSON.stringify(known.unit.group.diagnostics);
      const unit = isUnchanged ? known.unit : this.#check(group, readings, known?.unit.module);
      this.#cache.set(group.name, { readings, unit });
      return unit;
    });
  }

  loadSome(only?: readonly string[]): Unit[] {
    return this.load(only, this.someGroups());
  }

  #read({ absolute, path }: FoundFile, locale: string, known: Reading | undefined): Reading {
    const unsaved = this.#options.unsaved?.get(absolute);
    const version = unsaved === undefined ? settledVersionOf(absolute) : undefined;
    if (known?.absolute === absolute && version && version === known.version) return known;
    const contents =
      unsaved ?? this.#options.contents?.get(absolute) ?? attempt(() => readInput(absolute));
    if (known?.absolute === absolute && isSame(contents, known.contents))
      return Object.assign(known, { version });
    const bytes = typeof contents === "string" ? Buffer.from(contents) : contents;
    const decoded =
      bytes instanceof CticfError
        ? bytes
        : attempt(() => decode(bytes, path, locale, this.settings.encoding));
    return { absolute, contents, decoded, version };
  }

  #check(
    group: Group<FoundFile>,
    readings: ReadonlyMap<string, Reading>,
    earlier: Module | undefined,
  ): Unit {
    const { checking } = this.settings;
    const diagnostics = [...group.diagnostics, ...group.warnings];
    const files = new Map<string, Decoded>();
    const unreadable: string[] = [];
    for (const [locale, { decoded }] of readings) {
      diagnostics.push(...(decoded instanceof CticfError ? decoded.diagnostics : decoded.warnings));
      if (decoded instanceof CticfError) unreadable.push(locale);
      else files.set(locale, decoded);
    }
    const whole = new Map([...files].map(([locale, { file }]) => [locale, file]));
    const { string } = this.#options;
    const translations =
      string === undefined || checking.classic ? whole : onlyString(whole, string);
    const source = translations.get(checking.sourceLocale);
    translations.delete(checking.sourceLocale);
    const options = { ...checking, remembers: this.#options.remembers };
    const module = source && checkModule(group.name, source, translations, options, earlier);
    return {
      group,
      module,
      files,
      unreadable,
      diagnostics: [...diagnostics, ...(module?.diagnostics ?? [])],
    };
  }
}

/** Two inputs may name the same module, as `ui.cticf ui.de.cticf` does; two sources for one may not. */
function merged(first: Group<FoundFile>, second: Group<FoundFile>): Group<FoundFile> {
  if (first.source?.absolute === second.source?.absolute) return first;
  if (!first.source || !second.source)
    return { ...first, diagnostics: [...first.diagnostics, ...second.diagnostics] };
  const clash = diagnose("output-clash", second.source.path, { other: first.source.path });
  return { ...first, diagnostics: [...first.diagnostics, clash] };
}

const lenientDiagnostics = new WeakMap<object, readonly Diagnostic[]>();

/** A unit's diagnostics as a build weighs them. They are the same objects for as long as the unit is. */
export function diagnosticsForBuild(
  unit: Pick<Unit, "group" | "diagnostics">,
  { lenient }: Settings,
): readonly Diagnostic[] {
  if (!lenient) return unit.diagnostics;
  const paths = [...unit.group.translations.values()].map(({ path }) => path);
  if (!lenientDiagnostics.has(unit))
    lenientDiagnostics.set(unit, leniently(unit.diagnostics, paths));
  return lenientDiagnostics.get(unit)!;
}
