import { plain, type Value } from "../core.js";
import { digitsOf } from "./digits.js";
import { formatter, type Table } from "./formatter.js";

/** Takes a number as it is shown, and the digits after its point. */
type Rule = (shown: number, decimals: string) => string;

export const CARDINALS: Table<Rule> = {};
export const ORDINALS: Table<Rule> = {};

/** The category of a number as it is shown with this many decimals. */
export function plural(
  locale: string,
  value: number,
  digits?: number,
  rules: Table<Rule> = CARDINALS,
  options?: Intl.PluralRulesOptions,
): string {
  const fewest = digits ?? 0;
  const most = digits ?? 3;
  const rule = rules[locale];
  if (rule && value >>> 0 === value && !fewest) return rule(value, "");
  const shown = digitsOf(value, fewest, most);
  return rule && shown
    ? rule(+shown, shown.split(".")[1] ?? "")
    : formatter(Intl.PluralRules, locale, {
        ...options,
        minimumFractionDigits: fewest,
        maximumFractionDigits: most,
      }).select(value);
}

export function ordinal(locale: string, value: number, digits?: number): string {
  return plural(locale, value, digits, ORDINALS, { type: "ordinal" });
}

/** The number in a value that only a translation counts. */
export function count(value: Value): number {
  return typeof value === "number" ? value : Number(plain(value) || NaN);
}
