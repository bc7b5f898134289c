import { LIMITS } from "../diagnostics/limits.js";
import type { Reporter } from "../diagnostics/reporter.js";
import { didYouMean, nearest } from "../diagnostics/suggest.js";
import type { NameLine, Selector } from "./ast.js";
import { lazyPattern } from "./characters.js";
import { readParameterKey } from "./insertion.js";

const ASCII_NAME = /^@([A-Za-z](?:[.-]?\w)*)(?=\s|$)/;
const anyName = lazyPattern(String.raw`^@(\p{ID_Start}(?:[.-]?\p{ID_Continue})*)(?=\s|$)`);
const OPTION = /([A-Za-z]+)\s*\(([^()]*)\)|\S+/g;
const OPTION_NAMES = ["raw", "plural", "ordinal", "select", "width"];
const LONGEST_LINE = 5 * LIMITS.nameLength;

function nameIn(line: string): RegExpExecArray | null {
  return ASCII_NAME.exec(line) ?? (line.startsWith("@") ? anyName().exec(line) : null);
}

/**
 * How much a line looks like a name line. A sure one gives its file names, even if an option is
 * wrong; a likely one (`@logo rwa`) is text in a file that has none.
 */
export function nameLineLikeness(line: string): "sure" | "likely" | "no" {
  const name = line.length > LONGEST_LINE ? null : nameIn(line);
  if (!name) return "no";
  const rest = line.slice(name[0].length);
  if (rest === "") return "sure";
  if (/^ (?:plural|ordinal|select|width)\(\w+\)$/.test(rest)) return "sure";
  const options = [...rest.matchAll(OPTION)];
  const wordOf = (option: RegExpExecArray): string => option[0].split(/[\s(]/, 1)[0]!;
  const isSure = (option: RegExpExecArray): boolean =>
    option[0] === "raw" || (option[0].includes("(") && !!nearest(wordOf(option), OPTION_NAMES));
  if (options.every(isSure)) return "sure";
  return options.some((option) => nearest(wordOf(option), OPTION_NAMES)) ? "likely" : "no";
}

/** Reads a line that `nameLineLikeness` accepts. */
export function readNameLine(line: string, start: number, reporter: Reporter): NameLine {
  const end = start + line.length;
  const { 0: written, 1: name } = nameIn(line)!;
  if (name!.length > LIMITS.nameLength) {
    reporter.exceeded({ start, end }, LIMITS.nameLength, "characters in a name");
  }
  let raw = false;
  let width: number | undefined;
  const selectors: Selector[] = [];

  for (const option of written === line ? [] : line.slice(written.length).matchAll(OPTION)) {
    const optionStart = start + written.length + option.index;
    const span = { start: optionStart, end: optionStart + option[0].length };
    const kind = option[1];
    const argument = option[2]?.trim() ?? "";
    const key = readParameterKey(argument);
    const isSelector = kind === "plural" || kind === "ordinal" || kind === "select";

    if (option[0] === "raw") raw = true;
    else if (kind === "width" && width === undefined && /^[1-9]\d*$/.test(argument)) {
      width = Math.min(Number(argument), LIMITS.columns);
      if (Number(argument) > width) reporter.exceeded(span, LIMITS.columns, "columns");
    } else if (
      isSelector &&
      key !== undefined &&
      !selectors.some((s) => s.kind === kind && s.key === key)
    ) {
      if (selectors.length < LIMITS.selectors)
        selectors.push({ kind, key, start: span.start, end: span.end });
      else reporter.exceeded(span, LIMITS.selectors, "selectors in a string");
    } else {
      const word = kind ?? option[0].split("(", 1)[0]!;
      const guess = OPTION_NAMES.includes(word) ? "" : didYouMean(word, OPTION_NAMES);
      reporter.report("option-invalid", span, { option: `"${option[0]}"`, guess });
    }
  }
  return { text: name!.normalize(), raw, width, selectors, start, end };
}
