// Where a text goes decides whether users see it. Its looks only tell language from commands and code.

/** Stands for each value in the text of a message. */
export const VALUE = "\ufffc";

/** `label` is a single word. */
export type Shape = "sentence" | "label" | "data";

/** The names that are no words to translate. */
export interface Names {
  /** The program's own. */
  readonly commands: readonly string[];
  /** The packages that it depends on. */
  readonly packages: readonly string[];
}

/** What a template engine fills in later, as in `<%= name %>`, `{{name}}`, `${name}` and `%s`. */
export const PLACEHOLDER: RegExp =
  /(<%[^]*?%>|\{\{[^{}\n]+\}\}|\$\{[^{}\n]+\}|(?<![\d%])%[sdifjoOc])/g;

const TOOL =
  "npm|npx|pnpm|pnpx|yarn|bun|bunx|deno|node|git|gh|docker|kubectl|curl|cd|rm|cp|mv|mkdir|sudo|brew|pip|cargo|corepack";
/** A tool by its name, or one that a value names, with a package manager's verb after it. */
const COMMAND = RegExp(
  `^[\\s$>\`]*(?:(?:${TOOL}) |${VALUE} (?:run|install|i|add|exec|dlx|start|test|init|create)(?:$| [^.!?]*$))`,
);
/** A tool, or a value of the language. */
const NO_WORD = RegExp(`^(?:${TOOL}|undefined|null|true|false|nan)$`, "i");
const SQL =
  /^\s*(?:SELECT\b[^]*\bFROM|INSERT INTO|UPDATE \S+ SET|DELETE FROM|(?:CREATE|DROP|ALTER) (?:TABLE|INDEX|VIEW))\b/;
const CODE_LINE =
  /^\s*(?:import .* from |export (?:default|const|function)|(?:const|let|var) \S+ =|module\.exports|#!|<\/?[a-z]\w*[ >].*>\s*$|"[^"]+"\s*:|[\]})]+[,;]?\s*$)|(?:[{[]|\);|=> .*[,;])\s*$/;
/** A command with its operands, as in `copy <source> [target]`. */
const SYNTAX =
  /^[\w$:|-]+(?: [\w:-]+)?(?: (?:<[\w .|-]+>|\[[\w .|-]+\])\.*){2,}$|^[\w$:|-]+ [<[][\w.|-]+[>\]]$/;
const HEADER = /^[A-Z][a-z]+(?:-[A-Z][a-z]+)+:|^(?:Bearer|Basic) /;
/** Words that commands hardly hold, and English sentences hardly lack. */
const GRAMMAR =
  /(?<![\w-])(?:the|an?|is|are|was|were|not|has|have|to|for|of|in|with|must|should|failed|found|requires?|required|error|exited)(?![\w-])/i;

/** The runs of letters that stand as words, and not inside a path, an option or an identifier. */
export function wordsIn(text: string): string[] {
  const tokens = text
    .replace(PLACEHOLDER, VALUE)
    .replace(/`[^`\n]*`|<[\w .|-]+>/g, " ")
    .split(/[\s\ufffc]+/);
  const words = tokens.map((token) =>
    token.replace(/^(?:\.{3}|[(["'“‘«*_¿¡…]+)|(?:\(s\))?[)\]"'”’»*_.,:;!?…。：！？]*$/g, ""),
  );
  return words.filter(
    (word) => /^\p{L}[\p{L}\p{M}]*(?:['’-]\p{L}+)*$/u.test(word) && !/^\p{Ll}+\p{Lu}/u.test(word),
  );
}

function isProductName(word: string, { packages }: Names): boolean {
  return NO_WORD.test(word) || /\p{Ll}\p{Lu}/u.test(word) || packages.includes(word.toLowerCase());
}

export function shapeOf(written: string, names: Names): Shape {
  const { commands } = names;
  const text = written.replace(PLACEHOLDER, VALUE);
  const lines = text.split("\n").filter((line) => line.trim());
  const prose = lines.filter((line) => {
    const isCommand =
      COMMAND.test(line) || commands.includes(line.replace(/^[\s$>`]*/, "").split(" ", 1)[0]!);
    return !CODE_LINE.test(line) && (!isCommand || GRAMMAR.test(line) || /, |:$/.test(line));
  });
  const hasSentence = prose.some(
    (line) => wordsIn(line).length > 3 && GRAMMAR.test(line) && !/^\s*(?:\/\/|\/?\*|#)/.test(line),
  );
  const isCode = SQL.test(text) || HEADER.test(text) || (SYNTAX.test(text) && /^[^A-Z]/.test(text));
  if (isCode || (prose.length * 2 <= lines.length && !hasSentence)) return "data";
  const words = wordsIn(prose.join("\n")).filter(
    (word) => (word.length > 1 || word > "\u2e80") && !commands.includes(word),
  );
  // Such as "--out FILE" or "tool [OPTION]…".
  const isUsage =
    /^\s*-|\[/.test(text) &&
    words.every((word) => word === word.toUpperCase() || word.includes("-"));
  const isName = words.every((word) => isProductName(word, names)) && !/[?!]\s*$/.test(text);
  if (words.length === 0 || isUsage || isName) return "data";
  return words.length > 1 || /[^\0-\u2e7f\ufffc]{2}/.test(words[0]!) ? "sentence" : "label";
}

/** Whether a text can stand by itself in a translator's eyes, though it shows inside another. */
export function standsAlone(text: string): boolean {
  return /^(?:\s*\n|[^\p{L}\ufffc]*(?:\p{Lu}|\p{Lo})|\s*[([].*[)\]]\s*$)/u.test(text);
}

/** Whether prose is surely language, with nothing known of where it goes. */
export function readsAsSentence(written: string): boolean {
  const text = written.replace(PLACEHOLDER, VALUE);
  const { length } = wordsIn(text);
  const hasCapital = /^[^\p{L}]*\p{Lu}\p{Ll}/u.test(text);
  const hasStop = /[.:!?…]\s*$/.test(text);
  const isUnspaced = /[\u2e80-\ufaff]{2}/.test(text.replace(/\p{Extended_Pictographic}/gu, ""));
  if (length > 2 || isUnspaced) return true;
  if (length === 2) return hasCapital || hasStop || text.includes(VALUE) || GRAMMAR.test(text);
  return length === 1 && hasCapital && (hasStop || text.includes(` ${VALUE}`));
}
