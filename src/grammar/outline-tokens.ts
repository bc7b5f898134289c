import {
  createToken,
  Lexer,
  type CustomPatternMatcherFunc,
  type IToken,
  type TokenType,
} from "chevrotain";
import { backslashToken, lazyLexer } from "./shared-tokens.js";

/** Anything that belongs to a string's text. */
export const Content: TokenType = createToken({ name: "Content", pattern: Lexer.NA });
const categories = [Content];

export const Separator: TokenType = createToken({ name: "Separator", pattern: /\$§/ });

// Marks are read left to right, so these keep their `$` and `§` from forming a separator.
const Mark = createToken({ name: "Mark", pattern: /\$\$|§\$/, categories });
const Run = createToken({
  name: "Run",
  pattern: /[\0-#%-?A-[\]-¦¨-\uffff]+/,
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

function lineToken(name: string, pattern: RegExp): TokenType {
  const match: CustomPatternMatcherFunc = (text, offset, tokens) => {
    pattern.lastIndex = offset;
    return text[offset - 1] === "\n" || startsString(tokens) ? pattern.exec(text) : null;
  };
  return createToken({ name, pattern: match, start_chars_hint: ["@"], line_breaks: false });
}

export const NoteLine: TokenType = lineToken("NoteLine", /@[#=!][^\n]*/y);
export const VariantMark: TokenType = lineToken("VariantMark", /@\[[^\]\n$§]*\]/y);
/** `@` and a letter. It stops at a mark, which no name line holds. */
export const NameLine: TokenType = lineToken("NameLine", /@\p{L}[^\n$§\\]*/uy);

export const OUTLINE_TOKENS: TokenType[] = [
  Content,
  Separator,
  Mark,
  NoteLine,
  VariantMark,
  NameLine,
  backslashToken(categories),
  Sign,
  Run,
];

export const outlineLexer: () => Lexer = lazyLexer(OUTLINE_TOKENS);
export const classicOutlineLexer: () => Lexer = lazyLexer([Separator, Mark, Sign, Run]);
