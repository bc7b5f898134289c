import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { Reporter } from "../diagnostics/reporter.js";
import { SourceFile } from "../diagnostics/source.js";
import type { ResourceFile } from "../grammar/ast.js";
import { parseFile } from "../grammar/parse-file.js";

export interface ParseResult extends ResourceFile {
  /** What the offsets count in: the text with line feeds only, and no byte-order mark. */
  readonly text: string;
  /** Faults of syntax. Colours, styles and insertions are checked by `compile`. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The syntax tree of one file's text. It never throws. */
export function parse(
  text: string,
  options: { readonly path?: string; readonly classic?: boolean } = {},
): ParseResult {
  const reporter = new Reporter(new SourceFile(options.path ?? "input.cticf", text));
  const syntax = parseFile(reporter, { classic: options.classic });
  return { ...syntax, text: reporter.source.text, diagnostics: reporter.finish() };
}
