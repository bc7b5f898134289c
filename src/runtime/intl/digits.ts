import type { Count } from "../core.js";

/** The digits that Intl would show, without a sign. Empty if the number is too large or small, or is none. */
export function digitsOf(value: Count, fewest: number, most: number): string {
  if (typeof value !== "number") return "";
  if (value >>> 0 === value && !fewest) return `${value}`;
  // Shifting the decimal text rounds 1.005 up, as Intl does.
  const scaled = Math.round(+`${Math.abs(value)}e${most}`);
  const rounded = scaled / 10 ** most;
  return scaled < 1e15 ? (fewest < most ? `${rounded}` : rounded.toFixed(most)) : "";
}

/** The sign between groups, the decimal sign, and the number of digits from which there are groups. */
export type Symbols = string;

/** A positive number by a locale's symbols, or nothing if it needs Intl. */
export function bySymbols(
  symbols: Symbols | undefined,
  value: Count,
  fewest: number,
  most: number,
): string | undefined {
  const digits = symbols && value! >= 0 && digitsOf(value, fewest, most);
  if (!digits) return undefined;
  const point = digits.indexOf(".");
  let end = point < 0 ? digits.length : point;
  let rest = point < 0 ? "" : symbols[1]! + digits.slice(point + 1);
  if (end >= +symbols[2]!)
    for (; end > 3; end -= 3) rest = symbols[0]! + digits.slice(end - 3, end) + rest;
  return digits.slice(0, end) + rest;
}
