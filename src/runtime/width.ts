/// <reference lib="es2022.intl" />
import { WIDE_RANGES } from "./wide.js";

const ESCAPE = /(\x1b\[[\d;:]*m|\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\))/;
const INVISIBLE = "\\p{Default_Ignorable_Code_Point}\\p{Cc}\\p{Cf}\\p{Mn}\\p{Me}\\p{Cs}";
const LONGEST_RUN = 512;

interface Tools {
  segmenter: Intl.Segmenter;
  emoji: RegExp;
  leadingInvisible: RegExp;
}
let tools: Tools | undefined;

// Unicode classes are slow to build, and most text never needs them.
const getTools = (): Tools =>
  (tools ??= {
    segmenter: new Intl.Segmenter("en"),
    emoji: new RegExp("^(?:\\p{RGI_Emoji}|[\\d#*]\\u20e3)$", "v"),
    leadingInvisible: new RegExp(`^[${INVISIBLE}]+`, "u"),
  });

function codeWidth(code: number): number {
  let low = 0;
  let high = WIDE_RANGES.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((WIDE_RANGES[middle] as number) <= code) low = middle + 1;
    else high = middle;
  }
  return 1 + (low & 1);
}

/** The width of a character from the common blocks that never join a neighbour; 0 for any other. */
function simpleWidth(code: number): number {
  if (code < 0x7f) return code < 0x20 ? 0 : 1;
  if (code < 0x483) return code >= 0xa0 && code !== 0xad && (code < 0x300 || code >= 0x370) ? 1 : 0;
  if (code < 0x3000) return code >= 0x2500 && code < 0x25a0 ? 1 : 0;
  if (code < 0x3100)
    return code < 0x302a || (code > 0x3040 && code < 0x3097) || code > 0x309a ? 2 : 0;
  if (code < 0xa000) return code >= 0x4e00 ? 2 : 0;
  return (code >= 0xac00 && code <= 0xd7a3) || (code > 0xff00 && code <= 0xff60) ? 2 : 0;
}

/** The columns that one grapheme takes. */
export function graphemeWidth(grapheme: string): number {
  const simple = grapheme.length === 1 ? simpleWidth(grapheme.charCodeAt(0)) : 0;
  if (simple) return simple;
  const { emoji, leadingInvisible } = getTools();
  const visible = grapheme.replace(leadingInvisible, "");
  if (!visible) return 0;
  if (emoji.test(grapheme)) return 2;
  const joinsPictures =
    grapheme.includes("\u200d") && (grapheme.match(/\p{Extended_Pictographic}/gu)?.length ?? 0) > 1;
  if (joinsPictures) return 2;
  const [base, ...rest] = Array.from(visible);
  let width = codeWidth(base?.codePointAt(0) ?? 0);
  for (const character of rest) {
    if (/[\p{Mc}\uff00-\uffef]/u.test(character)) width += codeWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}

function addGraphemes(text: string, into: string[]): void {
  const breaksAfter = (index: number): boolean =>
    simpleWidth(text.charCodeAt(index)) > 0 &&
    (index + 1 === text.length || simpleWidth(text.charCodeAt(index + 1)) > 0);
  for (let start = 0; start < text.length;) {
    if (breaksAfter(start)) {
      into.push(text.charAt(start++));
      continue;
    }
    // The segmenter takes quadratic time, so it gets short runs.
    let end = start + 1;
    while (end < text.length && end - start < LONGEST_RUN && !breaksAfter(end - 1)) end++;
    const run = Array.from(getTools().segmenter.segment(text.slice(start, end)), (s) => s.segment);
    // A run that was cut short may end in half a grapheme, which itself may end in half a character.
    if (end - start === LONGEST_RUN && run.length > 2) run.length -= 2;
    for (const grapheme of run) {
      into.push(grapheme);
      start += grapheme.length;
    }
  }
}

/** Splits text into graphemes and whole escapes. */
export function units(text: string): string[] {
  const found: string[] = [];
  text.split(ESCAPE).forEach((part, index) => {
    if (index % 2) found.push(part);
    else addGraphemes(part, found);
  });
  return found;
}

export function isEscape(unit: string): boolean {
  return unit.charCodeAt(0) === 0x1b;
}

/** The width of text that is all simple characters, or else -1. */
export function quickWidth(text: string): number {
  let width = 0;
  for (let index = 0; index < text.length; index++) {
    const simple = simpleWidth(text.charCodeAt(index));
    if (!simple) return -1;
    width += simple;
  }
  return width;
}

/** The terminal columns that text takes. */
export function widthOf(text: string): number {
  const quick = quickWidth(text);
  if (quick >= 0) return quick;
  let width = 0;
  for (const unit of units(text)) if (!isEscape(unit)) width += graphemeWidth(unit);
  return width;
}
