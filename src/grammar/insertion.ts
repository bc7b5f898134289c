import { LIMITS } from "../diagnostics/limits.js";
import type { Reporter } from "../diagnostics/reporter.js";
import { didYouMean } from "../diagnostics/suggest.js";
import type { Column, Format, Insertion, ParameterKey, Span } from "./ast.js";
import { lazyPattern } from "./characters.js";

const FORMATS: readonly string[] = ["number", "percent", "date", "time", "list"] satisfies Format[];
const FORMAT_WORD = /([<>^]|wrap)\s*([1-9]\d*)|[^\s<>^]+|\S+/g;
const anyKey = lazyPattern(String.raw`^\p{L}[\p{ID_Continue}.-]*$`);

export function readParameterKey(text: string): ParameterKey | undefined {
  if (/^[1-9]\d*$/.test(text))
    return Number(text) <= LIMITS.insertions ? Number(text) - 1 : undefined;
  const isName = /^[A-Za-z]\w*$/.test(text) || anyKey().test(text);
  return isName ? text.normalize() : undefined;
}

/** How a parameter is written in a file. */
export function spellKey(key: ParameterKey): string {
  return `$\${${typeof key === "number" ? key + 1 : key}}`;
}

/** Reads `$${key:format}`. */
export function readInsertion(
  written: string,
  span: Span,
  reporter: Reporter,
): Insertion | undefined {
  const inside = written.slice(3, -1);
  const colon = inside.indexOf(":");
  const name = (colon < 0 ? inside : inside.slice(0, colon)).trim();
  const key = readParameterKey(name);
  if (key === undefined) {
    reporter.report("insertion-invalid", span, { name });
    return undefined;
  }

  let format: Format | undefined;
  let column: Column | undefined;
  for (const word of colon < 0 ? [] : inside.slice(colon + 1).matchAll(FORMAT_WORD)) {
    const start = span.start + 4 + colon + word.index;
    const place = { start, end: start + word[0].length };
    if (word[1] && !column) {
      column = {
        align: word[1] as Column["align"],
        width: Math.min(Number(word[2]), LIMITS.columns),
      };
      if (Number(word[2]) > LIMITS.columns) reporter.exceeded(place, LIMITS.columns, "columns");
    } else if (FORMATS.includes(word[0]) && !format) format = word[0] as Format;
    else {
      const guess = FORMATS.includes(word[0]) ? "" : didYouMean(word[0], FORMATS);
      reporter.report("format-unknown", place, { format: word[0], guess });
    }
  }
  return { kind: "insertion", key, format, column, start: span.start, end: span.end };
}
