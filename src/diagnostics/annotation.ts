// Diagnostics as GitHub Actions workflow commands, which a pull request shows at their lines.
import type { Diagnostic } from "./diagnostic.js";

const escaped = (text: string, reserved: RegExp): string =>
  text.replace(reserved, encodeURIComponent);

/** `file` is its path from the repository's root. */
export function annotationOf(
  { severity, code, message, help, line, column }: Diagnostic,
  file: string,
): string {
  const properties = Object.entries({ file, line, col: column, title: `cticfc ${code}` })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escaped(String(value), /[%\r\n:,]/g)}`);
  return `::${severity} ${properties.join(",")}::${escaped(`${message}\n${help}`, /[%\r\n]/g)}`;
}
