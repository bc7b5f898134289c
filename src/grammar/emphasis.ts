import type { Inline, Word } from "./ast.js";
import { isWordCharacter } from "./characters.js";

/** A run of `*` or of `_` that is not yet known to be markup. */
export interface EmphasisRun extends Word {
  readonly kind: "run";
}

type Node = Inline | EmphasisRun;
type Kind = "bold" | "italic" | "underline";

/** One `*`, `**` or `_`: text until a closer claims it. */
interface Opener {
  /** Its place in the output. */
  readonly index: number;
  /** How much content came before it. */
  readonly content: number;
  readonly beforeSlash: boolean;
}

/** What stands beside a run. */
interface Surroundings {
  /** Up to two characters on each side. */
  readonly before: string;
  readonly after: string;
  readonly inUrl: boolean;
}

const INSERTION = "\0";
const OTHER_MARK = "\x01";
const QUOTED = ["''", '""', "``", "()", "[]", "{}", "<>"];
const LENGTHS: Readonly<Record<Kind, number>> = { bold: 2, italic: 1, underline: 1 };

function edgeOf(node: Node | undefined, side: "first" | "last"): string {
  if (!node) return " ";
  if (node.kind !== "text") return node.kind === "insertion" ? INSERTION : OTHER_MARK;
  return side === "first" ? node.text.slice(0, 2) : node.text.slice(-2);
}

/** `__init__` and `****` are no emphasis. */
const KINDS: ReadonlyMap<string, readonly Kind[]> = new Map([
  ["_", ["underline"]],
  ["*", ["italic"]],
  ["**", ["bold"]],
  ["***", ["italic", "bold"]],
]);

const joinsWord = (character: string): boolean =>
  character === INSERTION || isWordCharacter(character);

/** `*.ts`, a path segment of stars, or a mark that is being quoted. */
function isSymbol(kind: Kind, { before, after }: Surroundings): boolean {
  const pair = before.slice(-1) + after.charAt(0);
  return (
    pair === "//" || QUOTED.includes(pair) || (kind === "italic" && /^\.[A-Za-z0-9]/.test(after))
  );
}

function mayOpen(kind: Kind, around: Surroundings): boolean {
  const previous = around.before.slice(-1);
  if (around.inUrl || /^\s/.test(around.after) || isSymbol(kind, around)) return false;
  // Bold may start inside a word, but `x**2` and `2**n` are powers, and `src/**.js` is a pattern.
  if (kind === "bold") {
    if (previous === "/" && around.after.startsWith(".")) return false;
    return !(isWordCharacter(previous) && /\d/.test(previous + around.after.charAt(0)));
  }
  return !joinsWord(previous) && !/^[\w.][/\\]$/.test(around.before);
}

function mayClose(kind: Kind, around: Surroundings): boolean {
  const next = around.after.charAt(0);
  if (/\s$/.test(around.before)) return false;
  if (around.inUrl && (joinsWord(next) || /^[/?=&#-]./.test(around.after))) return false;
  if (kind === "bold") return around.before.slice(-1) + next !== "//";
  return !joinsWord(next) && !isSymbol(kind, around);
}

/** Whether the text ends inside a bare URL. */
function endsInUrl(text: string, startedInUrl: boolean): boolean {
  if (!startedInUrl && !text.includes("://")) return false;
  let start = text.length;
  while (start > 0 && text[start - 1]! > " " && text[start - 1]! <= "~") start--;
  return (start === 0 && startedInUrl) || text.includes("://", start);
}

/** Pairs the runs into spans, in one pass. What finds no partner is text. */
export function pairEmphasis(nodes: readonly Node[]): Inline[] {
  if (!nodes.some((node) => node.kind === "run")) return nodes as Inline[];
  const output: Inline[] = [];
  const openers: Record<Kind, Opener[]> = { bold: [], italic: [], underline: [] };
  let content = 0;
  let inUrl = false;

  const closes = (kind: Kind, around: Surroundings): boolean => {
    const opener = openers[kind].at(-1);
    if (!opener || !mayClose(kind, around)) return false;
    // `**/dist/**` is a pattern, and `_|_` or `*-*` a drawing.
    if (opener.beforeSlash && around.before.endsWith("/")) return false;
    return kind === "bold" ? output.length > opener.index + 1 : content > opener.content;
  };

  nodes.forEach((node, index) => {
    if (node.kind !== "run") {
      if (
        node.kind === "insertion" ||
        (node.kind === "text" && /[A-Za-z0-9\xc0-\uffff]/.test(node.text))
      )
        content++;
      if (node.kind === "text") inUrl = endsInUrl(node.text, inUrl);
      else if (node.kind !== "insertion") inUrl = false;
      output.push(node);
      return;
    }
    const around = {
      before: edgeOf(nodes[index - 1], "last"),
      after: edgeOf(nodes[index + 1], "first"),
      inUrl,
    };
    const kinds = KINDS.get(node.text) ?? [];
    if (kinds.length === 0) output.push({ ...node, kind: "text" });
    const closing = kinds.filter((kind) => closes(kind, around));
    let start = node.start;
    for (const kind of closing.concat(kinds.filter((other) => !closing.includes(other)))) {
      const end = start + LENGTHS[kind];
      if (closing.includes(kind)) {
        const at = openers[kind].pop()!.index;
        const mark = output[at]!;
        output[at] = {
          kind: "open",
          id: mark.start,
          markup: { kind },
          start: mark.start,
          end: mark.end,
        };
        output.push({ kind: "close", id: mark.start, start, end });
        inUrl = false;
      } else {
        const opens = closing.length > 0 ? !/^\s/.test(around.after) : mayOpen(kind, around);
        if (opens)
          openers[kind].push({
            index: output.length,
            content,
            beforeSlash: around.after[0] === "/",
          });
        output.push({ kind: "text", text: node.text.slice(0, end - start), start, end });
      }
      start = end;
    }
  });
  return output;
}
