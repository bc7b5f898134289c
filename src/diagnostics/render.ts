import { widthOf } from "../runtime/layout.js";
import type { Diagnostic } from "./diagnostic.js";

const COLORS = { error: "1;31", warning: "1;33", faint: "2", help: "36" } as const;

export function placeOf({ file, line, column }: Diagnostic): string {
  return line === undefined ? file : `${file}:${line}:${column}`;
}

/** The place and message, the quoted line with a caret, and the cure. */
export function renderDiagnostic(diagnostic: Diagnostic, color: boolean = false): string {
  const { severity, message, help, excerpt, original } = diagnostic;
  const paint = (role: keyof typeof COLORS, text: string): string =>
    color ? `\x1b[${COLORS[role]}m${text}\x1b[0m` : text;
  const headline = `${placeOf(diagnostic)}: ${paint(severity, `${severity}:`)} ${message}`;
  if (!excerpt) return `${headline} ${help}`;

  const number = String(diagnostic.line).padStart(4);
  const margin = " ".repeat(number.length);
  const caret = " ".repeat(widthOf(excerpt.before)) + "^".repeat(widthOf(excerpt.marked) || 1);
  const lines = [
    headline,
    `${paint("faint", `${number} |`)} ${excerpt.before}${excerpt.marked}${excerpt.after}`,
    `${paint("faint", `${margin} |`)} ${paint(severity, caret)}`,
  ];
  if (original) {
    lines.push(paint("faint", `${margin} = source (${original.file}, line ${original.line}):`));
    for (const line of original.text.split("\n")) lines.push(`${margin}     ${line}`);
  }
  lines.push(`${margin} ${paint("help", "= help:")} ${help}`);
  return lines.join("\n");
}
