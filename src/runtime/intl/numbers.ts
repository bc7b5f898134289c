import { text, type Count, type Value } from "../core.js";
import { bySymbols, type Symbols } from "./digits.js";
import { formatter, regional, type Table } from "./formatter.js";

export const SYMBOLS: Table<Symbols> = {};

export function byIntl(
  tag: string,
  value: Count,
  fewest: number,
  most: number,
  style?: object,
): string {
  if (value == null) return `${value}`;
  return formatter(Intl.NumberFormat, tag, {
    // What rounds to zero has no sign.
    signDisplay: "negative",
    ...style,
    minimumFractionDigits: fewest,
    maximumFractionDigits: most,
  } as object).format(value);
}

export function number(locale: string, value: Count, digits?: number): string {
  const tag = regional(locale);
  return (
    bySymbols(SYMBOLS[tag], value, digits ?? 0, digits ?? 3) ??
    byIntl(tag, value, digits ?? 0, digits ?? 3)
  );
}

/** How a value is shown that only a translation counts. */
export function amount(locale: string, value: Value, resume?: string): string {
  return typeof value === "number" || typeof value === "bigint"
    ? number(locale, value)
    : text(value, resume);
}

/** A number as printf shows it: without grouping, and with the reader's decimal comma if they have one. */
export function digits(locale: string, value: Count, decimals?: number): string {
  if (decimals === undefined || value == null) return `${value}`;
  const fixed =
    typeof value === "bigint"
      ? value + (0).toFixed(decimals).slice(1)
      : Number(value).toFixed(decimals);
  const shown = fixed.replace(/^-(?=[0.]*$)/, "");
  return number(locale, 0.5).includes(",") ? shown.replace(".", ",") : shown;
}

export function compact(locale: string, value: Count, digits?: number): string {
  return byIntl(regional(locale), value, digits ?? 0, digits ?? 1, { notation: "compact" });
}
