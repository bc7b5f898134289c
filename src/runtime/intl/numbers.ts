import { text, type Value } from "../core.js";
import { bySymbols, type Symbols } from "./digits.js";
import { formatter, regional, type Table } from "./formatter.js";

export const SYMBOLS: Table<Symbols> = {};

export function byIntl(
  tag: string,
  value: number,
  fewest: number,
  most: number,
  style?: object,
): string {
  return formatter(Intl.NumberFormat, tag, {
    // What rounds to zero has no sign.
    signDisplay: "negative",
    ...style,
    minimumFractionDigits: fewest,
    maximumFractionDigits: most,
  } as object).format(value);
}

export function number(locale: string, value: number, digits?: number): string {
  const fewest = digits ?? 0;
  const most = digits ?? 3;
  const tag = regional(locale);
  return bySymbols(SYMBOLS[tag], value, fewest, most) ?? byIntl(tag, value, fewest, most);
}

/** How a value is shown that only a translation counts. */
export function amount(locale: string, value: Value, resume?: string): string {
  return typeof value === "number" ? number(locale, value) : text(value, resume);
}

/** A number as printf shows it: without grouping, and with the reader's decimal comma if they have one. */
export function digits(locale: string, value: number, decimals?: number): string {
  if (decimals === undefined) return `${value}`;
  const shown = value.toFixed(decimals).replace(/^-(?=[0.]*$)/, "");
  return number(locale, 0.5).includes(",") ? shown.replace(".", ",") : shown;
}

export function compact(locale: string, value: number, digits?: number): string {
  return byIntl(regional(locale), value, digits ?? 0, digits ?? 1, { notation: "compact" });
}
