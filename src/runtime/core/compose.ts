// Strings inside strings.
import { plain, text, type Value } from "./values.js";

type MaybeLine = string | undefined;

/** Whether `if(x)` leaves a string empty. */
export function isAbsent(value: unknown): boolean {
  return (
    value == null || value === false || value === "" || (Array.isArray(value) && !value.length)
  );
}

export function each<Item>(
  items: readonly Item[] | null | undefined,
  show: (item: Item) => MaybeLine,
): MaybeLine[] {
  return items?.map((item) => show(item)) ?? [`${items}`];
}

/** Shows lines that were joined, unless there are none. */
export function unlessNone(
  lines: readonly MaybeLine[],
  separator: string,
  show: (joined: string) => string,
): MaybeLine {
  return lines.some((line) => line !== undefined) ? show(joinLines(lines, separator)) : undefined;
}

/** The answer of the first variant that fits. After its answer, each has pairs of what must be equal. */
export function byVariant(...variants: (readonly [boolean, ...unknown[]])[]): boolean {
  const fits = (variant: readonly unknown[]): boolean =>
    variant.every((part, at) => at % 2 === 0 || part === variant[at + 1]);
  return variants.find(fits)?.[0] ?? false;
}

/** Drops a line that shows nothing but spaces, unless one of its strings keeps it. */
export function unlessBlank(line: string, ...keeps: boolean[]): MaybeLine {
  if (keeps.includes(true)) return line;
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

export function separated(items: readonly Value[] | null | undefined, separator: string): string {
  return items?.map((item) => text(item)).join(separator) ?? `${items}`;
}
