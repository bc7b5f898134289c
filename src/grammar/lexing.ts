import { createToken, Lexer, type IToken, type TokenType } from "chevrotain";
import type { Span, Word } from "./ast.js";
import { readBackslashes } from "./escapes.js";

/** Each lexer is built at first use, and reused. */
export function lazyLexer(tokens: TokenType[]): () => Lexer {
  let lexer: Lexer | undefined;
  return () =>
    (lexer ??= new Lexer(tokens, {
      ensureOptimizations: true,
      positionTracking: "onlyOffset",
      skipValidations: true,
    }));
}

export function spanOf(token: IToken, base: number): Span {
  const start = base + token.startOffset;
  return { start, end: start + token.image.length };
}

/** The matches of a global pattern, in a text that stands at `base`. `matchAll` is far slower. */
export function wordsIn(text: string, base: number, pattern: RegExp): Word[] {
  const words: Word[] = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text))
    words.push({
      text: match[0].normalize(),
      start: base + match.index,
      end: base + pattern.lastIndex,
    });
  return words;
}

export function backslashToken(categories: TokenType[]): TokenType {
  return createToken({
    name: "Backslashes",
    pattern: (text, offset) => [text.slice(offset, offset + readBackslashes(text, offset).length)],
    start_chars_hint: ["\\"],
    line_breaks: false,
    categories,
  });
}
