import { plain } from "../core.js";
import { formatter, regional } from "./formatter.js";

type Moment = Date | null | undefined;

/** Intl throws on an invalid date, and a message should not. */
const isValid = (value: Moment): value is Date => Number.isFinite(value?.valueOf());

function moment(locale: string, value: Moment, options: Intl.DateTimeFormatOptions): string {
  if (!isValid(value)) return plain(value);
  return formatter(Intl.DateTimeFormat, regional(locale, "LC_TIME"), options).format(value);
}

/** The local day and time, which `toISOString` would give in UTC. */
function iso(value: Moment, length: number): string {
  if (!isValid(value)) return plain(value);
  const local = new Date(value.valueOf() - new Date(value).getTimezoneOffset() * 60_000);
  return Number.isFinite(local.valueOf())
    ? local.toISOString().slice(0, length).replace("T", " ")
    : plain(value);
}

export function date(locale: string, value: Moment, style?: string): string {
  return style === "iso"
    ? iso(value, 10)
    : moment(locale, value, { dateStyle: style ? "long" : "medium" });
}

export function time(locale: string, value: Moment, style?: string): string {
  return moment(locale, value, { timeStyle: style ? "medium" : "short" });
}

export function datetime(locale: string, value: Moment, style?: string): string {
  if (style === "iso") return iso(value, 16);
  return moment(locale, value, {
    dateStyle: style === "long" ? "long" : "medium",
    timeStyle: style === "seconds" ? "medium" : "short",
  });
}

/** Each unit, with how many of it make the next. */
const STEPS = [
  ["second", 60],
  ["minute", 60],
  ["hour", 24],
  ["day", 30.44],
  ["month", 12],
  ["year", Infinity],
] as const;

export function relative(locale: string, value: Moment): string {
  let length = ((value?.valueOf() ?? NaN) - Date.now()) / 1000;
  for (const [unit, step] of STEPS) {
    const size = Math.sign(length) * Math.round(Math.abs(length));
    // "Yesterday" would claim a calendar day, but "now" reads better than "in 0 seconds".
    const numeric = size ? "always" : "auto";
    if (Math.abs(size) < Math.floor(step))
      return formatter(Intl.RelativeTimeFormat, regional(locale, "LC_TIME"), { numeric }).format(
        size,
        unit,
      );
    length /= step;
  }
  return plain(value);
}
