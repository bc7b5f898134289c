// Where a text goes decides whether users see it. Its looks only tell language from commands and code.

/** Stands for each value in the text of a message. */
export const VALUE = "\ufffc";

/** `label` is a single word. */
export type Shape = "sentence" | "label" | "data";

const TOOLS =
  /^[\s$>`]*(?:npm|npx|pnpm|pnpx|yarn|bun|bunx|deno|node|git|gh|docker|kubectl|curl|cd|rm|cp|mv|mkdir|sudo|brew|pip|cargo|corepack) /;
const SQL =
  /^\s*(?:SELECT\b[^]*\bFROM|INSERT INTO|UPDATE \S+ SET|DELETE FROM|(?:CREATE|DROP|ALTER) (?:TABLE|INDEX|VIEW))\b/;
const CODE_LINE =
  /^\s*(?:import .* from |export (?:default|const|function)|(?:const|let|var) \S+ =|module\.exports|#!|<\/?[a-z]\w*[ >].*>\s*$|"[^"]+"\s*:|[\]})]+[,;]?\s*$)|(?:[{[]|\);|=> .*[,;])\s*$/;
const HEADER = /^[A-Z][a-z]+(?:-[A-Z][a-z]+)+:|^(?:Bearer|Basic) /;
/** Words that commands hardly hold, and English sentences hardly lack. */
const GRAMMAR =
  /(?<![\w-])(?:the|an?|is|are|was|were|not|has|have|to|for|of|in|with|must|should|failed|found|requires?|required|error|exited)(?![\w-])/i;

/** The runs of letters that stand as words, and not inside a path, an option or an identifier. */
export function wordsIn(text: string): string[] {
  const tokens = text.replace(/`[^`\n]*`|<[\w .|-]+>/g, " ").split(/[\s\ufffc]+/);
  const words = tokens.map((token) =>
    token.replace(/^[(["'“‘«*_¿¡]+|(?:\(s\))?[)\]"'”’»*_.,:;!?…。：！？]*$/g, ""),
  );
  return words.filter(
    (word) => /^\p{L}[\p{L}\p{M}]*(?:['’-]\p{L}+)*$/u.test(word) && !/^\p{Ll}+\p{Lu}/u.test(word),
  );
}

/** `commands` are the program's own names. */
export function shapeOf(text: string, commands: readonly string[]): Shape {
  const lines = text.split("\n").filter((line) => line.trim());
  const prose = lines.filter((line) => {
    const isCommand =
      TOOLS.test(line) || commands.includes(line.replace(/^[\s$>`]*/, "").split(" ", 1)[0]!);
    return !CODE_LINE.test(line) && (!isCommand || GRAMMAR.test(line) || /, |:$/.test(line));
  });
  const hasSentence = prose.some(
    (line) => wordsIn(line).length > 3 && GRAMMAR.test(line) && !/^\s*(?:\/\/|\/?\*|#)/.test(line),
  );
  if (SQL.test(text) || HEADER.test(text) || (prose.length * 2 <= lines.length && !hasSentence))
    return "data";
  const words = wordsIn(prose.join("\n")).filter(
    (word) => (word.length > 1 || word > "\u2e80") && !commands.includes(word),
  );
  // Such as "--out FILE" or "tool [OPTION]…".
  const isUsage =
    /^\s*-|\[/.test(text) &&
    words.every((word) => word === word.toUpperCase() || word.includes("-"));
  if (words.length === 0 || isUsage) return "data";
  return words.length > 1 || /[^\0-\u2e7f\ufffc]{2}/.test(words[0]!) ? "sentence" : "label";
}

/** Whether a text can stand by itself in a translator's eyes, though it shows inside another. */
export function standsAlone(text: string): boolean {
  return /^(?:\s*\n|[^\p{L}\ufffc]*(?:\p{Lu}|\p{Lo})|\s*[([].*[)\]]\s*$)/u.test(text);
}
