import { isError, printable, type Diagnostic } from "./diagnostic.js";

/** A faulty translation falls back to the source, so with `lenient` its errors only warn. */
export function leniently(
  diagnostics: readonly Diagnostic[],
  translationPaths: readonly string[],
): Diagnostic[] {
  const paths = new Set(translationPaths.map(printable));
  // An error such as two files for one language is the module's, and nothing could fall back.
  const fallsBack = ({ file, code }: Diagnostic): boolean =>
    paths.has(file) && code !== "file-duplicate" && code !== "file-without-source";
  return diagnostics.map((diagnostic) =>
    isError(diagnostic) && fallsBack(diagnostic)
      ? { ...diagnostic, severity: "warning" }
      : diagnostic,
  );
}
