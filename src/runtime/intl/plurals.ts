import { plain, type Count, type Value } from "../core.js";
import { digitsOf } from "./digits.js";
import { formatter, type Table } from "./formatter.js";

/** Takes a number as it is shown, and the digits after its point. */
type Rule = (shown: number, decimals: string) => string;

export const CARDINALS: Table<Rule> = {};
export const ORDINALS: Table<Rule> = {};

/** The category of a number as it is shown with this many decimals. */
export function plural(
  locale: string,
  value: Count,
  digits?: number,
  rules: Table<Rule> = CARDINALS,
  type?: Intl.PluralRuleType,
): string {
  const rule = rules[locale];
  const shown = digitsOf(value, digits ?? 0, digits ?? 3);
  if (rule && shown) return rule(+shown, shown.slice(shown.indexOf(".") + 1 || 99));
  // Intl takes no bigint, and no rule looks at more than the last digits.
  return formatter(Intl.PluralRules, locale, {
    type,
    minimumFractionDigits: digits ?? 0,
    maximumFractionDigits: digits ?? 3,
  }).select(+`${value}`.replace(/^\d+(\d{9})$/, "1$1"));
}

export function ordinal(locale: string, value: Count, digits?: number): string {
  return plural(locale, value, digits, ORDINALS, "ordinal");
}

/** A value as a number, for an exact key or for a translation that alone counts it. */
export function count(value: Value | Count): number {
  return typeof value === "number" ? value : Number(plain(value) || NaN);
}
