// What the cache knows of a module: the digests of what went in and what came out, and its diagnostics.
import type { Group } from "../../catalog/grouping.js";
import { fallbacksOf } from "../../catalog/locales/fallbacks.js";
import { printable, type Diagnostic } from "../../diagnostics/diagnostic.js";
import type { FoundFile } from "../find.js";
import type { ModuleOutput } from "../generator.js";
import type { Unit } from "../load.js";

export interface FileRecord {
  readonly path: string;
  readonly digest: string;
}

export interface Inputs {
  /** The source's digest, and the paths of all files. */
  readonly source: string;
  /** By locale, the digests of its file and of those that it falls back to. */
  readonly translations: Readonly<Record<string, string>>;
}

/** Each in the order of the module's files. */
export interface Findings {
  readonly ofReading: readonly Diagnostic[];
  readonly ofChecking: readonly Diagnostic[];
}

export interface ModuleRecord extends Findings {
  readonly inputs: Inputs;
  readonly output?:
    (Omit<ModuleOutput, "files"> & { readonly files: readonly FileRecord[] }) | undefined;
}

export function inputsOf(
  { source, translations }: Group<FoundFile>,
  digests: ReadonlyMap<FoundFile, string>,
): Inputs {
  const locales = [...translations.keys()];
  const chainOf = (locale: string): FoundFile[] =>
    [locale, ...fallbacksOf(locale, locales)].flatMap((tag) => translations.get(tag) ?? []);
  return {
    source: JSON.stringify([digests.get(source!), source, [...translations]]),
    translations: Object.fromEntries(
      locales.map((locale) => [
        locale,
        chainOf(locale)
          .map((file) => digests.get(file))
          .join(),
      ]),
    ),
  };
}

export function findingsOf({ group, module, diagnostics }: Unit): Findings {
  const ofChecking = module?.diagnostics ?? [];
  const start = group.diagnostics.length + group.warnings.length;
  return {
    ofReading: diagnostics.slice(start, diagnostics.length - ofChecking.length),
    ofChecking,
  };
}

/** The old findings, with those of some locales replaced. */
export function mergedFindings(
  group: Group<FoundFile>,
  old: Findings,
  fresh: Findings,
  locales: readonly string[],
): Findings {
  const files: [string | undefined, FoundFile][] = [
    [undefined, group.source!],
    ...group.translations,
  ];
  const merged = (kind: keyof Findings): Diagnostic[] =>
    files.flatMap(([locale, { path }]) =>
      (locales.includes(locale!) ? fresh : old)[kind].filter(
        ({ file }) => file === printable(path),
      ),
    );
  return { ofReading: merged("ofReading"), ofChecking: merged("ofChecking") };
}
