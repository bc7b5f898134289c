// Strings inside strings.
import { plain, text, type Value } from "./values.js";

type MaybeLine = string | undefined;

/** Whether `if(x)` leaves a string empty. */
export function isAbsent(value: unknown): boolean {
  return (
    value == null || value === false || value === "" || (Array.isArray(value) && !value.length)
  );
}

export function each<Item>(items: readonly Item[], show: (item: Item) => MaybeLine): MaybeLine[] {
  return items.map((item) => show(item));
}

/** Drops a line that shows nothing but spaces. */
export function unlessBlank(line: string): MaybeLine {
  return /^ *[^\0- \x7f-\x9f]/.test(line) || line.includes("\x1e") || /[^ \t]/.test(plain(line))
    ? line
    : undefined;
}

export function joinLines(lines: readonly (MaybeLine | MaybeLine[])[], separator: string): string {
  const shown: string[] = [];
  const add = (line: MaybeLine | MaybeLine[]): unknown =>
    typeof line === "string" ? shown.push(line) : line?.forEach(add);
  lines.forEach(add);
  return shown.join(separator);
}

/** Gives a text other line ends, and starts each further line that is not empty with `hang`. */
export function indented(shown: string, from: string, to: string, hang: string): string {
  const lines = shown.split(from);
  return lines.map((line, index) => (index && line ? hang + line : line)).join(to);
}

export function separated(items: readonly Value[], separator: string): string {
  return items.map((item) => text(item)).join(separator);
}
