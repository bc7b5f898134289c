import { LIMITS } from "../../diagnostics/limits.js";
import type { Reporter } from "../../diagnostics/reporter.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { plain } from "../../runtime/core.js";
import { widthOf } from "../../runtime/layout.js";
import type {
  Column,
  Cut,
  Formatting,
  Inline,
  Insertion,
  Otherwise,
  ParameterKey,
  Reference,
  Span,
  Word,
} from "../ast.js";
import { lazyPattern } from "../characters.js";
import { FORMATS, isFormat, ruleOf } from "../formats.js";
import { wordsIn } from "../lexing.js";

const FORMAT_WORD =
  /"(?:[^"\\]|\\.)*"|cut\s+(?:start|middle|end)\b|(?:[<>^]\s*[1-9]\d*\+?|wrap\s*[1-9]\d*)|[^\s<>^]+|\S+/g;
const COLUMN = /^([<>^]|wrap)\s*([1-9]\d*)(\+?)$/;
const anyKey = lazyPattern(String.raw`^\p{L}[\p{ID_Continue}.-]*$`);

export function readParameterKey(text: string): ParameterKey | undefined {
  if (/^[1-9]\d*$/.test(text))
    return Number(text) <= LIMITS.insertions ? Number(text) - 1 : undefined;
  const isName = /^[A-Za-z]\w*$/.test(text) || anyKey().test(text);
  return isName ? text.normalize() : undefined;
}

/** How a parameter is written in a file. */
export function spellKey(key: ParameterKey): string {
  return `$\${${keyName(key)}}`;
}

/** A value's name, or its position from 1. */
export function keyName(key: ParameterKey): string {
  return typeof key === "number" ? `${key + 1}` : key;
}

/** The references of a text, with those that follow an `else`. */
export function referencesIn(nodes: readonly Inline[]): Reference[] {
  const references: Reference[] = [];
  for (const node of nodes) {
    if (node.kind === "reference") references.push(node);
    if ("otherwise" in node && node.otherwise?.kind === "reference")
      references.push(node.otherwise);
  }
  return references;
}

interface Specification extends Formatting {
  readonly column: Column | undefined;
  readonly cut?: Cut;
  readonly row?: Word;
  readonly otherwise?: Otherwise;
}

const BARE: Specification = { format: undefined, column: undefined };

function unquoted(written: string): string {
  return plain(written.slice(1, -1)).replace(/\\(.)/g, (_, sign: string) =>
    sign === "n" ? "\n" : sign,
  );
}

/** A bar's cells must each take one column, or its length would change as it fills. */
function isBarPattern(pattern: string): boolean {
  const cells = [...pattern];
  return (cells.length === 2 || cells.length === 3) && cells.every((cell) => widthOf(cell) === 1);
}

const nameIn = (word: Word): Word => ({
  text: word.text.slice(1),
  start: word.start + 1,
  end: word.end,
});

/** Reads the word after `else`. */
function readOtherwise(word: Word | undefined): Otherwise | undefined {
  if (!word) return undefined;
  const { text, start, end } = word;
  if (/^"[^]*"$/.test(text)) return { kind: "text", text: unquoted(text), start, end };
  return /^@./.test(text)
    ? {
        kind: "reference",
        name: nameIn(word),
        renames: [],
        list: undefined,
        column: undefined,
        start,
        end,
      }
    : undefined;
}

