import { headOf } from "../catalog/analysis/variants.js";
import type { Module } from "../catalog/model.js";
import { isError, printable, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { SourceFile } from "../diagnostics/source.js";
import type { Entry } from "../grammar/ast.js";

export function errorsIn(module: Module, path: string): Diagnostic[] {
  return module.diagnostics.filter(
    (diagnostic) => diagnostic.file === printable(path) && isError(diagnostic),
  );
}

/** A test for the diagnostics on one string's lines. */
export function within(file: SourceFile, entry: Entry): (diagnostic: Diagnostic) => boolean {
  const path = printable(file.path);
  const first = file.locate(headOf(entry).start).line;
  const last = file.locate(Math.max(entry.start, entry.end - 1)).line;
  return ({ file: name, line = 0 }) => name === path && line >= first && line <= last;
}
