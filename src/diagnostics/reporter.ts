import { CATALOGUE, type Code, type Details } from "./catalogue.js";
import { diagnose, placed, type Diagnostic, type Original } from "./diagnostic.js";
import { LIMITS } from "./limits.js";
import type { SourceFile, Span } from "./source.js";

export interface Report extends Span {
  readonly code: Code;
  readonly details: object | (() => object);
  readonly original?: (() => Original) | undefined;
}

export interface Cause extends Span {
  readonly details: Readonly<Record<string, string | number>>;
}

const causes = new WeakMap<Diagnostic, Cause>();

/** The exact place and details behind a diagnostic, from which an editor mends it. */
export function causeOf(diagnostic: Diagnostic): Cause | undefined {
  return causes.get(diagnostic);
}

/** Collects one file's diagnostics. Errors and warnings are capped apart, so neither hides the other. */
export class Reporter {
  readonly source: SourceFile;
  /** Set while a translation is checked, to quote its source string. */
  original: (() => Original) | undefined;
  errorCount: number = 0;
  #reports: Report[] = [];

  constructor(source: SourceFile) {
    this.source = source;
  }

  get count(): number {
    return this.#reports.length;
  }

  /** A reporter that goes on from here, and leaves this one as it is. */
  fork(): Reporter {
    const fork = new Reporter(this.source);
    fork.errorCount = this.errorCount;
    fork.#reports = [...this.#reports];
    return fork;
  }

  /** Costly details may come as a function, which is not called past the cap. */
  report<C extends Code>(
    code: C,
    { start, end }: Span,
    details: Details<C> | (() => Details<C>),
  ): void {
    if (CATALOGUE[code].severity === "error") this.errorCount++;
    this.#reports.push({ code, start, end, details, original: this.original });
  }

  exceeded(span: Span, limit: number, what: string): void {
    this.report("limit-exceeded", span, { limit, what });
  }

  /** The reports from `count` on, as plain data that counts from `origin`, for `replay`. */
  since(count: number, origin: number): readonly Report[] {
    if (count === this.count) return NO_REPORTS;
    const reports = this.#reports.slice(count).map(({ code, start, end, details }) => ({
      code,
      start: start - origin,
      end: end - origin,
      details: typeof details === "function" ? (details() as object) : details,
    }));
    return structuredClone(reports);
  }

  replay(reports: readonly Report[], origin: number): void {
    for (const { code, start, end, details } of reports)
      this.report(code, { start: start + origin, end: end + origin }, details as Details<Code>);
  }

  /** Where each warning starts, in order, whether or not the cap lets it show. */
  warningOffsets(): number[] {
    const warnings = this.#reports.filter(({ code }) => CATALOGUE[code].severity === "warning");
    return warnings.map(({ start }) => start).sort((a, b) => a - b);
  }

  /** What was reported, in the order of the file. */
  finish(limit: number = LIMITS.diagnostics): Diagnostic[] {
    const counts = { error: 0, warning: 0 };
    const kept = this.#reports.filter(({ code }) => ++counts[CATALOGUE[code].severity] <= limit);
    const diagnostics = kept
      .sort((a, b) => a.start - b.start)
      .map(({ code, details, original, ...span }) => {
        const given = (typeof details === "function" ? details() : details) as Details<Code>;
        const diagnostic = placed(diagnose(code, this.source.path, given), this.source, span);
        const whole = original ? { ...diagnostic, original: original() } : diagnostic;
        causes.set(whole, { ...span, details: given });
        return whole;
      });
    const count = this.count - kept.length;
    if (count) diagnostics.push(diagnose("diagnostics-omitted", this.source.path, { count }));
    return diagnostics;
  }
}

const NO_REPORTS: readonly Report[] = [];
