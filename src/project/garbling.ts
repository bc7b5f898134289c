import type { Span } from "../diagnostics/source.js";

/** `§` in UTF-8, as read in common code pages; and a lost `§`. */
const SECTION = "(?:Â§|В§|Ă‚Â§|Ã‚Â§|Β§|آ§|ยง|¬ß|┬º|┬з|ﾂｧ|搂|禮|짠|\ufffd)";
const GARBLED_MARK = new RegExp(
  `^ï»¿|${SECTION}{2}[rgybmcw0][dnb][fb]|(?<!\\$)\\$${SECTION}(?=\\s|$)|Â§\\{`,
);
/** One UTF-8 character, as read in windows-1252 or Latin-1. */
const TAIL = "[\\x80-\\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";
const GARBLED_CHARACTER = `[Â-ß]${TAIL}|[à-ï]${TAIL}{2}|[ð-ô]${TAIL}{3}`;
const NON_ASCII = /[^\0-\x7f]/;

/** The first sign that a text was decoded wrongly and saved again. */
export function findGarbling(text: string): Span | undefined {
  const first = text.search(NON_ASCII);
  if (first < 0) return undefined;
  // `ß“` is sound German, so one such pair proves nothing unless it is the typical Ã, Â or â.
  const character = new RegExp(`^(?:${GARBLED_CHARACTER})`).exec(text.slice(first, first + 4));
  if (
    character &&
    /[ÂÃâÐÑãä-é]/.test(text) &&
    !/§§[rgybmcw0][dnb][fb]/.test(text) &&
    !NON_ASCII.test(text.replace(new RegExp(GARBLED_CHARACTER, "g"), ""))
  ) {
    return { start: first, end: first + character[0].length };
  }
  const mark = GARBLED_MARK.exec(text);
  return mark ? { start: mark.index, end: mark.index + mark[0].length } : undefined;
}
