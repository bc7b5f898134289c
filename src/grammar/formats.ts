export interface FormatRule {
  /** What the caller passes. */
  readonly type: "number" | "date" | "list" | "value" | "lines" | "rows";
  /** What may follow its name. A currency and a row must. */
  readonly takes?: readonly ("digits" | "currency" | "row" | "length" | "quoted")[];
  /** The words that choose another way to show it. */
  readonly styles?: readonly string[];
  readonly example: string;
  readonly meaning: string;
  /** For previews. */
  readonly sample?: number;
}

/** Every format. `template/formatting.ts` says which runtime function shows each. */
export const FORMATS = {
  number: {
    type: "number",
    takes: ["digits"],
    styles: ["compact"],
    example: "number .2",
    meaning: "A number",
  },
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
    styles: ["binary"],
    example: "bytes",
    meaning: "A size",
    sample: 1_500_000,
  },
  duration: { type: "number", example: "duration", meaning: "Milliseconds", sample: 83_000 },
  date: { type: "date", styles: ["long", "iso"], example: "date", meaning: "A date" },
  time: { type: "date", styles: ["seconds"], example: "time", meaning: "A time of day" },
  datetime: {
    type: "date",
    styles: ["long", "seconds", "iso"],
    example: "datetime",
    meaning: "A date with its time",
  },
  relative: { type: "date", example: "relative", meaning: "How long ago, or how soon" },
  list: { type: "list", example: "list", meaning: "Items joined by “and”" },
  or: { type: "list", example: "or", meaning: "Items joined by “or”" },
  join: {
    type: "list",
    takes: ["quoted"],
    example: 'join ", "',
    meaning: "Items with a text between them",
  },
  bar: {
    type: "number",
    takes: ["length", "quoted"],
    example: 'bar 10 "#-"',
    meaning: "A share of 1, as a bar",
    sample: 0.45,
  },
  repeat: {
    type: "number",
    takes: ["quoted"],
    example: 'repeat "^"',
    meaning: "A text, or a space, that many times",
    sample: 6,
  },
  styled: { type: "value", example: "styled", meaning: "Text that keeps its colours" },
  lines: { type: "lines", example: "lines", meaning: "A line for each item" },
  each: {
    type: "rows",
    takes: ["row"],
    example: "each @row",
    meaning: "Another string for each item",
  },
  tree: {
    type: "rows",
    takes: ["row"],
    example: "tree @item",
    meaning: "Another string for each item and its children",
  },
} as const satisfies Record<string, FormatRule>;

export type Format = keyof typeof FORMATS;

export function ruleOf(format: Format): FormatRule {
  return FORMATS[format];
}

export function isFormat(word: string): word is Format {
  return Object.hasOwn(FORMATS, word);
}

/** Every way to cut a value, as it is written. */
export const CUT_SPELLINGS: Readonly<Record<string, string>> = {
  cut: "Loses its end where room is short",
  "cut start": "Loses its start where room is short",
  "cut middle": "Loses its middle where room is short",
};
