export interface FormatRule {
  /** What the caller passes. */
  readonly type: "number" | "date" | "list" | "value" | "lines" | "rows";
  /** What may follow its name. A currency and a row must. */
  readonly takes?: readonly ("digits" | "currency" | "row")[];
  readonly example: string;
  readonly meaning: string;
  /** For previews. */
  readonly sample?: number;
}

/** Every format. One that takes a number, a date or a list has a runtime function of its name. */
export const FORMATS = {
  number: { type: "number", takes: ["digits"], example: "number .2", meaning: "A number" },
  digits: {
    type: "number",
    takes: ["digits"],
    example: "digits .2",
    meaning: "A number without grouping",
  },
  percent: {
    type: "number",
    takes: ["digits"],
    example: "percent .1",
    meaning: "A share of 1",
    sample: 0.42,
  },
  currency: {
    type: "number",
    takes: ["currency", "digits"],
    example: "currency EUR",
    meaning: "Money",
  },
  bytes: {
    type: "number",
    takes: ["digits"],
    example: "bytes",
    meaning: "A size",
    sample: 1_500_000,
  },
  duration: { type: "number", example: "duration", meaning: "Milliseconds", sample: 83_000 },
  date: { type: "date", example: "date", meaning: "A date" },
  time: { type: "date", example: "time", meaning: "A time of day" },
  datetime: { type: "date", example: "datetime", meaning: "A date with its time" },
  relative: { type: "date", example: "relative", meaning: "How long ago, or how soon" },
  list: { type: "list", example: "list", meaning: "Items joined by “and”" },
  or: { type: "list", example: "or", meaning: "Items joined by “or”" },
  styled: { type: "value", example: "styled", meaning: "Text that keeps its colours" },
  lines: { type: "lines", example: "lines", meaning: "A line for each item" },
  each: {
    type: "rows",
    takes: ["row"],
    example: "each @row",
    meaning: "Another string for each item",
  },
} as const satisfies Record<string, FormatRule>;

export type Format = keyof typeof FORMATS;

export function ruleOf(format: Format): FormatRule {
  return FORMATS[format];
}

export function isFormat(word: string): word is Format {
  return Object.hasOwn(FORMATS, word);
}
