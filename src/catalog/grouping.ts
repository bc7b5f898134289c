import { diagnose, type Diagnostic } from "../diagnostics/diagnostic.js";
import { parseLocale, unknownModifier } from "./locales/tags.js";

export interface Named {
  /** How diagnostics name the file. */
  readonly path: string;
  /** Its path under the resource folder, with `/` between folders. */
  readonly name: string;
}

/** The files of one module. */
export interface Group<File extends Named> {
  readonly name: string;
  readonly source: File | undefined;
  readonly translations: ReadonlyMap<string, File>;
  /** Errors that stop the module from being built. */
  readonly diagnostics: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
}

/** The source, if there is one, and then the translations. */
export function filesOf<File extends Named>({ source, translations }: Group<File>): File[] {
  return [...(source ? [source] : []), ...translations.values()];
}

interface Reading {
  readonly module: string;
  readonly locale: string;
  /** The folder that gives the locale, if one does. */
  readonly folder?: string;
}

export const EXTENSION: RegExp = /\.cticf$/i;

/** Sorts files into modules: `ui.de.cticf` and `de/ui.cticf` both translate `ui.cticf`. */
export function groupFiles<File extends Named>(
  files: readonly File[],
  sourceLocale: string,
): Group<File>[] {
  const known = new Map<string, string | undefined>();
  const localeOf = (word: string): string | undefined => {
    if (!known.has(word)) known.set(word, parseLocale(word));
    return known.get(word);
  };
  const stems = files.map((file) => file.name.normalize().replace(EXTENSION, ""));
  const readings = stems.map((stem) => readingsOf(stem, localeOf));

  const sources = new Set(stems);
  for (const reading of readings.flat())
    if (reading.locale === sourceLocale) sources.add(reading.module);
  // `os/` or `it/` may be a plain folder. It is a language if it translates something.
  const localeFolders = new Set(
    readings
      .flat()
      .filter(({ module }) => sources.has(module))
      .map(({ folder }) => folder),
  );

  const groups = new Map<string, { byLocale: Map<string, File>; diagnostics: Diagnostic[] }>();
  files.forEach((file, index) => {
    const reading = readings[index]!.find(({ folder }) => !folder || localeFolders.has(folder));
    const { module, locale } = reading ?? { module: stems[index]!, locale: sourceLocale };
    const group = groups.get(module) ?? {
      byLocale: new Map<string, File>(),
      diagnostics: [] as Diagnostic[],
    };
    groups.set(module, group);
    const other = group.byLocale.get(locale);
    if (other)
      group.diagnostics.push(diagnose("file-duplicate", file.path, { other: other.path, locale }));
    else group.byLocale.set(locale, file);
  });

  return [...groups].sort(byKey).map(([name, { byLocale, diagnostics }]) => {
    const source = byLocale.get(sourceLocale);
    byLocale.delete(sourceLocale);
    for (const file of source ? [] : byLocale.values()) {
      diagnostics.push(diagnose("file-without-source", file.path, { source: `${name}.cticf` }));
    }
    if (source && /^cticf(-[^/]*)?$/i.test(name))
      diagnostics.push(diagnose("file-name-reserved", source.path, { name }));
    const odd = name.includes("@") && name.split(/[./]/).map(unknownModifier).find(Boolean);
    const warnings = odd && source ? [diagnose("file-modifier-unknown", source.path, odd)] : [];
    const translations = new Map([...byLocale].sort(byKey));
    return { name, source, translations, diagnostics, warnings };
  });
}

function byKey(a: readonly [string, unknown], b: readonly [string, unknown]): number {
  return a[0] < b[0] ? -1 : 1;
}

/** The ways in which a path could name a locale, the likeliest first. */
function readingsOf(stem: string, localeOf: (word: string) => string | undefined): Reading[] {
  const suffix = /^(.*[^/])\.([^./]+)$/s.exec(stem);
  const suffixLocale = suffix && localeOf(suffix[2]!);
  if (suffixLocale) return [{ module: suffix[1]!, locale: suffixLocale }];
  const parts = stem.split("/");
  return parts.slice(0, -1).flatMap((part, index) => {
    const locale = localeOf(part);
    const folder = parts.slice(0, index + 1).join("/");
    return locale ? [{ module: parts.toSpliced(index, 1).join("/"), locale, folder }] : [];
  });
}

/** The locale that a file name such as `ui.de.cticf` gives. */
export function localeInName(name: string): string | undefined {
  return readingsOf(name.replace(EXTENSION, ""), parseLocale)[0]?.locale;
}
