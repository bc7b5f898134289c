import { isError } from "../../diagnostics/diagnostic.js";
import { CticfError } from "../../diagnostics/errors.js";
import { LIMITS } from "../../diagnostics/limits.js";
import { Reporter } from "../../diagnostics/reporter.js";
import { SourceFile } from "../../diagnostics/source.js";
import type { Entry } from "../../grammar/ast.js";
import { parseText } from "../../grammar/text/parse-text.js";
import type { Module } from "../model.js";
import type { CheckOptions } from "../options.js";
import { Definitions } from "./definitions.js";
import { messageOf } from "./source-string.js";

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
  const definition = new Definitions(new Map(), { locale, theme, reporter }).of(entry);
  const messages = [messageOf({ definition, entry }, 0, [locale])];

  const diagnostics = reporter.finish();
  if (diagnostics.some(isError)) throw new CticfError(diagnostics);
  const source = {
    locale,
    file,
    syntax: { path: file.path, bodyStart: 0, entries: [entry] },
    privates: [],
    warned: new Set<Entry>(),
  };
  return {
    name: file.path,
    source,
    translations: [],
    locales: [locale],
    messages,
    theme,
    classic,
    diagnostics,
    messageOf: () => undefined,
  };
}
