import { plain, type Value } from "../core.js";
import { digitsOf } from "./digits.js";
import { formatter, type Table } from "./formatter.js";

/** CLDR's operands: the number, its whole part, how many decimals show, and those without and with end zeros. */
type Rule = (n: number, i: number, v: number, t: number, f: number) => string;

export const CARDINALS: Table<Rule> = {};
export const ORDINALS: Table<Rule> = {};

function category(
  rule: Rule | undefined,
  type: Intl.PluralRuleType,
  locale: string,
  value: number,
  digits: number | undefined,
): string {
  if (rule && value >>> 0 === value && !digits) return rule(value, value, 0, 0, 0);
  const shown = digitsOf(value, digits ?? 0, digits ?? 3);
  if (rule && shown) {
    const [whole = "", decimals = ""] = shown.split(".");
    return rule(+shown, +whole, decimals.length, +decimals.replace(/0+$/, ""), +decimals);
  }
  return formatter(Intl.PluralRules, locale, {
    type,
    minimumFractionDigits: digits ?? 0,
    maximumFractionDigits: digits ?? 3,
  }).select(value);
}

export function plural(locale: string, value: number, digits?: number): string {
  return category(CARDINALS[locale], "cardinal", locale, value, digits);
}

export function ordinal(locale: string, value: number, digits?: number): string {
  return category(ORDINALS[locale], "ordinal", locale, value, digits);
}

/** The number in a value that only a translation counts. */
export function count(value: Value): number {
  return typeof value === "number" ? value : Number(plain(value) || NaN);
}
