// Emphasis works between these, because their words have no spaces, or take endings without one.
const UNSPACED =
  /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** Whether a mark beside this character is inside a word, as in `snake_case`. */
export function isWordCharacter(character: string): boolean {
  if (character < "\x80") return /[A-Za-z0-9]/.test(character);
  return (
    /[\p{L}\p{N}]|\p{M}(?<!\p{Variation_Selector})/u.test(character) && !UNSPACED.test(character)
  );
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
