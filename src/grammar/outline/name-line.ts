import { LIMITS } from "../../diagnostics/limits.js";
import type { Reporter } from "../../diagnostics/reporter.js";
import { didYouMean, nearest } from "../../diagnostics/suggest.js";
import type { NameLine, Options, Selector, Word } from "../ast.js";
import { lazyPattern } from "../characters.js";
import { OPTIONS } from "../options.js";
import { readParameterKey } from "../text/insertion.js";

const ASCII_NAME = /^@([A-Za-z](?:[.-]?\w)*)(?=\s|$)/;
/** Most name lines are this and no more. */
const BARE_NAME = RegExp(`^@[A-Za-z](?:[.-]?\\w){0,${LIMITS.nameLength / 2 - 1}}$`);
const NO_SELECTORS: readonly Selector[] = [];
const anyName = lazyPattern(String.raw`^@(\p{ID_Start}(?:[.-]?\p{ID_Continue})*)(?=\s|$)`);
const OPTION = /([A-Za-z]+)\s*\(([^()]*)\)|\S+/g;
const OPTION_NAMES = Object.keys(OPTIONS);
const ORIGINAL_NAMES = OPTION_NAMES.filter((name) => OPTIONS[name]!.isOriginal);
const LONGEST_LINE = 5 * LIMITS.nameLength;

const standsAlone = (name: string): boolean => name === "raw" || !!OPTIONS[name]!.read?.(undefined);

function nameIn(line: string): RegExpExecArray | null {
  return ASCII_NAME.exec(line) ?? (line.startsWith("@") ? anyName().exec(line) : null);
}

/**
 * How much a line looks like a name line. A sure one gives its file names, even if an option is
 * wrong. A recent one is as sure, but version 1 read it as text. A likely one (`@logo rwa`) is text
 * in a file that has no names.
 */
export function nameLineLikeness(line: string): "sure" | "recent" | "likely" | "no" {
  if (BARE_NAME.test(line)) return "sure";
  const name = line.length > LONGEST_LINE ? null : nameIn(line);
  if (!name) return "no";
  const rest = line.slice(name[0].length);
  if (rest === "") return "sure";
  if (/^ (?:plural|ordinal|select|width)\(\w+\)$/.test(rest)) return "sure";
  const options = [...rest.matchAll(OPTION)].map(([option]) => option);
  const wordOf = (option: string): string => option.split(/[\s(]/, 1)[0]!;
  const isAmong = (names: readonly string[]) => (option: string) =>
    option.includes("(")
      ? !!nearest(wordOf(option), names)
      : names.includes(option) && standsAlone(option);
  if (options.every(isAmong(ORIGINAL_NAMES))) return "sure";
  if (options.every(isAmong(OPTION_NAMES))) return "recent";
  // Words such as "if" and "after" are common in sentences.
  const isNear = (option: string): boolean =>
    !!nearest(
      wordOf(option),
      options.length < 3 || option.includes("(") ? OPTION_NAMES : ORIGINAL_NAMES,
    );
  return options.some(isNear) ? "likely" : "no";
}

/** The first misspelt option of a line on which every word is an option or nearly one. */
export function misspeltOptionIn(line: string): { name: string; guess: string } | undefined {
  const words = writtenOptions(line).map(([name]) => name.split("(", 1)[0]!);
  // A short word is near an option by chance, as "is" is to "if".
  const isNear = (word: string): boolean => word.length > 2 && !!nearest(word, OPTION_NAMES);
  const name = words.find((word) => !OPTION_NAMES.includes(word));
  const isNameLine = name && words.every((word) => OPTION_NAMES.includes(word) || isNear(word));
  return isNameLine ? { name, guess: didYouMean(name, OPTION_NAMES) } : undefined;
}

/** Reads a line that `nameLineLikeness` accepts. */
export function readNameLine(line: string, start: number, reporter: Reporter): NameLine {
  const end = start + line.length;
  if (BARE_NAME.test(line))
    return {
      text: line.slice(1),
      raw: false,
      width: undefined,
      selectors: NO_SELECTORS,
      start,
      end,
    };
  const { 0: written, 1: name } = nameIn(line)!;
  if (name!.length > LIMITS.nameLength) {
    reporter.exceeded({ start, end }, LIMITS.nameLength, "characters in a name");
  }
  let raw = false;
  let width: number | undefined;
  let options: Options | undefined;
  const selectors: Selector[] = [];
  const seen: string[] = [];

  for (const option of line.slice(written.length).matchAll(OPTION)) {
    const optionStart = start + written.length + option.index;
    const span = { start: optionStart, end: optionStart + option[0].length };
    const kind = option[1] ?? option[0].split("(", 1)[0]!;
    const rule = Object.hasOwn(OPTIONS, kind) ? OPTIONS[kind] : undefined;
    const argument = argumentOf(option[2], span.end - 1);
    const key = argument && readParameterKey(argument.text);
    const isSelector = kind === "plural" || kind === "ordinal" || kind === "select";
    const identity = isSelector ? `${kind} ${key}` : kind;
    const isSound =
      (kind === "raw" || !seen.includes(identity)) && (argument || option[0] === kind);
    const read = isSound ? rule?.read?.(argument) : undefined;
    seen.push(identity);

    if (option[0] === "raw") raw = true;
    else if (read) options = { ...options, ...read };
    else if (isSound && kind === "width" && /^[1-9]\d*$/.test(argument?.text ?? "")) {
      width = Math.min(Number(argument!.text), LIMITS.columns);
      if (Number(argument!.text) > width) reporter.exceeded(span, LIMITS.columns, "columns");
    } else if (isSound && isSelector && key !== undefined) {
      if (selectors.length < LIMITS.selectors) selectors.push({ kind, key, ...span });
      else reporter.exceeded(span, LIMITS.selectors, "selectors in a string");
    } else {
      const cure = rule
        ? `Write it once, as in ${rule.example}. ${rule.meaning}.`
        : `${didYouMean(kind, OPTION_NAMES)}The options are ${OPTION_NAMES.join(", ")}.`;
      reporter.report("option-invalid", span, { option: `"${option[0]}"`, cure });
    }
  }
  for (const option of seen) {
    const other = OPTIONS[option]?.excludes;
    if (other && seen.includes(other))
      reporter.report("option-clash", { start, end }, { option, other });
  }
  const read = { text: name!.normalize(), raw, width, selectors, start, end };
  return options ? { ...read, options } : read;
}

function argumentOf(inside: string | undefined, closer: number): Word | undefined {
  if (inside === undefined) return undefined;
  const start = closer - inside.trimStart().length;
  return { text: inside.trim(), start, end: start + inside.trim().length };
}

/** The options of a name line as they are written, by name. */
export function writtenOptions(line: string): [name: string, written: string][] {
  const rest = line.slice(nameIn(line)![0].length);
  return [...rest.matchAll(OPTION)].map((option) => [option[1] ?? option[0], option[0]]);
}
