import type { ParameterKey } from "../grammar/ast.js";

const ESCAPES: Readonly<Record<string, string>> = {
  "\n": "\\n",
  "\t": "\\t",
  "\\": "\\\\",
  '"': '\\"',
  "'": "\\'",
  "`": "\\`",
  "${": "\\${",
};
const UNSAFE = String.raw`\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff\ud800-\udfff`;
// With the u flag, the surrogate range matches lone halves only.
const IN_QUOTES = new RegExp(`[${UNSAFE}"\\\\]`, "gu");
const IN_APOSTROPHES = new RegExp(`[${UNSAFE}'\\\\]`, "gu");
const IN_BACKTICKS = new RegExp(`[${UNSAFE}\`\\\\]|\\$\\{`, "gu");
const IN_COMMENTS = new RegExp(`[${UNSAFE}]`, "gu");

function escape(character: string): string {
  const code = character.charCodeAt(0).toString(16);
  return (
    ESCAPES[character] ??
    (code.length > 2 ? `\\u${code.padStart(4, "0")}` : `\\x${code.padStart(2, "0")}`)
  );
}

// Replacing through a callback is slow, and most text has at most escapes to replace.
const RARE = new RegExp(`[${UNSAFE}"\`\\\\$](?<!\\x1b)`);

function escaped(text: string, unsafe: RegExp): string {
  return RARE.test(text) ? text.replace(unsafe, escape) : text.replaceAll("\x1b", "\\x1b");
}

export function quote(text: string): string {
  return `"${escaped(text, IN_QUOTES)}"`;
}

export function templateText(text: string): string {
  return escaped(text, IN_BACKTICKS);
}

/** One line of a literal in single quotes that runs over many. V8 reads a template literal more slowly. */
export function continuedLine(text: string): string {
  return `${text.replace(IN_APOSTROPHES, escape)}\\n\\`;
}

/** JSON that is safe on a `//` line. */
export function commentJson(value: unknown): string {
  return JSON.stringify(value)
    .replaceAll("@internal", "\\u0040internal")
    .replace(
      IN_COMMENTS,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
}

/** One line of a block comment. It can neither end the comment nor be read as a tag or pragma, such as the one that `stripInternal` seeks anywhere. */
export function commentText(text: string): string {
  if (!/[^ -~]|[*@#`]/.test(text)) return text;
  return text
    .replace(IN_COMMENTS, " ")
    .replace(/\*\/|(?<![\w.])@|@(?=internal)|#__|```/g, (found) => COMMENT_SAFE[found]!);
}

const COMMENT_SAFE: Readonly<Record<string, string>> = {
  "*/": "*\\/",
  "@": "＠",
  "#__": "#_\\_",
  "```": "'''",
};

export function propertyName(name: string): string {
  return /^[A-Za-z]\w*$/.test(name) ? name : quote(name);
}

export function argumentOf(key: ParameterKey): string {
  if (typeof key === "number") return `value${key + 1}`;
  const property = propertyName(key);
  return property === key ? `values.${key}` : `values[${property}]`;
}

/** Words that cannot name a function, or that a CommonJS build of the module needs. */
const TAKEN = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export exports extends
  false finally for function globalThis if implements import in instanceof interface let module new null Object package
  private Promise protected public Reflect require return static super switch Symbol this throw true try typeof undefined var void while
  with yield`.split(/\s+/),
);

/** Whether an export needs another name inside the module. Names that start with `$` are ours. */
export function needsAlias(exportName: string): boolean {
  return TAKEN.has(exportName);
}
