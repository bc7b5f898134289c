/// <reference lib="es2021.intl" />
// Intl takes tens of milliseconds to start. The compiler fills the tables here from it, for the
// locales and formats in use, and Intl itself serves whatever they lack.
import { plain, text, wantedLocales, type Value } from "./core.js";

type Table<Row> = Readonly<Record<string, Row>>;
/** CLDR's operands: the number, its whole part, how many decimals show, and those without and with end zeros. */
type Rule = (n: number, i: number, v: number, t: number, f: number) => string;

const CARDINALS: Table<Rule> = {};
const ORDINALS: Table<Rule> = {};
const SYMBOLS: Table<readonly [group: string, decimal: string, groupsFrom: number]> = {};
/** By tag and style, the text around a number. */
const AFFIXES: Table<readonly [before: string, after: string]> = {};
/** By tag and type, the text between two items, and after the first, a middle and the last but one. */
const JOINTS: Table<readonly [pair: string, first: string, middle: string, last: string]> = {};

const formatters = /* @__PURE__ */ new Map<string, unknown>();

/** Builds each formatter at first use. English stands in for a locale that Intl lacks. */
export function formatter<Made, Given>(
  Maker: new (tags: string[], options: Given) => Made,
  tag: string,
  options: Given,
): Made {
  const key = Maker.name + tag + JSON.stringify(options);
  if (!formatters.has(key)) formatters.set(key, new Maker([tag, "en"], options));
  return formatters.get(key) as Made;
}

let readers: readonly string[] | undefined;
let tags: Record<string, string>;

/** The locale with the reader's region, if they have its language: `es` gives `es-MX` in Mexico. */
export function regional(locale: string): string {
  if (readers !== wantedLocales()) [readers, tags] = [wantedLocales(), {}];
  return (tags[locale] ??= locale.replace(/^(\w+)(-\w{4}\b)?.*/, (whole, language, script = "") => {
    const pattern = RegExp(`(?:^|,)${language}(?:-\\w{4,})?(-[a-z]{2}|-\\d{3})\\b`);
    const region = pattern.exec(`${readers}`)?.[1];
    return region ? language + script + region.toUpperCase() : whole;
  }));
}

/** The digits that Intl would show, without a sign. Nothing if the number is too large or small. */
export function digitsOf(value: number, fewest: number, most: number): string | undefined {
  if (value >>> 0 === value && !fewest) return `${value}`;
  // Shifting the decimal text rounds 1.005 up, as Intl does.
  const scaled = Math.round(+`${Math.abs(value)}e${most}`);
  const rounded = scaled / 10 ** most;
  return scaled < 1e15 ? (fewest < most ? `${rounded}` : rounded.toFixed(most)) : undefined;
}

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

/** A positive number by a locale's symbols, or nothing if it needs Intl. */
export function bySymbols(
  symbols: (typeof SYMBOLS)[string] | undefined,
  value: number,
  fewest: number,
  most: number,
): string | undefined {
  const digits = value >= 0 && digitsOf(value, fewest, most);
  if (!symbols || !digits) return undefined;
  const point = digits.indexOf(".");
  let end = point < 0 ? digits.length : point;
  let rest = point < 0 ? "" : symbols[1] + digits.slice(point + 1);
  if (end >= symbols[2])
    for (; end > 3; end -= 3) rest = symbols[0] + digits.slice(end - 3, end) + rest;
  return digits.slice(0, end) + rest;
}

function byIntl(tag: string, value: number, fewest: number, most: number, style?: object): string {
  const options = { ...style, minimumFractionDigits: fewest, maximumFractionDigits: most };
  // What rounds to zero has no sign.
  const isZero = Math.abs(value) * 10 ** most < 0.5;
  return formatter(Intl.NumberFormat, tag, options).format(isZero ? 0 : value);
}

export function number(locale: string, value: number, digits?: number): string {
  const tag = regional(locale);
  const fewest = digits ?? 0;
  const most = digits ?? 3;
  return bySymbols(SYMBOLS[tag], value, fewest, most) ?? byIntl(tag, value, fewest, most);
}

/** Intl's options for `percent`, a currency's code, or a unit and its length as in `hour narrow`. */
export function styleOptions(style: string): Intl.NumberFormatOptions {
  const [unit = "", length] = style.split(" ");
  if (style === "percent") return { style: "unit", unit };
  if (!length) return { style: "currency", currency: unit };
  return { style: "unit", unit, unitDisplay: length as "short" };
}

/** A number with its sign of measure. */
export function measured(
  locale: string,
  value: number,
  style: string,
  fewest: number,
  most: number,
): string {
  const tag = regional(locale);
  const affixes = AFFIXES[`${tag} ${style}`];
  const digits = affixes && bySymbols(SYMBOLS[tag], value, fewest, most);
  if (affixes && digits) return affixes[0] + digits + affixes[1];
  return byIntl(tag, value, fewest, most, styleOptions(style));
}

/** The number that a percentage shows. What is not all never reads as 100. */
export function points(value: number, digits: number = 0): number {
  const hundredfold = Number(`${value}e2`) || value * 100;
  const almost = 100 - 10 ** -digits;
  return Math.abs(value) < 1 ? Math.max(-almost, Math.min(hundredfold, almost)) : hundredfold;
}

export function percent(locale: string, value: number, digits: number = 0): string {
  return measured(locale, points(value, digits), "percent", digits, digits);
}

function moment(locale: string, value: Date, options: Intl.DateTimeFormatOptions): string {
  // Intl throws on an invalid date, and a message should not.
  if (!Number.isFinite(value.valueOf())) return plain(value);
  return formatter(Intl.DateTimeFormat, regional(locale), options).format(value);
}

export function date(locale: string, value: Date): string {
  return moment(locale, value, { dateStyle: "medium" });
}

export function time(locale: string, value: Date): string {
  return moment(locale, value, { timeStyle: "short" });
}

export function datetime(locale: string, value: Date): string {
  return moment(locale, value, { dateStyle: "medium", timeStyle: "short" });
}

function listed(locale: string, items: readonly string[], type: Intl.ListFormatType): string {
  const tag = regional(locale);
  const joints = JOINTS[`${tag} ${type}`];
  const shown = items.map(plain);
  // Spanish and Hebrew choose the last joint by the word after it.
  const isUsual = !/^(?:es[hio81]|he)/i.test(tag.slice(0, 2) + shown[shown.length - 1]);
  if (!joints || !isUsual) return formatter(Intl.ListFormat, tag, { type }).format(shown);
  const jointAt = (index: number): string =>
    joints[shown.length < 3 ? 0 : index === 1 ? 1 : index < shown.length - 1 ? 2 : 3];
  return shown.map((item, index) => (index ? jointAt(index) : "") + item).join("");
}

export function list(locale: string, items: readonly string[]): string {
  return listed(locale, items, "conjunction");
}

export function or(locale: string, items: readonly string[]): string {
  return listed(locale, items, "disjunction");
}

/** The number in a value that only a translation counts. */
export function count(value: Value): number {
  return typeof value === "number" ? value : Number(plain(value) || NaN);
}

/** How such a value is shown. */
export function amount(locale: string, value: Value, resume?: string): string {
  return typeof value === "number" ? number(locale, value) : text(value, resume);
}
