import type { Inline, Span, Word } from "../ast.js";
import { isLetterAt, isWordCharacter } from "../characters.js";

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
  /** The quote or bracket that stands right before it, and how many of those were closed by then. */
  readonly enclosure: string;
  readonly enclosuresClosed: number;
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

const isInserted = ({ kind }: Node): boolean => kind === "insertion" || kind === "reference";

function edgeOf(node: Node | undefined, side: "first" | "last"): string {
  if (!node) return " ";
  if (node.kind !== "text") return isInserted(node) ? INSERTION : OTHER_MARK;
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
  // `<name>_<version>`, `(a+b)*c` and `aria-*` are in the middle of something.
  const isAttached =
    /[>)\]}%]/.test(previous) || /^[-.$][ -/:-@[-`{-~]/.test(previous + around.after);
  return !joinsWord(previous) && !isAttached && !/^[\w.][/\\]$/.test(around.before);
}

function mayClose(kind: Kind, around: Surroundings): boolean {
  const next = around.after.charAt(0);
  if (/\s$/.test(around.before)) return false;
  if (around.inUrl && (joinsWord(next) || /^[/?=&#-]./.test(around.after))) return false;
  if (kind === "bold") return around.before.slice(-1) + next !== "//";
  return !joinsWord(next) && !/[<%{]/.test(next) && !isSymbol(kind, around);
}

/** Whether the text ends inside a bare URL. */
function endsInUrl(text: string, startedInUrl: boolean): boolean {
  if (!startedInUrl && !text.includes("://")) return false;
  let start = text.length;
  while (start > 0 && text[start - 1]! > " " && text[start - 1]! <= "~") start--;
  return (start === 0 && startedInUrl) || text.includes("://", start);
}

/** Counts the quotes and brackets that have closed, since `(*a)` and `(b*)` hold no span between them. */
class Enclosures {
  readonly #depths: Record<string, number> = {};
  readonly #closed: Record<string, number[]> = {};

  read(text: string): void {
    for (const [sign] of text.matchAll(/[()[\]<>{}`"]|(?<!\w)'|'(?!\w)/g)) {
      const pair = QUOTED.find((quotes) => quotes.includes(sign))!;
      const depth = this.#depths[pair[0]!] ?? 0;
      const closed = (this.#closed[pair[0]!] ??= []);
      if (sign === pair[1]) closed[depth] = (closed[depth] ?? 0) + 1;
      if (pair[0] !== pair[1])
        this.#depths[pair[0]!] = Math.max(0, depth + (sign === pair[0] ? 1 : -1));
    }
  }

  /** A key for the enclosure that this sign has just opened. */
  keyOf(sign: string): string {
    return `${sign}${this.#depths[sign] ?? 0}`;
  }

  timesClosed(key: string): number {
    return this.#closed[key[0]!]?.[Number(key.slice(1))] ?? 0;
  }
}

/** Tells whether a run stands inside a word in brackets, as in `<파일_이름>`, which names something in any script. */
function placeholderTest(nodes: readonly Node[]): (index: number) => boolean {
  const textOf = (from: number, to: number): string =>
    nodes
      .slice(Math.max(from, 0), to)
      .reduce((text, node) => text + ("text" in node ? node.text : " "), "");
  return (index) =>
    /[<[{][^\s<>[\]{}、。，_][^\s<>[\]{}、。，]{0,40}$/.test(textOf(index - 8, index).slice(-42)) &&
    /^[^\s<>[\]{}、。，]{0,40}[^\s<>[\]{}、。，_][>\]}]/.test(textOf(index + 1, index + 9));
}

/** Korean sets spaces between its words, and so does a text that has one inside. */
export const partsWords = (text: string): boolean => /[ \uac00-\ud7a3]/.test(text);

/** Whether both marks of a span stand inside words, as in `파일_이름 및 대상_이름`. `at` is the place of the first. */
function joinsNames(
  output: readonly Inline[],
  at: number,
  { before, after }: Surroundings,
): boolean {
  const edges = [
    edgeOf(output[at - 1], "last").slice(-1),
    edgeOf(output[at + 1], "first"),
    before.slice(-1),
    after,
  ];
  const inner = output.slice(at + 1).map((node) => (node.kind === "text" ? node.text : ""));
  return edges.every((edge) => isLetterAt(edge, 0)) && partsWords(inner.join(""));
}

/** Pairs the runs into spans, in one pass. What finds no partner is text. */
export function pairEmphasis(nodes: readonly Node[], doubt: (closer: Span) => void): Inline[] {
  if (!nodes.some((node) => node.kind === "run")) return nodes as Inline[];
  const output: Inline[] = [];
  const openers: Record<Kind, Opener[]> = { bold: [], italic: [], underline: [] };
  let content = 0;
  let inUrl = false;
  let enclosures: Enclosures | undefined;
  const inPlaceholder = placeholderTest(nodes);

  const closes = (kind: Kind, around: Surroundings): boolean => {
    const isShutIn = ({ enclosure, enclosuresClosed }: Opener): boolean =>
      !!enclosure && enclosures!.timesClosed(enclosure) > enclosuresClosed;
    while (openers[kind].length > 0 && isShutIn(openers[kind].at(-1)!)) openers[kind].pop();
    const opener = openers[kind].at(-1);
    if (!opener || !mayClose(kind, around)) return false;
    // `**/dist/**` is a pattern, and `_|_` or `*-*` a drawing.
    if (opener.beforeSlash && around.before.endsWith("/")) return false;
    return kind === "bold" ? output.length > opener.index + 1 : content > opener.content;
  };

  nodes.forEach((node, index) => {
    if (node.kind !== "run") {
      if (isInserted(node) || (node.kind === "text" && /[A-Za-z0-9\xc0-\uffff]/.test(node.text)))
        content++;
      if (node.kind === "text") inUrl = endsInUrl(node.text, inUrl);
      else if (!isInserted(node)) inUrl = false;
      if (node.kind === "text") enclosures?.read(node.text);
      output.push(node);
      return;
    }
    const around = {
      before: edgeOf(nodes[index - 1], "last"),
      after: edgeOf(nodes[index + 1], "first"),
      inUrl,
    };
    const kinds =
      (node.text === "_" && inPlaceholder(index) ? undefined : KINDS.get(node.text)) ?? [];
    if (kinds.length === 0) output.push({ ...node, kind: "text" });
    const closing = kinds.filter((kind) => closes(kind, around));
    let start = node.start;
    // Of `***`, the half that closes comes first.
    for (const kind of closing.length === 1 && closing[0] !== kinds[0]
      ? kinds.toReversed()
      : kinds) {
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
        const endsPattern = kind !== "bold" && /^\w[-/=]$/.test(around.before);
        if (endsPattern || (kind === "underline" && joinsNames(output, at, around)))
          doubt({ start, end });
      } else {
        const sign = around.before.slice(-1);
        const isEnclosed = kind !== "bold" ? /[([<{`"']/.test(sign) : sign === "`" || sign === "(";
        const enclosure = isEnclosed ? (enclosures ??= new Enclosures()).keyOf(sign) : "";
        const opens = closing.length > 0 ? !/^\s/.test(around.after) : mayOpen(kind, around);
        if (opens)
          openers[kind].push({
            index: output.length,
            content,
            beforeSlash: around.after[0] === "/",
            enclosure,
            enclosuresClosed: enclosure ? enclosures!.timesClosed(enclosure) : 0,
          });
        output.push({ kind: "text", text: node.text.slice(0, end - start), start, end });
      }
      start = end;
    }
  });
  return output;
}
