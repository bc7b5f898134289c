// Writes foreign text as a string of a resource file, which shows exactly that text.
import { Reporter } from "../diagnostics/reporter.js";
import { SourceFile } from "../diagnostics/source.js";
import { parseFile } from "../grammar/parse-file.js";
import { findGarbling } from "../project/garbling.js";
import { plain } from "../runtime/core.js";

/** Text to show as it is, or a mark such as `$${name}` or `[~red]`. */
export type Segment = string | { readonly mark: string };

export interface Wording {
  /** Such as `plural(count)`. */
  readonly selector?: string | undefined;
  /** Without a selector there is one, whose key is empty. */
  readonly variants: readonly (readonly [key: string, segments: readonly Segment[]])[];
}

export interface Written {
  readonly selector: string | undefined;
  readonly before: string;
  readonly after: string;
  readonly body: string;
}

/** Why something has no equal in a resource file, as the end of a sentence. */
export class NoEqual extends Error {}

const GUARD = { mark: "§{}" };
const MAY_BE_MARKUP = /[$§*_[\\@#<>|]/;

export function joinedTexts(segments: readonly Segment[]): Segment[] {
  const joined: Segment[] = [];
  for (const segment of segments) {
    if (typeof segment === "string" && typeof joined.at(-1) === "string")
      joined.push(joined.pop() + segment);
    else if (segment !== "") joined.push(segment);
  }
  return joined;
}

/** `signs` are escaped everywhere. A backslash doubles wherever it could be taken for an escape. */
function escaped(segments: readonly Segment[], signs: RegExp | undefined): string {
  const texts = segments.map((segment, index) => {
    if (typeof segment !== "string") return segment.mark;
    const next = segments[index + 1];
    const beforeTag = typeof next === "object" && next.mark.startsWith("[");
    const doubled = segment.replace(
      beforeTag ? /\\+(?=[$§*_[\]{}@#]|$)/g : /\\+(?=[$§*_[\]{}@#])/g,
      "$&$&",
    );
    const lineStart = index === 0 ? "(?<=^|\\n)" : "(?<=\\n)";
    return (signs ? doubled.replace(signs, "\\$&") : doubled)
      .replace(new RegExp(`${lineStart}(?=@|#[^\\S\\n]*(?:\\n|$))`, "g"), "\\")
      .replace(new RegExp(`${lineStart}(?=<{7}|>{7})`, "g"), GUARD.mark);
  });
  return texts.join("");
}

/** How a body reads back: 2 as meant, 1 as meant but with a warning, 0 otherwise. */
function fidelity(body: string, segments: readonly Segment[]): number {
  const reporter = new Reporter(new SourceFile("", `@a\n${body}`));
  const { entries } = parseFile(reporter);
  const read = entries[0]?.variants[0]?.nodes.map((node) =>
    node.kind === "text" ? node.text : node.kind === "empty" ? "" : "\0",
  );
  const meant = segments.map((segment) =>
    typeof segment === "string" ? segment : segment === GUARD ? "" : "\0",
  );
  const isSame =
    entries.length === 1 && reporter.errorCount === 0 && read?.join("") === meant.join("");
  return isSame ? (reporter.count > 0 ? 1 : 2) : 0;
}

/** The markup with the fewest escapes that reads back as these segments. */
function markupOf(given: readonly Segment[]): string {
  const segments = [...given];
  const [first, last] = [segments[0], segments.at(-1)];
  // The reader trims a string, so a mark that shows nothing guards the space at each end.
  if (typeof first === "string" && /^\s/.test(first)) segments.unshift(GUARD);
  if (typeof last === "string" && /\s$/.test(last)) segments.push(GUARD);
  const texts = segments.filter((segment) => typeof segment === "string").join("");
  if (plain(texts) !== texts)
    throw new NoEqual("it holds a control character, such as \\r or an escape");
  if (findGarbling(texts) || /[\p{Cs}\ufffd]/u.test(texts))
    throw new NoEqual("its characters are garbled");
  if (!MAY_BE_MARKUP.test(texts))
    return segments
      .map((segment) => (typeof segment === "string" ? segment : segment.mark))
      .join("");

  let fallback: string | undefined;
  for (const signs of [undefined, /[$§]/g, /\[/g, /[*_]/g, /[$§*_[]/g]) {
    const body = escaped(segments, signs);
    const quality = fidelity(body, segments);
    if (quality === 2) return body;
    if (quality === 1) fallback = body;
  }
  if (fallback === undefined)
    throw new NoEqual("no escape keeps its text apart from the marks beside it");
  return fallback;
}

function sharedEdge(all: readonly (readonly Segment[])[], side: 0 | -1): string {
  const edges = all.map((segments) => {
    const text = segments.at(side);
    if (typeof text !== "string") return "";
    const isWhole = side === 0 && segments.length === 1 && !/[^ \n\t]/.test(text);
    return isWhole ? "" : (side === 0 ? /^[ \n\t]*/ : /(?<![ \n\t])[ \n\t]*$/).exec(text)![0];
  });
  return edges.every((edge) => edge === edges[0]) ? edges[0]! : "";
}

/** Throws `NoEqual`. In a translation, an empty variant would count as not written. */
export function write({ selector, variants }: Wording, isTranslation: boolean = false): Written {
  const all = variants.map(([, segments]) => joinedTexts(segments));
  const [before, after] = [sharedEdge(all, 0), sharedEdge(all, -1)];
  const bodies = all.map((segments, index) => {
    if (before) segments[0] = (segments[0] as string).slice(before.length);
    if (after) segments.push((segments.pop() as string).slice(0, -after.length));
    const body = markupOf(joinedTexts(segments)) || (isTranslation ? GUARD.mark : "");
    return selector ? `@[${variants[index]![0]}] ${body}`.trimEnd() : body;
  });
  return { selector, before, after, body: bodies.join("\n") };
}

/** The options that a string needs on its name line, beyond those that it inherits. */
export function optionsOf(written: Written, inherited?: Written): string[] {
  const spacing = (["before", "after"] as const).filter(
    (side) => written[side] !== (inherited?.[side] ?? ""),
  );
  return [
    ...(written.selector ? [written.selector] : []),
    ...spacing.map((side) => `${side}(${JSON.stringify(written[side])})`),
  ];
}
