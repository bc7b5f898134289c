import { createToken, Lexer, type TokenType } from "chevrotain";
import { backslashToken, lazyLexer } from "../lexing.js";

const category = (name: string, ...categories: TokenType[]): TokenType =>
  createToken({ name, pattern: Lexer.NA, categories });
const token = (name: string, pattern: RegExp, parent: TokenType): TokenType =>
  createToken({ name, pattern, categories: [parent], line_breaks: false });

export const AnyInsertion: TokenType = category("AnyInsertion");
/** Every other token. Inside a link's target or a colour, all of them are text. */
export const NoInsertion: TokenType = category("NoInsertion");
export const Literal: TokenType = category("Literal", NoInsertion);
export const Bracket: TokenType = category("Bracket", NoInsertion);
/** `](` or `}(`: it may end a link's label or a coloured text. */
export const Suffix: TokenType = category("Suffix", NoInsertion);

export const KeyedInsertion: TokenType = token(
  "KeyedInsertion",
  /\$\$\{[^{}$§\n]{0,500}\}/,
  AnyInsertion,
);
export const UnclosedInsertion: TokenType = token("UnclosedInsertion", /\$\$\{/, AnyInsertion);
const NextInsertion = token("NextInsertion", /\$\$/, AnyInsertion);

export const Directive: TokenType = token("Directive", /§§[A-Za-z0-9]{3}/, NoInsertion);
export const Reset: TokenType = token("Reset", /§\$/, NoInsertion);
// `§{}}` is a fill of closing braces.
export const Fill: TokenType = token("Fill", /§\{(?:\}(?!\})|[^\n][^}\n]{0,30}\})?/, NoInsertion);
export const Emphasis: TokenType = token("Emphasis", /\*+|_+/, NoInsertion);
export const TagClose: TokenType = token("TagClose", /\[\/\]/, NoInsertion);

// Only what could be a style counts, which leaves `[~/.config]` and `[~5 min]` as text.
const STYLE = String.raw`(?:(?:bg-)?(?:#\w{1,20}|rgb\([^()\]\n]{0,40}\))|[A-Za-z][\w-]{0,60}|\d{1,9}(?:;\d{1,9}){0,20})`;
export const TagOpen: TokenType = token(
  "TagOpen",
  new RegExp(String.raw`\[~${STYLE}(?: ?\+ ?${STYLE}){0,30}\]`),
  NoInsertion,
);

const LinkSuffix = token("LinkSuffix", /\]\(/, Suffix);
const ColorSuffix = token("ColorSuffix", /\}\(/, Suffix);
const AnyBracket = token("AnyBracket", /\$\{|[[\]{}]/, Bracket);
export const ParenClose: TokenType = token("ParenClose", /\)/, Literal);
export const Backslashes: TokenType = backslashToken([Literal]);

/** Note lines between a string's lines are no part of its text. */
const NOTE = /@[#=!][^\n]*\n/y;
const NoteLine = createToken({
  name: "NoteLine",
  pattern: (text, offset) => {
    NOTE.lastIndex = offset;
    return text[offset - 1] === "\n" ? NOTE.exec(text) : null;
  },
  start_chars_hint: ["@"],
  line_breaks: true,
  group: Lexer.SKIPPED,
});

// Chevrotain cannot optimise a negated class, so this lists what is not one of $ ) * @ [ \ ] _ { } §.
const Run = token("Run", /[\0-#%-(+-?A-Z^`-z|~-¦¨-\uffff]+/, Literal);
const Sign = token("Sign", /[$)*@[\\\]_{}§]/, Literal);

const CLASSIC = [NextInsertion, Directive, Reset];
const RAW = [NoteLine, KeyedInsertion, UnclosedInsertion, ...CLASSIC, Fill];
const MARKUP = [
  ...RAW,
  Backslashes,
  Emphasis,
  TagOpen,
  TagClose,
  LinkSuffix,
  ColorSuffix,
  AnyBracket,
  ParenClose,
];

export const TEXT_TOKENS: TokenType[] = [
  AnyInsertion,
  NoInsertion,
  Literal,
  Bracket,
  Suffix,
  ...MARKUP,
  Sign,
  Run,
];

export const TEXT_LEXERS: Readonly<Record<"classic" | "raw" | "markup", () => Lexer>> = {
  classic: lazyLexer([...CLASSIC, Sign, Run]),
  raw: lazyLexer([...RAW, Sign, Run]),
  markup: lazyLexer([...MARKUP, Sign, Run]),
};
