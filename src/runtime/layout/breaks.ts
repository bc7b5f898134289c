// Where a line may break: the rules of UAX 14 that matter in a terminal.
import { ESCAPE, getHyperlinks, Pen, url } from "../core.js";
import { canSegment, graphemeWidth, isEscape, units, widthOf } from "./width.js";

/** Text with no break inside, and the spaces before it. Both may hold escapes. */
export interface Word {
  gap: string;
  gapWidth: number;
  text: string;
  width: number;
}

const CLOSER =
  /^[,.:;!?)\]}%»”’…‥、。，．：；！？）］｝」』】〕〉》〗〙〟｡｣､･・ー〜々ゝゞヽヾぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶｧ-ｰ％ๆฯ]/;
const OPENER = /^[([{¿¡«“‘（［｛「『【〔〈《〖〘〝｢]/;
const GLUE = /^[\xa0\u2007\u2011\u202f\u2060]/;
const DASH = /^[-\u2010\u2012-\u2014]/;
/** Chinese and Japanese break between any two characters. */
const UNSPACED = /^(?:[\u2e80-\u9fff\uf900-\ufaff\uff00-\uff9f]|[\ud840-\ud8bf])/;
/** Thai, Lao, Burmese and Khmer break between words, which takes a dictionary. */
const JOINED_WORDS = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]{2,2000}/g;
/** What people copy, and so what no break may split: a URL, or an option such as --dry-run. */
const VERBATIM = /\w:\/\/[^ \u3000-\u303f\uff00-\uff20]+|(?<![\w\xc0-\u052f-])-[!-~]*/g;

let wordSegmenter: Intl.Segmenter | undefined;

function wordStartsIn(shown: string): Set<number> {
  const starts = new Set<number>();
  for (const run of canSegment() ? shown.matchAll(JOINED_WORDS) : []) {
    wordSegmenter ??= new Intl.Segmenter("th", { granularity: "word" });
    for (const { index } of wordSegmenter.segment(run[0]))
      if (index) starts.add((run.index as number) + index);
  }
  return starts;
}

function mayBreak(before: string, after: string): boolean {
  if (before === "\u200b") return true;
  if (after === "\u200b" || GLUE.test(before) || GLUE.test(after)) return false;
  if (CLOSER.test(after) || OPENER.test(before) || DASH.test(after)) return false;
  if (DASH.test(before)) return before !== "-" || /^[^!-@[-`{-~]/.test(after);
  return UNSPACED.test(before) || UNSPACED.test(after);
}

/** Text with none of these is words between spaces, each as wide as it is long. */
const NEEDS_RULES = /[^ -~]|-| [!?:;)\]]/;

export function wordsOf(line: string): Word[] {
  if (!NEEDS_RULES.test(line)) {
    return (line.match(/ *[^ ]+| +/g) ?? []).map((run) => {
      const text = run.trimStart();
      const gapWidth = run.length - text.length;
      return { gap: run.slice(0, gapWidth), gapWidth, text, width: text.length };
    });
  }
  const all = units(line);
  const shown = line.includes("\x1b") ? all.filter((unit) => !isEscape(unit)).join("") : line;
  const starts = wordStartsIn(shown);
  const verbatim = shown.replace(VERBATIM, (run) => "\0".repeat(run.length));
  let word: Word = { gap: "", gapWidth: 0, text: "", width: 0 };
  const words = [word];
  let previous = "";
  let offset = 0;
  const startWord = (): void => {
    words.push((word = { gap: "", gapWidth: 0, text: "", width: 0 }));
  };
  for (const unit of all) {
    if (isEscape(unit)) {
      word[word.text ? "text" : "gap"] += unit;
      continue;
    }
    if (unit === " ") {
      // French sets a space before a closing mark, and after an opening one.
      const isInner =
        previous === "«" || /^ [!?:;»)\]]+[.,]?(?: |$)/.test(shown.slice(offset, offset + 6));
      if (word.text && isInner && previous !== " ") {
        word.text += unit;
        word.width++;
      } else {
        if (word.text) startWord();
        word.gap += unit;
        word.gapWidth++;
      }
    } else {
      const isAscii = previous < "\x80" && unit < "\x80";
      const breaks = starts.has(offset)
        ? !CLOSER.test(unit)
        : (!isAscii || previous === "-") && mayBreak(previous, unit);
      const isVerbatim = verbatim[offset - 1] === "\0" && verbatim[offset] === "\0";
      if (word.width && breaks && !isVerbatim && previous !== " ") startWord();
      word.text += unit;
      word.width += graphemeWidth(unit);
    }
    previous = unit;
    offset += unit.length;
  }
  return words;
}

/** Cuts text into rows between graphemes, as a terminal does. */
export function chop(text: string, columns: number): string[] {
  const rows = [""];
  let used = 0;
  // An Indic conjunct may be wider than a row.
  const fitting = (unit: string): string[] =>
    unit.length > 2 && graphemeWidth(unit) > Math.max(columns, 2) ? Array.from(unit) : [unit];
  for (const unit of units(text).flatMap(fitting)) {
    const width = isEscape(unit) ? 0 : graphemeWidth(unit);
    if (used && width && used + width > columns) {
      rows.push("");
      used = 0;
    }
    rows[rows.length - 1] += unit;
    used += width;
  }
  return rows;
}

const BARE_URL = /[a-z][\w+.-]*:\/\/.*[^.,;:!?)\]>'"”“»]/i;

/** A terminal finds no address in the pieces of a chopped URL, so each gets a link to the whole. */
function linked(word: string, before: string): string {
  const address =
    word.includes("://") && getHyperlinks() && BARE_URL.exec(word.replace(ESCAPE, ""));
  if (!address) return word;
  const pen = new Pen();
  pen.follow(before);
  if ((pen.open + word.split("://")[0]).includes("\x1b]8;")) return word;
  return `\x1b]8;;${url(address[0])}\x1b\\${word}\x1b]8;;\x1b\\`;
}

/** Latin, Greek and Cyrillic letters take a column each, and break only at spaces and hyphens. */
const BEYOND_ALPHABETS = /[^ -~\xc0-\u02ff\u0370-\u0482]/;
const AWKWARD_WORD = /[!?:;)\]]|[^ ]*-/y;

/** Jumps from break to break, not from word to word. Gives up where a break needs the rules. */
function breakAtSpaces(line: string, columns: number, indent: number): string[] | undefined {
  if (BEYOND_ALPHABETS.test(line)) return undefined;
  const text = line.trimEnd();
  const rows: string[] = [];
  let start = 0;
  for (let room = columns; text.length - start > room; room = columns - indent) {
    let next = text.lastIndexOf(" ", start + room) + 1;
    const row = text.slice(start, next).trimEnd();
    while (text[next] === " ") next++;
    AWKWARD_WORD.lastIndex = next;
    if (!row || next <= indent || AWKWARD_WORD.test(text)) return undefined;
    rows.push(row);
    start = next;
  }
  return [...rows, text.slice(start)];
}

/**
 * Breaks one line into rows, leaving `indent` columns free in each but the first. A word that is
 * longer than a row stays whole, unless `chopsWords`.
 */
export function breakLine(
  line: string,
  columns: number,
  chopsWords: boolean,
  indent: number = 0,
): string[] {
  return breakAtSpaces(line, columns, indent) ?? breakWords(line, columns, chopsWords, indent);
}

export function breakWords(
  line: string,
  columns: number,
  chopsWords: boolean,
  indent: number,
): string[] {
  const rows: string[] = [];
  let row = "";
  let used = 0;
  for (const { gap, gapWidth, text, width } of wordsOf(line)) {
    const start = used + gapWidth;
    // A break right after the indentation or a bullet would gain nothing.
    if (text && (start + width <= columns || start <= indent || !(width + gapWidth))) {
      row += gap;
      used = start;
    } else {
      // The spaces at a break go, but not the escapes among them.
      if (gap.length > gapWidth) row += gap.match(ESCAPE)?.join("") ?? "";
      if (used && width) {
        rows.push(row);
        [row, used] = ["", indent];
      }
    }
    if (chopsWords && width && used + width > columns) {
      const pieces = chop(linked(text, rows.join("") + row), columns - indent);
      const last = pieces.pop() as string;
      for (const piece of pieces) {
        rows.push(row + piece);
        row = "";
      }
      row += last;
      used = indent + widthOf(last);
    } else {
      row += text;
      used += width;
    }
  }
  rows.push(row);
  return rows;
}
