import type { Count } from "../core.js";
import { bySymbols } from "./digits.js";
import { regional, type Table } from "./formatter.js";
import { byIntl, number, SYMBOLS } from "./numbers.js";

/** By tag and style, the text around a number. */
export const AFFIXES: Table<readonly [before: string, after: string]> = {};

/** Intl's options for `percent`, a currency's code, or a unit and its length as in `hour narrow`. */
export function styleOptions(style: string): Intl.NumberFormatOptions {
  const [unit = "", length] = style.split(" ");
  if (style === "percent") return { style: "unit", unit };
  if (!length) return { style: "currency", currency: unit };
  return { style: "unit", unit, unitDisplay: length as "short" };
}

/** A number with its sign of measure. */
function measured(
  locale: string,
  value: Count,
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
export function points(value: Count, digits: number = 0): Count {
  if (value == null) return value;
  if (typeof value === "bigint") return value * BigInt(100);
  const hundredfold = Number(`${value}e2`) || value * 100;
  const almost = 100 - 10 ** -digits;
  return Math.abs(value) < 1 ? Math.max(-almost, Math.min(hundredfold, almost)) : hundredfold;
}

export function percent(locale: string, value: Count, digits: number = 0): string {
  return measured(locale, points(value, digits), "percent", digits, digits);
}

export function currency(locale: string, value: Count, digits: number, code: string): string {
  return measured(locale, value, code, digits, digits);
}

export const BYTE_UNITS: readonly string[] = [
  "byte",
  "kilobyte",
  "megabyte",
  "gigabyte",
  "terabyte",
  "petabyte",
];

function bytePower(value: number, digits: number, base: number = 1000): number {
  let power = 0;
  // What would round to 1000 takes the next unit.
  while (power < 5 && Math.abs(value) / base ** power >= base - 0.5 / 10 ** (power && digits))
    power++;
  return power;
}

/** The number that a size shows. */
export function magnitude(size: Count, digits: number = 1, base: number = 1000): number {
  const value = Number(size ?? NaN);
  const power = bytePower(value, digits, base);
  return +(value / base ** power).toFixed(power && digits);
}

export function bytes(locale: string, size: Count, digits?: number): string {
  if (size == null) return `${size}`;
  const value = Number(size);
  const power = bytePower(value, digits ?? 1);
  const [fewest, most] = power ? [digits ?? 0, digits ?? 1] : [0, 0];
  const shown = measured(locale, value / 1000 ** power, `${BYTE_UNITS[power]} short`, fewest, most);
  // CLDR spells out the smallest unit alone.
  return power ? shown : shown.replace(/bytes?/i, "B");
}

/** The number that a size in powers of 1,024 shows. */
export function binaryMagnitude(size: Count, digits?: number): number {
  return magnitude(size, digits, 1024);
}

/** CLDR has no binary units, so these are the international symbols. */
export function binaryBytes(locale: string, value: Count, digits?: number): string {
  if (value == null) return `${value}`;
  const power = bytePower(Number(value), digits ?? 1, 1024);
  return `${number(locale, binaryMagnitude(value, digits), power ? digits : 0)} ${power ? `${"KMGTP"[power - 1]}i` : ""}B`;
}

export const TIME_UNITS: readonly (readonly [unit: string, milliseconds: number])[] = [
  ["day", 864e5],
  ["hour", 36e5],
  ["minute", 6e4],
  ["second", 1e3],
  ["millisecond", 1],
];

/** Milliseconds in their two largest units, or as seconds with one decimal. */
export function duration(locale: string, milliseconds: Count): string {
  if (milliseconds == null) return `${milliseconds}`;
  const value = Number(milliseconds);
  const part = (size: number, unit: string, most: number = 0): string =>
    measured(locale, size, `${unit} narrow`, 0, most);
  const length = Math.abs(value);
  if (!(length >= 999.5 && length < Infinity)) return part(value, "millisecond");
  if (length < 59_950) return part(value / 1000, "second", 1);
  const index = length >= 864e5 - 3e4 ? 0 : length >= 36e5 - 500 ? 1 : 2;
  const [[large, size], [small, step]] = TIME_UNITS.slice(index) as [
    [string, number],
    [string, number],
  ];
  const rounded = Math.round(length / step) * step;
  const rest = (rounded % size) / step;
  const first = part(Math.sign(value) * Math.floor(rounded / size), large);
  return rest ? `${first} ${part(rest, small)}` : first;
}
