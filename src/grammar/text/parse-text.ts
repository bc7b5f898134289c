import type { Reporter } from "../../diagnostics/reporter.js";
import { ESCAPES } from "../../runtime/core.js";
import type { Inline, Span } from "../ast.js";
import { looksDrawn } from "./ascii-art.js";
import { TextBuilder } from "./builder.js";
import { pairEmphasis } from "./emphasis.js";
import { TextParser } from "./parser.js";
import { TEXT_LEXERS } from "./tokens.js";

export type Dialect = keyof typeof TEXT_LEXERS;

const BLANK = "\0";
export const CONTROL: RegExp = /[\0-\b\v-\x1f\x7f-\x9f]/;
const MARK_OR_CONTROL = /[$§*_[\\@\0-\b\v-\x1f\x7f-\x9f]/;
/** What a drawing needs, other than the slash of `[/]`. */
const STROKE = /[|\\_\n]|(?<!\[)\/|\/(?!\])/;
let parser: TextParser | undefined;

/** Parses the text of one string or variant. */
export function parseText(body: Span, dialect: Dialect, reporter: Reporter): Inline[] {
  const { start, end } = body;
  const written = reporter.source.text.slice(start, end);
  if (!MARK_OR_CONTROL.test(written))
    return written ? [{ kind: "text", text: written, start, end }] : [];

  const text = withoutControls(written, start, reporter);
  const builder = new TextBuilder(text, start, reporter);
  parser ??= new TextParser();
  parser.builder = builder;
  parser.input = TEXT_LEXERS[dialect]().tokenize(text).tokens;
  parser.text();
  builder.finish();
  const marks = text === written ? builder.nodes : withoutBlanks(builder.nodes);
  const nodes = pairEmphasis(marks, (closer) =>
    reporter.report("emphasis-unsure", closer, { mark: text[closer.start - start]! }),
  );

  if (STROKE.test(text)) {
    const changes = [...builder.escapes];
    for (const node of nodes) {
      if (node.kind === "open" && /[*_]/.test(text[node.start - start]!)) changes.push(node.start);
    }
    const drawn = changes.find((offset) => looksDrawn(text, offset - start));
    if (drawn !== undefined) reporter.report("markup-in-art", { start: drawn, end: drawn + 2 }, {});
  }
  return nodes;
}

/** A file cannot smuggle escapes past the colour level. Blanks take their place, so that offsets stay right. */
function withoutControls(text: string, start: number, reporter: Reporter): string {
  const control = text.search(CONTROL);
  if (control < 0) return text;
  reporter.report("control-character", { start: start + control, end: start + control + 1 }, {});
  return text.replace(ESCAPES, (escape) => BLANK.repeat(escape.length));
}

function withoutBlanks(nodes: TextBuilder["nodes"]): TextBuilder["nodes"] {
  const cleaned = <Node extends { kind: string }>(node: Node): Node =>
    "text" in node ? { ...node, text: (node.text as string).replaceAll(BLANK, "") } : node;
  return nodes
    .map((node) =>
      node.kind === "open" && node.markup.kind === "link"
        ? { ...node, markup: { ...node.markup, target: node.markup.target.map(cleaned) } }
        : cleaned(node),
    )
    .filter((node) => node.kind !== "text" || node.text !== "");
}
