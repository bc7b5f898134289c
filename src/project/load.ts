import type { Group } from "../catalog/grouping.js";
import type { Module } from "../catalog/model.js";
import { checkModule } from "../catalog/module.js";
import { selectLocales } from "../catalog/options.js";
import { diagnose, type Diagnostic } from "../diagnostics/diagnostic.js";
import { CticfError, UsageError } from "../diagnostics/errors.js";
import { decode, type Decoded } from "./encoding.js";
import { readInput, shown } from "./files.js";
import { findGroups, type FoundFile } from "./find.js";
import type { Settings } from "./settings.js";

/** A module as it lies on disk. */
export interface Unit {
  readonly group: Group<FoundFile>;
  /** Absent if its source could not be read. */
  readonly module: Module | undefined;
  /** By locale. */
  readonly files: ReadonlyMap<string, Decoded>;
  readonly diagnostics: readonly Diagnostic[];
}

type Reading = readonly [locale: string, file: FoundFile, bytes: Buffer | CticfError];

function attempt<Result>(action: () => Result): Result | CticfError {
  try {
    return action();
  } catch (error) {
    if (error instanceof CticfError) return error;
    throw error;
  }
}

function sameReading([, file, bytes]: Reading, other: Reading | undefined): boolean {
  if (file.absolute !== other?.[1].absolute) return false;
  if (bytes instanceof CticfError)
    return other[2] instanceof CticfError && other[2].message === bytes.message;
  return !(other[2] instanceof CticfError) && bytes.equals(other[2]);
}

/** Reads and checks a project. A module whose bytes are the same as last time is the same object. */
export class Loader {
  readonly settings: Settings;
  #cache = new Map<string, { readonly readings: readonly Reading[]; readonly unit: Unit }>();

  constructor(settings: Settings) {
    this.settings = settings;
  }

  load(): Unit[] {
    const { paths, checking } = this.settings;
    const previous = this.#cache;
    const byName = new Map<string, Group<FoundFile>>();
    for (const group of selectLocales(
      paths.flatMap((path) => findGroups(path, checking.sourceLocale)),
      checking,
    )) {
      const earlier = byName.get(group.name);
      byName.set(group.name, earlier ? merged(earlier, group) : group);
    }

    this.#cache = new Map();
    return [...byName.values()].map((group) => {
      const files = group.source
        ? [[checking.sourceLocale, group.source] as const, ...group.translations]
        : [];
      const readings = files.map(([locale, file]): Reading => [
        locale,
        file,
        attempt(() => readInput(file.absolute)),
      ]);
      const known = previous.get(group.name);
      const isSame =
        known?.readings.length === readings.length &&
        readings.every((reading, index) => sameReading(reading, known.readings[index])) &&
        JSON.stringify(group.diagnostics) === JSON.stringify(known.unit.group.diagnostics);
      const unit = isSame ? known.unit : this.#check(group, readings);
      this.#cache.set(group.name, { readings, unit });
      return unit;
    });
  }

  /** Like `load`, for a command that has nothing to do without files. */
  loadSome(): Unit[] {
    const units = this.load();
    if (units.length > 0) return units;
    const places = this.settings.paths.map(shown).join(", ");
    throw new UsageError(
      `There are no .cticf files in ${places}. Add one, or run "cticfc init" for a starter.`,
    );
  }

  #check(group: Group<FoundFile>, readings: readonly Reading[]): Unit {
    const { encoding, checking } = this.settings;
    const diagnostics = [...group.diagnostics, ...group.warnings];
    const files = new Map<string, Decoded>();
    for (const [locale, { path }, bytes] of readings) {
      const decoded =
        bytes instanceof CticfError ? bytes : attempt(() => decode(bytes, path, locale, encoding));
      diagnostics.push(...(decoded instanceof CticfError ? decoded.diagnostics : decoded.warnings));
      if (!(decoded instanceof CticfError)) files.set(locale, decoded);
    }
    const translations = new Map([...files].map(([locale, { file }]) => [locale, file]));
    const source = translations.get(checking.sourceLocale);
    translations.delete(checking.sourceLocale);
    const module = source && checkModule(group.name, source, translations, checking);
    return { group, module, files, diagnostics: [...diagnostics, ...(module?.diagnostics ?? [])] };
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
