import { CATALOGUE, type Code, type Details, type Severity } from "./catalogue.js";
import { LIMITS } from "./limits.js";
import { lineEnd, type SourceFile, type Span } from "./source.js";

/** The line that a diagnostic quotes, cut around the place. */
export interface Excerpt {
  readonly before: string;
  readonly marked: string;
  readonly after: string;
}

/** The source string that a faulty translation was made from. */
export interface Original {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

/** Plain data. All its text is safe to print. */
export interface Diagnostic {
  readonly code: Code;
  readonly severity: Severity;
  readonly message: string;
  readonly help: string;
  readonly file: string;
  /** Absent, like the column and excerpt, where the whole file is meant. */
  readonly line?: number;
  readonly column?: number;
  readonly excerpt?: Excerpt;
  readonly original?: Original;
}

/** Shows control and text-direction characters as symbols, so that none acts on the terminal. */
export function printable(text: string): string {
  return text.replace(/[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, (character) => {
    const code = character.charCodeAt(0);
    return code === 9 ? " " : code < 0x20 ? String.fromCharCode(0x2400 + code) : "\ufffd";
  });
}

export function shorten(text: string, length: number = LIMITS.quotedLine): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

/** A diagnostic about a whole file. */
export function diagnose<C extends Code>(code: C, file: string, details: Details<C>): Diagnostic {
  const { severity, message, help } = CATALOGUE[code];
  const values: Readonly<Record<string, string | number>> = details;
  const complete = (wording: string): string =>
    wording.replace(/<([a-z]+)>/g, (_, name: string) =>
      printable(shorten(String(values[name]), 2 * LIMITS.quotedLine)),
    );
  return {
    code,
    severity,
    message: complete(message),
    help: complete(help),
    file: printable(file),
  };
}

/** Gives a diagnostic its place in a file. */
export function placed(diagnostic: Diagnostic, source: SourceFile, span: Span): Diagnostic {
  const { line, column } = source.locate(span.start);
  const half = LIMITS.quotedLine / 2;
  const end = lineEnd(source.text, span.start);
  const markEnd = Math.min(Math.max(span.end, span.start), end, span.start + half);
  const before = source.text.slice(span.start - Math.min(column - 1, half), span.start);
  const excerpt: Excerpt = {
    before: printable(column - 1 > half ? `…${before.replace(/^[\udc00-\udfff]/, "")}` : before),
    marked: printable(source.text.slice(span.start, markEnd)),
    after: printable(shorten(source.text.slice(markEnd, end), half)),
  };
  return { ...diagnostic, line, column, excerpt };
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === "error";
}
