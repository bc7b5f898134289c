/** Unicode classes take milliseconds to build, even in a literal that is never used. */
export function lazyPattern(source: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, "u"));
}

// Emphasis works between these, because their words have no spaces, or take endings without one.
const UNSPACED = String.raw`[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
const wordCharacter = lazyPattern(
  String.raw`(?!${UNSPACED}|\p{Variation_Selector})[\p{L}\p{N}\p{M}]`,
);
const letter = lazyPattern(String.raw`\p{L}`);

/** Whether a mark beside this character is inside a word, as in `snake_case`. */
export function isWordCharacter(character: string): boolean {
  return (character < "\x80" ? /[A-Za-z0-9]/ : wordCharacter()).test(character);
}

export function isLetterAt(text: string, offset: number): boolean {
  const character = String.fromCodePoint(text.codePointAt(offset) ?? 0);
  return (character < "\x80" ? /[A-Za-z]/ : letter()).test(character);
}

/** For each `(`, the offset of its `)` on the same line. */
export function matchParentheses(text: string): Map<number, number> {
  const matches = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: character, index } of text.matchAll(/[()\n]/g)) {
    if (character === "(") open.push(index);
    else if (character === "\n") open.length = 0;
    else if (open.length > 0) matches.set(open.pop()!, index);
  }
  return matches;
}

/** Stands for a value in a text that is only looked at. Patterns spell it `\ufffc`. */
export const VALUE = "\ufffc";
