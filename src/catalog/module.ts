import { printable, shorten, type Diagnostic, type Original } from "../diagnostics/diagnostic.js";
import { Reporter } from "../diagnostics/reporter.js";
import type { SourceFile } from "../diagnostics/source.js";
import type { ResourceFile } from "../grammar/ast.js";
import { parseFile } from "../grammar/parse-file.js";
import { writtenText } from "../grammar/written.js";
import { PSEUDO_LOCALE } from "./locale.js";
import { matchEntries } from "./matching.js";
import { messageOf, type Draft } from "./message.js";
import type { LocaleFile, Message, Module, Translation } from "./model.js";
import { exportNameOf, indexByName } from "./names.js";
import type { CheckOptions } from "./options.js";
import { inherits, labelOf, type FileContext } from "./phrasing.js";
import { pseudoPhrasing } from "./pseudo.js";
import { checkTranslation } from "./translation.js";
import { headOf } from "./variants.js";

const QUOTED_LINES = 6;
const LISTED_NAMES = 5;

/** Parses and checks a source file and its translations. */
export function checkModule(
  name: string,
  sourceFile: SourceFile,
  translationFiles: ReadonlyMap<string, SourceFile>,
  { sourceLocale, theme, classic, pseudo }: CheckOptions,
): Module {
  const locales: [string, ...string[]] = [sourceLocale, ...translationFiles.keys()];
  const reporter = new Reporter(sourceFile);
  const syntax = parseFile(reporter, { classic });
  indexByName(syntax.entries, reporter);
  const messages = syntax.entries.map((entry, index) =>
    messageOf(entry, index, { locale: sourceLocale, theme, reporter }, locales),
  );
  const diagnostics: Diagnostic[] = reporter.finish();

  const rawNames = new Set(
    messages.filter(({ entry }) => entry.name?.raw).map(({ exportName }) => exportName),
  );
  const inheritsRaw = rawNames.size
    ? (named: string): boolean => rawNames.has(exportNameOf(named))
    : undefined;
  const translations: LocaleFile[] = [];
  const finishers = [...translationFiles].map(([locale, file]) => {
    const context = { locale, theme, reporter: new Reporter(file) };
    const translated = parseFile(context.reporter, { classic, inheritsRaw });
    addTranslations(messages, translated, sourceFile, context);
    translations.push({ locale, file, syntax: translated });
    return (): Diagnostic[] => {
      reportMissing(messages, translated, sourceFile, context);
      return context.reporter.finish();
    };
  });
  // What is missing shows only once every locale that could stand in is there.
  diagnostics.push(...finishers.flatMap((finish) => finish()));

  if (pseudo && !locales.includes(PSEUDO_LOCALE)) {
    locales.push(PSEUDO_LOCALE);
    for (const { entry, source, translations: byLocale } of messages) {
      const phrasing = entry.name?.raw ? source : pseudoPhrasing(source);
      byLocale.set(PSEUDO_LOCALE, { state: "translated", entry: undefined, phrasing });
    }
  }
  const source = { locale: sourceLocale, file: sourceFile, syntax };
  return { name, source, translations, locales, messages, theme, classic, diagnostics };
}

function originalOf({ entry }: Message, file: SourceFile): Original {
  const lines = writtenText(file.text, entry).split("\n", QUOTED_LINES + 1);
  const text = lines
    .map((line, index) => (index < QUOTED_LINES ? printable(shorten(line)) : "…"))
    .join("\n");
  return { file: printable(file.path), line: file.locate(headOf(entry).start).line, text };
}

function addTranslations(
  messages: readonly Draft[],
  translated: ResourceFile,
  source: SourceFile,
  context: FileContext,
): void {
  const { locale, reporter } = context;
  const { entries, miscounted } = matchEntries(messages, translated.entries, reporter);

  for (const message of messages) {
    const entry = entries.get(message);
    reporter.original = () => originalOf(message, source);
    const translation: Translation = entry
      ? checkTranslation(entry, message, source, context)
      : {
          state: miscounted && message.name === undefined ? "faulty" : "missing",
          entry,
          phrasing: undefined,
        };
    message.translations.set(locale, translation);
  }
}

function reportMissing(
  messages: readonly Draft[],
  translated: ResourceFile,
  source: SourceFile,
  { locale, reporter }: FileContext,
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
  reporter.original = missing.length === 1 ? () => originalOf(first, source) : undefined;
  const { entry } = first.translations.get(locale)!;
  const listed = missing.slice(0, LISTED_NAMES).map(labelOf).join(", ");
  reporter.report(
    "translation-missing",
    entry ? headOf(entry) : { start: translated.bodyStart, end: translated.bodyStart },
    {
      strings: missing.length === 1 ? "1 string is" : `${missing.length} strings are`,
      names:
        missing.length > LISTED_NAMES
          ? `${listed} and ${missing.length - LISTED_NAMES} more`
          : listed,
    },
  );
}
