// Measures text by a table. Intl is slow to start, so it gets only what the table cannot settle.
import { host } from "../core.js";
import { KINDS } from "./wide.js";

const NARROW = 1;
const WIDE = 2;
/** Narrow, but wide before U+FE0F. */
const PICTURE = 3;
/** An Indic letter, which joins the one before a virama. */
const CONSONANT = 4;
/** Flags, emoji sequences, Hangul in parts and the like. */
const COMPLEX = 5;
// The rest join the character before them.
const SPACING_MARK = 6;
const MARK = 7;
const VIRAMA = 8;

/** Unicode calls it invisible, but terminals show it. */
const SOFT_HYPHEN = 0xad;

export const BEYOND_ASCII: RegExp = /[^ -~]/;
const ESCAPE_HERE = /\x1b\[[\d;:]*m|\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)/y;
/** The segmenter takes quadratic time, so it gets short runs. */
const LONGEST_GRAPHEME = 256;

/** The width of a character from the common blocks that never join a neighbour; 0 for any other. */
function simpleWidth(code: number): number {
  if (code < 0x7f) return code < 0x20 ? 0 : 1;
  if (code < 0x483) return code >= 0xa0 && (code < 0x300 || code >= 0x370) ? 1 : 0;
  if (code < 0x3000) return code >= 0x2500 && code < 0x25a0 ? 1 : 0;
  if (code < 0x3100)
    return code < 0x302a || (code > 0x3040 && code < 0x3097) || code > 0x309a ? 2 : 0;
  if (code < 0xa000) return code >= 0x4e00 ? 2 : 0;
  return (code >= 0xac00 && code <= 0xd7a3) || (code > 0xff00 && code <= 0xff60) ? 2 : 0;
}

function kindOf(code: number): number {
  if (code < 0x7f) return code < 0x20 ? 0 : NARROW;
  let low = 0;
  let high = KINDS.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((KINDS[middle] as number) >> 4 <= code) low = middle;
    else high = middle - 1;
  }
  return (KINDS[low] as number) & 15;
}

const columnsOf = (kind: number): number => (kind === WIDE ? 2 : kind && kind < MARK ? 1 : 0);

let segmenter: Intl.Segmenter | undefined;
let emoji: RegExp | undefined;

/** Node with a small ICU, as pkg ships it, has a segmenter that ends the process when it is used. */
export function canSegment(): boolean {
  const node = host.process as { config?: { variables?: { icu_small?: unknown } } } | undefined;
  return "Segmenter" in Intl && !node?.config?.variables?.icu_small;
}

/** A flag, a syllable in parts, or a character with its marks and what a joiner adds to it. */
const ROUGH_GRAPHEME = String.raw`^(?:\p{RI}{2}|[\u1100-\u115f]+[\u1160-\u11ff]*|[^])(?:\u200d\p{ExtPict}|[\p{M}\p{EMod}\u200c\u200d\u{e0020}-\u{e007f}])*`;

function firstGrapheme(text: string): string {
  if (!canSegment()) return RegExp(ROUGH_GRAPHEME, "u").exec(text)![0];
  const [first] = (segmenter ??= new Intl.Segmenter("en")).segment(text);
  return first!.segment;
}

function complexWidth(grapheme: string): number {
  const unicode = (pattern: string): RegExp => new RegExp(pattern, "gu");
  const visible = grapheme.replace(
    unicode("^(?:(?!\\xad)[\\p{DI}\\p{Cc}\\p{Cf}\\p{Mn}\\p{Me}\\p{Cs}])+"),
    "",
  );
  if (!visible) return 0;
  const pictures = grapheme.match(unicode("\\p{Extended_Pictographic}"))?.length ?? 0;
  if (pictures > 1 && grapheme.includes("\u200d")) return 2;
  const [base = "", ...rest] = Array.from(visible);
  const isWide =
    /^(?:[\u1100-\u115f\ua960-\ua97c]|\u302e|\u302f|\u{16ff0}|\u{16ff1}|[\u{1f3fb}-\u{1f3ff}])/u;
  const own = (character: string): number =>
    kindOf(character.codePointAt(0) ?? 0) === WIDE || isWide.test(character) ? 2 : 1;
  let width = own(base);
  // Hangul's letters join into one syllable. Those of other scripts each take their own columns.
  const takesColumns = "(?!\\p{sc=Hangul})[\\p{L}\\p{Mc}\\uff00-\\uffef]";
  for (const character of rest) if (unicode(takesColumns).test(character)) width += own(character);
  if (width === 2 || !/[\u20e3\ufe0f\ud83c]/.test(grapheme)) return width;
  emoji ??= new RegExp("^(?:\\p{RGI_Emoji}|[\\d#*]\\u20e3)$", "v");
  return emoji.test(grapheme) ? 2 : width;
}

/** The width of the unit that `scan` last passed. */
let scanned = 0;

/** Where the escape or grapheme that starts here ends. */
function scan(text: string, start: number): number {
  let code = text.codePointAt(start) as number;
  scanned = 0;
  ESCAPE_HERE.lastIndex = start;
  if (code === 0x1b && ESCAPE_HERE.test(text)) return ESCAPE_HERE.lastIndex;
  const base = kindOf(code);
  let end = start + (code > 0xffff ? 2 : 1);
  let kind = base;
  let conjunct = base;
  scanned = code === SOFT_HYPHEN ? 1 : columnsOf(base);
  while (base && kind !== COMPLEX && end < text.length) {
    code = text.codePointAt(end) as number;
    kind = kindOf(code);
    // A terminal gives each letter of a conjunct its own column.
    if (kind === CONSONANT && conjunct === VIRAMA && base === CONSONANT)
      [scanned, conjunct] = [scanned + 1, CONSONANT];
    else if (kind < SPACING_MARK) break;
    else if (kind === SPACING_MARK) [scanned, conjunct] = [scanned + 1, 0];
    else if (kind === VIRAMA && conjunct) conjunct = VIRAMA;
    end += code > 0xffff ? 2 : 1;
  }
  if (
    base === PICTURE &&
    end === start + (text[start]! > "\ud7ff" ? 3 : 2) &&
    text[end - 1] === "\ufe0f"
  )
    scanned = 2;
  if (kind !== COMPLEX) return end;
  const segment = firstGrapheme(text.slice(start, start + LONGEST_GRAPHEME));
  if (start + segment.length !== end || base === COMPLEX) scanned = complexWidth(segment);
  return start + segment.length;
}

/** The columns that one grapheme takes. */
export function graphemeWidth(grapheme: string): number {
  return (grapheme.length === 1 && simpleWidth(grapheme.charCodeAt(0))) || widthOf(grapheme);
}

/** Splits text into graphemes and whole escapes. */
export function units(text: string): string[] {
  const found: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = isSimple(text, start) ? start + 1 : scan(text, start);
    found.push(text.slice(start, end));
  }
  return found;
}

/** Whether a character is sure to be a grapheme by itself. */
function isSimple(text: string, index: number): boolean {
  const next = index + 1 < text.length ? text.charCodeAt(index + 1) : 0;
  return simpleWidth(text.charCodeAt(index)) > 0 && (next < 0x7f || simpleWidth(next) > 0);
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

/** The terminal columns that a line of text takes. Its colours and links take none. */
export function widthOf(text: string): number {
  if (!BEYOND_ASCII.test(text)) return text.length;
  let width = 0;
  for (let index = 0; index < text.length;) {
    if (isSimple(text, index)) width += simpleWidth(text.charCodeAt(index++));
    else {
      index = scan(text, index);
      width += scanned;
    }
  }
  return width;
}
