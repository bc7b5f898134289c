import {
  createToken,
  Lexer,
  type CustomPatternMatcherFunc,
  type IToken,
  type TokenType,
} from "chevrotain";
import { isLetterAt } from "../characters.js";
import { backslashToken, lazyLexer } from "../lexing.js";

/** Anything that belongs to a string's text. */
export const Content: TokenType = createToken({ name: "Content", pattern: Lexer.NA });
const categories = [Content];

export const Separator: TokenType = createToken({ name: "Separator", pattern: /\$§/ });

// Marks are read left to right, so a run takes `$$` and `§$` whole and they form no separator.
const Run = createToken({
  name: "Run",
  pattern: /(?:[\0-#%-?A-[\]-¦¨-\uffff]+|\$\$|§\$){1,1000}/,
  line_breaks: true,
  categories,
});
export const Sign: TokenType = createToken({ name: "Sign", pattern: /[$§@\\]/, categories });

/** Whether only spaces lie between a token and the start of its string. */
function startsString(tokens: readonly IToken[]): boolean {
  const last = tokens.at(-1);
  if (!last || last.tokenType === Separator) return true;
  const before = tokens.at(-2);
  return (!before || before.tokenType === Separator) && last.image.trim() === "";
}

function lineToken(name: string, pattern: RegExp, needsLetter: boolean = false): TokenType {
  const match: CustomPatternMatcherFunc = (text, offset, tokens) => {
    if (needsLetter && !isLetterAt(text, offset + 1)) return null;
    pattern.lastIndex = offset;
    return text[offset - 1] === "\n" || startsString(tokens) ? pattern.exec(text) : null;
  };
  return createToken({ name, pattern: match, start_chars_hint: ["@"], line_breaks: false });
}

export const NoteLine: TokenType = lineToken("NoteLine", /@[#=!][^\n]*/y);
export const VariantMark: TokenType = lineToken("VariantMark", /@\[[^\]\n$§]*\]/y);
/** `@` and a letter. It stops at a mark, which no name line holds outside quotes. */
export const NameLine: TokenType = lineToken(
  "NameLine",
  /@(?:[^\n$§\\(]+|\( ?["“\u0027]?(?:\\[nt]| )*["”\u0027]? ?\)|\(){0,200}/y,
  true,
);

export const OUTLINE_TOKENS: TokenType[] = [
  Content,
  Separator,
  Run,
  NoteLine,
  VariantMark,
  NameLine,
  backslashToken(categories),
  Sign,
];

export const outlineLexer: () => Lexer = lazyLexer(OUTLINE_TOKENS);
export const classicOutlineLexer: () => Lexer = lazyLexer([Separator, Run, Sign]);