/** Reads what follows the colon. */
function readSpecification(words: readonly Word[], reporter: Reporter): Specification {
  let found = BARE;
  for (let index = 0; index < words.length; index++) {
    const word = words[index]!;
    const { text } = word;
    const [, align, width, grows] = COLUMN.exec(text) ?? [];
    const takes = found.format ? (ruleOf(found.format).takes ?? []) : [];
    const isPlaced = found.column || found.cut;
    if (text === "else") {
      const otherwise = !found.otherwise && readOtherwise(words[++index]);
      if (!otherwise) {
        reporter.report("else-invalid", word, {});
        return found;
      }
      found = { ...found, otherwise };
    } else if (/^cut(?:\s|$)/.test(text) || (align && found.cut)) {
      if (isPlaced) reporter.report("cut-with-column", word, {});
      found = { ...found, cut: (text.split(/\s+/)[1] ?? "end") as Cut };
    } else if (align && !isPlaced) {
      const column = {
        align: align as Column["align"],
        width: Math.min(Number(width), LIMITS.columns),
      };
      found = { ...found, column: grows ? { ...column, grows: true } : column };
      if (Number(width) > LIMITS.columns) reporter.exceeded(word, LIMITS.columns, "columns");
    } else if (isFormat(text) && !found.format) found = { ...found, format: text };
    else if (takes.includes("digits") && /^\.\d$/.test(text) && found.digits === undefined)
      found = { ...found, digits: Number(text[1]) };
    else if (takes.includes("currency") && /^[A-Z]{3}$/.test(text) && !found.currency)
      found = { ...found, currency: text };
    else if (found.format && ruleOf(found.format).styles?.includes(text) && !found.style)
      found = { ...found, style: text };
    else if (takes.includes("length") && /^[1-9]\d*$/.test(text) && !found.length) {
      found = { ...found, length: Math.min(Number(text), LIMITS.columns) };
      if (Number(text) > LIMITS.columns) reporter.exceeded(word, LIMITS.columns, "columns");
    } else if (takes.includes("quoted") && /^"[^]*"$/.test(text) && found.quoted === undefined) {
      found = { ...found, quoted: unquoted(text) };
      if (found.format === "bar" && !isBarPattern(found.quoted!))
        reporter.report("bar-invalid", word, {});
    } else if (takes.includes("row") && /^@./.test(text) && !found.row)
      found = { ...found, row: nameIn(word) };
    else {
      const names = Object.keys(FORMATS);
      const styles = (found.format && ruleOf(found.format).styles) ?? [];
      const guess = isFormat(text)
        ? ""
        : didYouMean(text, [
            ...styles,
            ...names,
            "cut",
            "else",
            ...(found.cut ? ["start", "middle"] : []),
          ]);
      if (takes.length > 0 && !guess) reportIncomplete(word, found, reporter);
      else
        reporter.report("format-unknown", word, { format: text, guess, formats: names.join(", ") });
      return found;
    }
  }
  const needs = found.format ? (ruleOf(found.format).takes ?? []) : [];
  const isIncomplete =
    (needs.includes("currency") && !found.currency) ||
    (needs.includes("row") && !found.row) ||
    (found.format === "join" && found.quoted === undefined);
  if (isIncomplete) reportIncomplete(words[0]!, found, reporter);
  return found;
}

function reportIncomplete(span: Span, { format }: Formatting, reporter: Reporter): void {
  reporter.report("format-incomplete", span, { format: format!, example: ruleOf(format!).example });
}

function readReference(
  head: Word,
  specification: Specification,
  span: Span,
  reporter: Reporter,
): Reference | undefined {
  const [name, ...pairs] = wordsIn(head.text, head.start, /[^\s=]+\s*=\s*\S*|\S+/g);
  const renames = pairs.map((pair) => {
    const [from, to, more] = wordsIn(pair.text, pair.start, /[^\s=]+/g);
    const isSound =
      to && !more && [from!, to].every(({ text }) => typeof readParameterKey(text) === "string");
    return isSound ? { from: from!, to } : undefined;
  });
  if (
    name!.text === "@" ||
    specification.format ||
    specification.otherwise ||
    renames.includes(undefined)
  ) {
    reporter.report("reference-invalid", span, {});
    return undefined;
  }
  return {
    kind: "reference",
    name: { text: name!.text.slice(1), start: name!.start + 1, end: name!.end },
    renames: renames as Reference["renames"],
    list: undefined,
    column: specification.column,
    cut: specification.cut,
    ...span,
  };
}

/** Reads `$${key:format}` or `$${@name}`. */
export function readInsertion(
  written: string,
  span: Span,
  reporter: Reporter,
): Insertion | Reference | undefined {
  const inside = written.slice(3, -1);
  const colon = inside.indexOf(":");
  const head = colon < 0 ? inside : inside.slice(0, colon);
  const name = head.trim();
  const key = readParameterKey(name);
  if (key === undefined && !name.startsWith("@")) {
    reporter.report("insertion-invalid", span, { name });
    return undefined;
  }
  const { start, end } = span;
  if (key !== undefined && colon < 0)
    return { kind: "insertion", key, format: undefined, column: undefined, start, end };

  const words = colon < 0 ? [] : wordsIn(inside.slice(colon + 1), start + 4 + colon, FORMAT_WORD);
  const specification = readSpecification(words, reporter);
  if (key === undefined)
    return readReference({ text: head, start: start + 3, end }, specification, span, reporter);
  const { row, column, cut, format, otherwise } = specification;
  if (row)
    return {
      kind: "reference",
      name: row,
      renames: [],
      list: key,
      isTree: format === "tree",
      column,
      cut,
      otherwise,
      start,
      end,
    };
  return format === "each" || format === "tree"
    ? undefined
    : { kind: "insertion", key, ...specification, start, end };
}
