import { CATALOGUE, type Code, type Details } from "./catalogue.js";
import { diagnose, placed, type Diagnostic, type Original } from "./diagnostic.js";
import { LIMITS } from "./limits.js";
import type { SourceFile, Span } from "./source.js";

/** Collects one file's diagnostics. Errors and warnings are capped apart, so neither hides the other. */
export class Reporter {
  readonly source: SourceFile;
  /** Set while a translation is checked, to quote its source string. */
  original: (() => Original) | undefined;
  readonly #counts = { error: 0, warning: 0 };
  readonly #kept: Diagnostic[] = [];

  constructor(source: SourceFile) {
    this.source = source;
  }

  /** Counts those past the cap too. */
  get errorCount(): number {
    return this.#counts.error;
  }

  /** Costly details may come as a function, which is not called past the cap. */
  report<C extends Code>(code: C, span: Span, details: Details<C> | (() => Details<C>)): void {
    if (++this.#counts[CATALOGUE[code].severity] > LIMITS.diagnostics) return;
    const given = typeof details === "function" ? details() : details;
    const diagnostic = placed(diagnose(code, this.source.path, given), this.source, span);
    this.#kept.push(this.original ? { ...diagnostic, original: this.original() } : diagnostic);
  }

  exceeded(span: Span, limit: number, what: string): void {
    this.report("limit-exceeded", span, { limit, what });
  }

  /** What was reported, in the order of the file. */
  finish(): Diagnostic[] {
    const sorted = this.#kept.toSorted((a, b) => a.line! - b.line! || a.column! - b.column!);
    const count = this.#counts.error + this.#counts.warning - sorted.length;
    if (count) sorted.push(diagnose("diagnostics-omitted", this.source.path, { count }));
    return sorted;
  }
}
