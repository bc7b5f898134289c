// npm run tables: writes src/runtime/layout/wide.ts from this Node's Unicode data and get-east-asian-width.
import { writeFileSync } from "node:fs";
import { eastAsianWidth } from "get-east-asian-width";

const KINDS = [
  "invisible",
  "narrow",
  "wide",
  "picture",
  "consonant",
  "complex",
  "spacing mark",
  "mark",
  "virama",
] as const;

const segmenter = new Intl.Segmenter("en");
const isOne = (text: string): boolean => segmenter.segment(text).containing(0)!.segment === text;
const EMOJI = new RegExp(String.raw`^\p{RGI_Emoji}$`, "v");
const INVISIBLE = /[\p{DI}\p{Cc}\p{Cf}\p{Mn}\p{Me}\p{Cs}]/u;
const IN_SEQUENCES = /\u200c|\u200d|\u20e3|[\u{e0020}-\u{e007f}]|\p{Emoji_Modifier}/u;

/** Asks the segmenter how the character behaves, since patterns cannot name its classes. */
function kindOf(code: number): (typeof KINDS)[number] {
  const character = String.fromCodePoint(code);
  const isInvisible = INVISIBLE.test(character);
  const isWide = eastAsianWidth(code) === 2;
  if (!isInvisible && /[\p{Cn}\p{Co}\p{Ideographic}]/u.test(character) && !/\p{M}/u.test(character))
    return isWide ? "wide" : "narrow";
  if (IN_SEQUENCES.test(character)) return "complex";
  if (isOne(`a${character}`)) {
    if (isOne(`क${character}क`)) return isInvisible ? "virama" : "complex";
    return isInvisible ? "mark" : isWide ? "complex" : "spacing mark";
  }
  if (/\p{Cs}/u.test(character)) return "invisible";
  if (isOne(`${character}a`) || isOne(character + character)) return "complex";
  if (isInvisible) return isOne(`${character}\u0301`) ? "complex" : "invisible";
  if (isWide) return "wide";
  if (isOne(`क्${character}`)) return "consonant";
  return EMOJI.test(`${character}\ufe0f`) ? "picture" : "narrow";
}

const runs: string[] = [];
for (let code = 0, last = -1; code <= 0x10ffff; code++) {
  const kind = KINDS.indexOf(kindOf(code));
  if (kind !== last) runs.push(`0x${code.toString(16)}${kind}`);
  last = kind;
}
writeFileSync(
  "src/runtime/layout/wide.ts",
  `// Written by "npm run tables" from Unicode ${process.versions["unicode"]}.

/** The code point at which each run of characters starts, and as the last digit their kind. */
export const KINDS: readonly number[] = [
${runs.join(", ").replace(/(?:\S+ ?){1,10}/g, (row) => `  ${row.trimEnd()}\n`)}];
`,
);
