/// <reference lib="es2021.intl" />
import { plain, text, type Value } from "./core.js";

/** Builds each locale's formatter at first use. English stands in for a locale that Intl lacks. */
function perLocale<Made>(make: (tags: string[]) => Made): (locale: string) => Made {
  const made = new Map<string, Made>();
  return (locale) => {
    let found = made.get(locale);
    if (!found) made.set(locale, (found = make([locale, "en"])));
    return found;
  };
}

/** Intl is slow, and from 1000 up every CLDR rule reads just the last two digits, unless they are 00. */
function selector(rules: Intl.PluralRules): (value: number) => string {
  const known = Array.from<string | undefined>({ length: 1100 });
  return (value) => {
    if (value >>> 0 !== value || (value >= 1000 && value % 100 === 0)) return rules.select(value);
    return (known[value < 1000 ? value : 1000 + (value % 100)] ??= rules.select(value));
  };
}

/** Whole numbers skip Intl where the locale groups Latin digits in threes. */
function numberFormatter(tags: string[]): (value: number) => string {
  let made: Intl.NumberFormat | undefined;
  const format = (value: number): string => (made ??= new Intl.NumberFormat(tags)).format(value);
  // A process's first NumberFormat takes tens of milliseconds, which English can do without.
  const isEnglish = tags[0] === "en";
  const separator = isEnglish ? "," : /^123(\D)456\1(?:789)$/.exec(format(123456789))?.[1];
  if (!separator) return format;
  const groupsFrom =
    [1e3, 1e4].find((value) => isEnglish || format(value).includes(separator)) ?? 1e5;
  const grouped = (value: number): string =>
    value < 1000
      ? `${value}`
      : grouped(Math.floor(value / 1000)) + separator + `${1000 + (value % 1000)}`.slice(1);
  return (value) => {
    if (!Object.is(value >>> 0, value)) return format(value);
    return value < groupsFrom ? `${value}` : grouped(value);
  };
}

const cardinals = /* @__PURE__ */ perLocale((tags) => selector(new Intl.PluralRules(tags)));
const ordinals = /* @__PURE__ */ perLocale((tags) =>
  selector(new Intl.PluralRules(tags, { type: "ordinal" })),
);
const numbers = /* @__PURE__ */ perLocale(numberFormatter);
const percents = /* @__PURE__ */ perLocale(
  (tags) => new Intl.NumberFormat(tags, { style: "percent" }),
);
const dates = /* @__PURE__ */ perLocale(
  (tags) => new Intl.DateTimeFormat(tags, { dateStyle: "medium" }),
);
const times = /* @__PURE__ */ perLocale(
  (tags) => new Intl.DateTimeFormat(tags, { timeStyle: "short" }),
);
const lists = /* @__PURE__ */ perLocale((tags) => new Intl.ListFormat(tags));

export function plural(locale: string, value: number): string {
  return cardinals(locale)(value);
}

export function ordinal(locale: string, value: number): string {
  return ordinals(locale)(value);
}

export function number(locale: string, value: number): string {
  return numbers(locale)(value);
}

export function percent(locale: string, value: number): string {
  return percents(locale).format(value);
}

/** Intl throws on an invalid date, and a message should not. */
const isValid = (value: Date): boolean => Number.isFinite(value.valueOf());

export function date(locale: string, value: Date): string {
  return isValid(value) ? dates(locale).format(value) : plain(value);
}

export function time(locale: string, value: Date): string {
  return isValid(value) ? times(locale).format(value) : plain(value);
}

export function list(locale: string, items: readonly string[]): string {
  return lists(locale).format(items.map(plain));
}

/** The number in a value that only a translation counts. */
export function count(value: Value): number {
  return typeof value === "number" ? value : Number(plain(value) || NaN);
}

/** How such a value is shown. */
export function amount(locale: string, value: Value, resume?: string): string {
  return typeof value === "number" ? number(locale, value) : text(value, resume);
}
