import type { Reporter } from "../../diagnostics/reporter.js";
import type { SourceFile } from "../../diagnostics/source.js";
import type { Entry } from "../../grammar/ast.js";
import { checkCutReferences } from "../translation-checks/cut-references.js";
import { nestingFaults, type NestingFault } from "../string-checks/nesting.js";
import { PSEUDO_LOCALE } from "../locales/tags.js";
import type { Definition, LocaleFile, Module, Phrasing } from "../model.js";
import type { CheckOptions } from "../options.js";
import { inherits, labelOf, phrasingFor } from "../queries/messages.js";
import {
  checkSource,
  checkTranslationFile,
  originalOf,
  type CheckedSource,
  type CheckedTranslation,
} from "./files.js";
import { pseudoPhrasing } from "./pseudo-locale.js";
import { messageOf, type MutableMessage } from "./source-string.js";
import { headOf } from "./variants.js";

const LISTED_NAMES = 5;

interface Results {
  readonly source: CheckedSource;
  readonly byLocale: ReadonlyMap<string, CheckedTranslation>;
}

const resultsOf = new WeakMap<Module, Results>();

/**
 * Parses and checks a source file and its translations. From an `earlier` module with the same
 * options it takes each file that is the same object, and each string that has not changed.
 */
export function checkModule(
  name: string,
  sourceFile: SourceFile,
  translationFiles: ReadonlyMap<string, SourceFile>,
  options: CheckOptions,
  earlier?: Module,
): Module {
  const { sourceLocale, theme, classic } = options;
  const known = earlier && resultsOf.get(earlier);
  const source = checkSource(sourceFile, options, known?.source);
  const byLocale = new Map<string, CheckedTranslation>();
  for (const [locale, file] of translationFiles)
    byLocale.set(
      locale,
      checkTranslationFile(file, locale, source, options, known?.byLocale.get(locale)),
    );

  const addsPseudo =
    options.pseudo && sourceLocale !== PSEUDO_LOCALE && !byLocale.has(PSEUDO_LOCALE);
  const locales: [string, ...string[]] = [
    sourceLocale,
    ...byLocale.keys(),
    ...(addsPseudo ? [PSEUDO_LOCALE] : []),
  ];
  let exported = 0;
  const messages = source.strings.map((placed) =>
    messageOf(placed, placed.definition.source.options.isPrivate ? -1 : exported++, locales),
  );
  for (const [locale, { translations }] of byLocale)
    messages.forEach((message, index) => message.translations.set(locale, translations[index]!));

  const byDefinition = new Map(messages.map((message) => [message.source, message]));
  const messageFor = (callee: Definition): MutableMessage | undefined =>
    byDefinition.get(callee.source);
  const reporter = source.reporter.fork();
  checkSourceNesting(messages, byDefinition, reporter);
  const diagnostics = reporter.finish();
  const callingIndexes = new Set([...byLocale.values()].flatMap(({ callers }) => callers));
  const mayCall = messages.filter(
    ({ source }, index) => source.callees.length > 0 || callingIndexes.has(index),
  );
  const translations = [...byLocale].map(([locale, checked]): LocaleFile => {
    const { file, syntax } = checked.parsed;
    const own = checked.reporter.fork();
    checkNestingIn(locale, mayCall, byDefinition, checked, own);
    checkCutReferences(mayCall, locale, messageFor, own);
    const warned = warnedEntries(syntax.entries, own);
    reportMissing(messages, locale, syntax.bodyStart, sourceFile, own);
    diagnostics.push(...own.finish());
    return { locale, file, syntax, privates: checked.privates, warned };
  });

  for (const message of addsPseudo ? messages : []) {
    const phrasing = message.isRaw ? message.source : pseudoPhrasing(message.source);
    message.translations.set(PSEUDO_LOCALE, { state: "translated", entry: undefined, phrasing });
  }
  const module: Module = {
    name,
    source: {
      locale: sourceLocale,
      file: sourceFile,
      syntax: source.parsed.syntax,
      privates: [],
      warned: new Set(),
    },
    translations,
    locales,
    messages,
    theme,
    classic,
    diagnostics,
    messageOf: messageFor,
  };
  resultsOf.set(module, { source, byLocale });
  return module;
}

