// One immutable result for each file, reused while the file and its source stay the same.
import { printable, shorten, type Original } from "../../diagnostics/diagnostic.js";
import { Reporter } from "../../diagnostics/reporter.js";
import type { SourceFile } from "../../diagnostics/source.js";
import type { Entry, ResourceFile } from "../../grammar/ast.js";
import { EntryCache } from "../../grammar/outline/entry-cache.js";
import { isBlank, parseFile } from "../../grammar/parse-file.js";
import { writtenText } from "../../grammar/written.js";
import type { Definition, Placed, Translation } from "../model.js";
import type { CheckOptions } from "../options.js";
import { exportNameOf, indexByName } from "../queries/names.js";
import { Definitions } from "./definitions.js";
import { matchEntries, type Matches } from "./matching.js";
import { checkTranslation } from "./translation.js";
import { headOf } from "./variants.js";

const QUOTED_LINES = 6;

interface ParsedFile {
  readonly file: SourceFile;
  /** What its parsing depended on in the source, as a text to compare. */
  readonly inherited: string;
  readonly syntax: ResourceFile;
  readonly named: ReadonlyMap<string, Entry>;
  readonly entryCache: EntryCache | undefined;
  readonly reporter: Reporter;
}

export interface CheckedSource {
  readonly parsed: ParsedFile;
  readonly definitions: Definitions;
  readonly strings: readonly Placed[];
  readonly rawNames: ReadonlySet<string>;
  /** Its strings' names in order, which is all that matching a translation looks at. */
  readonly names: string;
  readonly reporter: Reporter;
}

export interface CheckedTranslation {
  readonly parsed: ParsedFile;
  readonly source: CheckedSource;
  /** Absent if matching gave a diagnostic, which must then be given again. */
  readonly matches: Matches | undefined;
  /** The indexes of the strings that name others. */
  readonly callers: readonly number[];
  /** One for each of the source's strings. */
  readonly translations: readonly Translation[];
  /** 1 for each that had no diagnostic and names no other string. It is reused until it or its source changes. */
  readonly isQuiet: Uint8Array;
  readonly privates: readonly Placed[];
  readonly reporter: Reporter;
}

function parse(
  file: SourceFile,
  { classic, remembers }: CheckOptions,
  source: CheckedSource | undefined,
  earlier: ParsedFile | undefined,
): ParsedFile {
  const expectsNames = (source?.parsed.named.size ?? 0) > 0;
  const inherited = `${expectsNames} ${[...(source?.rawNames ?? [])]}`;
  if (earlier?.file === file && earlier.inherited === inherited) return earlier;
  const reporter = new Reporter(file);
  const entryCache = remembers ? new EntryCache(earlier?.entryCache) : undefined;
  const rawNames = source?.rawNames;
  const inheritsRaw = rawNames?.size
    ? (name: string): boolean => rawNames.has(exportNameOf(name))
    : undefined;
  const syntax = parseFile(reporter, { classic, inheritsRaw, expectsNames, entryCache });
  entryCache?.settle();
  return {
    file,
    inherited,
    syntax,
    named: indexByName(syntax.entries, reporter),
    entryCache,
    reporter,
  };
}

/** A prompt such as `Name: ` needs its space, and the reader trims it. */
function checkTrimmedSpace({ name, variants }: Entry, reporter: Reporter): void {
  if (!name || name.options?.after !== undefined) return;
  const { text } = reporter.source;
  for (const { body, nodes } of variants) {
    const endsInSpace =
      text[body.end] === " " && /^ +(?:\n|$)/.test(text.slice(body.end, body.end + 80));
    const last = endsInSpace ? nodes.findLast(({ kind }) => kind !== "close") : undefined;
    if (last?.kind === "text" && /[:?]$/.test(last.text))
      return reporter.report("space-trimmed", { start: body.end - 1, end: body.end + 1 }, {});
  }
}

export function checkSource(
  file: SourceFile,
  options: CheckOptions,
  earlier: CheckedSource | undefined,
): CheckedSource {
  const parsed = parse(file, options, undefined, earlier?.parsed);
  if (earlier?.parsed === parsed) return earlier;
  const reporter = parsed.reporter.fork();
  const context = { locale: options.sourceLocale, theme: options.theme, reporter };
  const definitions = new Definitions(parsed.named, context, parsed.entryCache);
  const rawNames = new Set<string>();
  const strings = parsed.syntax.entries.map((entry): Placed => {
    const definition = definitions.of(entry);
    checkTrimmedSpace(entry, reporter);
    if (definition.isRaw) rawNames.add(definition.exportName!);
    return { definition, entry };
  });
  const names = strings
    .map(({ entry }) => entry.name?.text ?? `(${isBlank(entry)} ${entry.notes.length})`)
    .join();
  return { parsed, definitions, strings, rawNames, names, reporter };
}

export function originalOf(entry: Entry, file: SourceFile): Original {
  const lines = writtenText(file.text, entry).split("\n", QUOTED_LINES + 1);
  const text = lines
    .map((line, index) => (index < QUOTED_LINES ? printable(shorten(line)) : "…"))
    .join("\n");
  return { file: printable(file.path), line: file.locate(headOf(entry).start).line, text };
}

const MISSING: Translation = { state: "missing", entry: undefined, phrasing: undefined };
const MISCOUNTED: Translation = { ...MISSING, state: "faulty" };

export function checkTranslationFile(
  file: SourceFile,
  locale: string,
  source: CheckedSource,
  options: CheckOptions,
  earlier: CheckedTranslation | undefined,
): CheckedTranslation {
  const parsed = parse(file, options, source, earlier?.parsed);
  if (earlier?.parsed === parsed && earlier.source === source) return earlier;
  const reporter = parsed.reporter.fork();
  const context = { locale, theme: options.theme, reporter };
  const isAsBefore = earlier?.parsed === parsed && earlier.source.names === source.names;
  const reports = reporter.count;
  const matches =
    (isAsBefore && earlier.matches) ||
    matchEntries(source.strings, parsed.syntax.entries, parsed.named, reporter);
  const isMatchedQuietly = reporter.count === reports;
  const { entries, own, miscounted } = matches;
  const definitions = new Definitions(own, context, parsed.entryCache, source.definitions);
  const privates = [...own.values()].map((entry): Placed => ({
    definition: definitions.of(entry),
    entry,
  }));

  const sourceFile = source.parsed.file;
  const isQuiet = new Uint8Array(entries.length);
  const callers: number[] = [];
  const translations = source.strings.map((original, index): Translation => {
    const entry = entries[index];
    if (!entry) return miscounted && !original.entry.name ? MISCOUNTED : MISSING;
    const basis: Definition = original.definition;
    const known = earlier?.isQuiet[index] ? earlier.translations[index] : undefined;
    if (known?.entry === entry && earlier!.source.strings[index]!.definition === basis) {
      isQuiet[index] = 1;
      return known;
    }
    const { count } = reporter;
    reporter.original = () => originalOf(original.entry, sourceFile);
    const { state, phrasing } = definitions.check(entry, basis, (callees, isSound) =>
      checkTranslation(entry, original, sourceFile, callees, isSound, context),
    );
    isQuiet[index] = +(reporter.count === count && phrasing?.callees.length === 0);
    if (phrasing?.callees.length) callers.push(index);
    return { state, entry, phrasing };
  });
  reporter.original = undefined;
  return {
    parsed,
    source,
    matches: isMatchedQuietly ? matches : undefined,
    callers,
    translations,
    isQuiet,
    privates,
    reporter,
  };
}
