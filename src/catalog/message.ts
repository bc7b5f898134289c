import { isError } from "../diagnostics/diagnostic.js";
import { CticfError } from "../diagnostics/errors.js";
import { LIMITS } from "../diagnostics/limits.js";
import { Reporter } from "../diagnostics/reporter.js";
import { SourceFile } from "../diagnostics/source.js";
import type { Entry } from "../grammar/ast.js";
import { parseText } from "../grammar/parse-text.js";
import type { Message, Module, Translation } from "./model.js";
import { exportNameOf } from "./names.js";
import type { CheckOptions } from "./options.js";
import { formsOf, type FileContext } from "./phrasing.js";
import { signatureOf } from "./signature.js";
import { checkCategories, orderVariants } from "./variants.js";

/** A message whose translations are still being added. */
export type Draft = Message & { readonly translations: Map<string, Translation> };

/** Checks one source string. */
export function messageOf(
  entry: Entry,
  index: number,
  context: FileContext,
  locales: readonly string[],
): Draft {
  const { locale, reporter } = context;
  const name = entry.name?.text;
  const selectors = entry.name?.selectors ?? [];
  const width = entry.name?.width;
  const errorsBefore = reporter.errorCount;
  const isFaulty = (): boolean => entry.faulty || reporter.errorCount > errorsBefore;

  const variants = orderVariants(entry, selectors, locale, reporter);
  if (variants.length > 1 && !isFaulty())
    checkCategories(entry, variants, selectors, locale, reporter);
  const parameters = signatureOf(entry, variants, reporter);
  const source = { locale, selectors, width, forms: formsOf(variants, width, context) };
  return {
    name,
    exportName: name && exportNameOf(name),
    index,
    entry,
    faulty: isFaulty(),
    parameters,
    source,
    locales,
    translations: new Map(),
  };
}

/** Checks markup that stands alone, untrimmed, as a module of one string. Throws a `CticfError`. */
export function checkMarkup(
  markup: string,
  { sourceLocale: locale, theme, classic }: CheckOptions,
): Module {
  const file = new SourceFile("markup", markup);
  const reporter = new Reporter(file);
  const body = { start: 0, end: file.text.length };
  const fits = body.end <= LIMITS.stringLength;
  if (!fits) reporter.exceeded(body, LIMITS.stringLength, "characters in a string");
  const nodes = fits ? parseText(body, classic ? "classic" : "markup", reporter) : [];
  const entry: Entry = {
    ...body,
    name: undefined,
    notes: [],
    variants: [{ mark: undefined, body, nodes }],
    faulty: reporter.errorCount > 0,
  };
  const messages = [messageOf(entry, 0, { locale, theme, reporter }, [locale])];

  const diagnostics = reporter.finish();
  if (diagnostics.some(isError)) throw new CticfError(diagnostics);
  const source = { locale, file, syntax: { path: file.path, bodyStart: 0, entries: [entry] } };
  return {
    name: file.path,
    source,
    translations: [],
    locales: [locale],
    messages,
    theme,
    classic,
    diagnostics,
  };
}