/** The options under which a changed file of this module is checked. */
export function optionsOf({ source, theme, classic }: Module): CheckOptions {
  return { sourceLocale: source.locale, locales: undefined, theme, classic, pseudo: false };
}

function warnedEntries(entries: readonly Entry[], reporter: Reporter): Set<Entry> {
  const warned = new Set<Entry>();
  let index = 0;
  for (const offset of reporter.warningOffsets()) {
    while ((entries[index + 1]?.start ?? Infinity) <= offset) index++;
    if (entries[index] && entries[index]!.start <= offset) warned.add(entries[index]!);
  }
  return warned;
}

function reportNesting(fault: NestingFault | undefined, entry: Entry, reporter: Reporter): void {
  if (!fault) return;
  if ("circle" in fault) reporter.report("reference-circle", headOf(entry), { name: fault.circle });
  else reporter.exceeded(headOf(entry), fault.limit, fault.what);
}

function checkSourceNesting(
  messages: readonly MutableMessage[],
  bySource: ReadonlyMap<Phrasing, MutableMessage>,
  reporter: Reporter,
): void {
  const phrasings = messages.filter(({ faulty }) => !faulty).map(({ source }) => source);
  for (const [phrasing, fault] of nestingFaults(phrasings, ({ source }) => source)) {
    const message = bySource.get(phrasing)!;
    message.faulty = true;
    reportNesting(fault, message.entry, reporter);
  }
}

function checkNestingIn(
  locale: string,
  messages: readonly MutableMessage[],
  bySource: ReadonlyMap<Phrasing, MutableMessage>,
  { privates }: CheckedTranslation,
  reporter: Reporter,
): void {
  const callers = messages.filter(
    (message) => !message.faulty && phrasingFor(message, locale).callees.length > 0,
  );
  const shown = ({ source }: Definition): Phrasing =>
    bySource.has(source) ? phrasingFor(bySource.get(source)!, locale) : source;
  const faults = nestingFaults(callers.map(shown), shown);
  const { errorCount } = reporter;
  for (const { definition, entry } of privates)
    reportNesting(faults.get(definition.source), entry, reporter);
  const stopped = callers.filter((message) => faults.has(shown(message)));
  for (const message of stopped) {
    const { entry, phrasing } = message.translations.get(locale)!;
    if (phrasing) reportNesting(faults.get(phrasing), entry!, reporter);
  }
  // Strings that are each sound in their own file may still fail together.
  const fault = [...faults.values()].find(Boolean);
  const culprit = stopped.map(({ translations }) => translations.get(locale)!.entry).find(Boolean);
  if (fault && reporter.errorCount === errorCount)
    reportNesting(
      fault,
      culprit ?? { start: 0, end: 0, name: undefined, notes: [], variants: [], faulty: true },
      reporter,
    );
  for (const { translations } of stopped)
    translations.set(locale, {
      state: "faulty",
      entry: translations.get(locale)!.entry,
      phrasing: undefined,
    });
}

function reportMissing(
  messages: readonly MutableMessage[],
  locale: string,
  bodyStart: number,
  source: SourceFile,
  reporter: Reporter,
): void {
  const missing = messages.filter((message) => {
    const translation = message.translations.get(locale)!;
    if (translation.state !== "missing") return false;
    if (!inherits(message, locale)) return true;
    message.translations.set(locale, { ...translation, state: "inherited" });
    return false;
  });
  const [first] = missing;
  if (!first) return;
  reporter.original = missing.length === 1 ? () => originalOf(first.entry, source) : undefined;
  const { entry } = first.translations.get(locale)!;
  const listed = missing.slice(0, LISTED_NAMES).map(labelOf).join(", ");
  const more = missing.length - LISTED_NAMES;
  reporter.report(
    "translation-missing",
    entry ? headOf(entry) : { start: bodyStart, end: bodyStart },
    {
      strings: missing.length === 1 ? "1 string is" : `${missing.length} strings are`,
      names: more > 0 ? `${listed} and ${more} more` : listed,
    },
  );
}
