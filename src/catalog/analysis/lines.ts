import { LIMITS } from "../../diagnostics/limits.js";
import type { Reporter } from "../../diagnostics/reporter.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import type {
  Inline,
  Insertion,
  Markup,
  ParameterKey,
  Reference,
  Text,
  Word,
} from "../../grammar/ast.js";
import type { Color } from "../../style/color.js";
import {
  ATTRIBUTES,
  directiveStyle,
  INHERIT,
  overlay,
  RESET,
  styleOf,
  type Style,
} from "../../style/style.js";
import type { Theme } from "../../style/theme.js";
import type {
  Callees,
  Line,
  OtherwisePiece,
  Pen,
  Piece,
  ReferencePiece,
  Target,
} from "../model.js";
import { callersKey, formattingIn } from "./uses.js";

/** An open span, or (without an id) directives, which never close. */
interface Layer {
  readonly id: number | undefined;
  readonly style: Style;
  readonly look?: ParameterKey | undefined;
}

export const PLAIN_PEN: Pen = { style: INHERIT, link: undefined };

const EMPHASIS = {
  bold: styleOf({ on: ATTRIBUTES.bold }),
  italic: styleOf({ on: ATTRIBUTES.italic }),
  underline: styleOf({ on: ATTRIBUTES.underline }),
};

/** Works out the style of each piece of a text. Later marks lie over earlier ones. */
export function linesOf(
  nodes: readonly Inline[],
  start: number,
  theme: Theme,
  callees: Callees,
  reporter: Reporter,
): Line[] {
  const only = nodes.length === 1 ? nodes[0] : undefined;
  if (only?.kind !== "text" || !only.text || only.text.includes("\n"))
    return styledLines(nodes, start, theme, callees, reporter);
  // Most strings are one bare line, and arrays that grow by push take several times the room.
  return [{ start, pieces: [{ kind: "text", pen: PLAIN_PEN, text: only.text }], after: PLAIN_PEN }];
}

function styledLines(
  nodes: readonly Inline[],
  start: number,
  theme: Theme,
  callees: Callees,
  reporter: Reporter,
): Line[] {
  const lines: Line[] = [];
  const layers: Layer[] = [];
  let pieces: Piece[] = [];
  let pen = PLAIN_PEN;
  let depth = 0;
  let link: { id: number; target: Target; line: number; firstPiece: number } | undefined;

  const addText = (text: string): void => {
    const last = pieces.at(-1);
    if (last?.kind === "text" && last.pen === pen)
      pieces[pieces.length - 1] = { kind: "text", pen, text: last.text + text };
    else if (text) pieces.push({ kind: "text", pen, text });
  };
  const addLayer = (id: number | undefined, style: Style, look?: ParameterKey): void => {
    layers.push({ id, style, look });
    mergeDirectives(layers, layers.length - 1);
    const isSimple = look === undefined && !pen.looks;
    pen = isSimple
      ? { style: overlay(pen.style, style), link: link?.target }
      : penOf(layers, link?.target);
  };

  const referenceTo = (node: Reference): ReferencePiece | undefined => {
    const callee = callees.get(node.name.text);
    const keys = callee?.parameters.map(({ key }) => callersKey(node, key)) ?? [];
    const { list, isTree, column, cut } = node;
    return (
      callee && {
        kind: "reference",
        pen,
        callee,
        keys,
        list,
        isTree,
        column,
        cut,
        otherwise: otherwiseOf(node),
      }
    );
  };
  const otherwiseOf = ({ otherwise }: Insertion | Reference): OtherwisePiece | undefined =>
    otherwise?.kind === "text"
      ? { kind: "text", pen, text: otherwise.text }
      : otherwise && referenceTo(otherwise);

  for (const node of nodes) {
    if (node.kind === "text") {
      let from = 0;
      for (let end = node.text.indexOf("\n"); end >= 0; end = node.text.indexOf("\n", from)) {
        addText(node.text.slice(from, end));
        lines.push({ start, pieces, after: pen });
        pieces = [];
        from = end + 1;
        start = node.start + from;
      }
      addText(from ? node.text.slice(from) : node.text);
    } else if (node.kind === "insertion") {
      const { key, column, cut } = node;
      pieces.push({
        kind: "value",
        pen,
        key,
        column,
        cut,
        otherwise: otherwiseOf(node),
        ...formattingIn(node),
      });
    } else if (node.kind === "reference") {
      const piece = referenceTo(node);
      if (piece) pieces.push(piece);
    } else if (node.kind === "fill")
      pieces.push({ kind: "fill", pen, character: node.character, isRule: node.isRule });
    else if (node.kind === "empty") pieces.push({ kind: "empty", pen });
    else if (node.kind === "directive") addLayer(undefined, directiveStyle(node.code));
    else if (node.kind === "reset") addLayer(undefined, RESET);
    else if (node.kind === "open") {
      if (++depth > LIMITS.nesting) {
        reporter.exceeded(node, LIMITS.nesting, "spans inside one another");
        break;
      }
      if (node.markup.kind === "link") {
        const target = node.markup.target.map((part) =>
          part.kind === "text" ? part.text : { key: part.key },
        );
        link = { id: node.id, target, line: lines.length, firstPiece: pieces.length };
      }
      const look = node.markup.kind === "look" ? node.markup.name.key : undefined;
      addLayer(node.id, markupStyle(node.markup, theme, reporter), look);
    } else {
      depth--;
      const index = layers.findLastIndex((layer) => layer.id === node.id);
      layers.splice(index, 1);
      mergeDirectives(layers, index);
      const closed = link?.id === node.id ? link : undefined;
      if (closed) link = undefined;
      pen = penOf(layers, link?.target);
      if (!closed) continue;
      const label =
        closed.line === lines.length ? labelOf(pieces.slice(closed.firstPiece)) : undefined;
      pieces.push({ kind: "target", pen, target: closed.target, label });
    }
  }
  lines.push({ start, pieces, after: pen });
  return lines;
}

function penOf(layers: readonly Layer[], link: Target | undefined): Pen {
  let style = INHERIT;
  let looks: Pen["looks"];
  for (const layer of layers) {
    if (layer.look !== undefined)
      [looks, style] = [[...(looks ?? []), { under: style, key: layer.look }], INHERIT];
    else if (layer.style.reset) [looks, style] = [undefined, layer.style];
    else style = overlay(style, layer.style);
  }
  if (looks) return { style, link, looks };
  return style === INHERIT && !link ? PLAIN_PEN : { style, link };
}

/** Joins two neighbouring directives into one layer, so that many directives do not make the stack grow. */
function mergeDirectives(layers: Layer[], index: number): void {
  const under = layers[index - 1];
  const over = layers[index];
  if (!under || !over || under.id !== undefined || over.id !== undefined) return;
  layers.splice(index - 1, 2, { id: undefined, style: overlay(under.style, over.style) });
}

function labelOf(pieces: readonly Piece[]): Target | undefined {
  const label: Target[number][] = [];
  for (const piece of pieces) {
    if (piece.kind === "text") label.push(piece.text);
    else if (piece.kind === "value" && !piece.format && !piece.column && !piece.otherwise)
      label.push({ key: piece.key });
    else return undefined;
  }
  return label.some((part) => typeof part === "string" && part.includes(" ")) ? undefined : label;
}

function markupStyle(markup: Markup, theme: Theme, reporter: Reporter): Style {
  if (markup.kind === "link" || markup.kind === "look") return INHERIT;
  if (markup.kind === "color") {
    return styleOf({
      foreground: colorOf(markup.foreground, theme, reporter),
      background: colorOf(markup.background, theme, reporter),
    });
  }
  if (markup.kind !== "tag") return EMPHASIS[markup.kind];
  return namedStyle(markup.styles, theme, reporter);
}

export function namedStyle(
  words: readonly Word[],
  theme: Theme,
  reporter: Reporter,
  others: readonly string[] = [],
): Style {
  const style = theme.style(words.map((word) => word.text));
  if (typeof style !== "number") return style;
  const word = words[style]!;
  reporter.report("style-unknown", word, () => ({
    name: word.text,
    guess: didYouMean(word.text, [...others, ...theme.styleNames]),
  }));
  return INHERIT;
}

function colorOf(
  written: Text | Insertion | undefined,
  theme: Theme,
  reporter: Reporter,
): Color | undefined {
  if (written?.kind !== "text") return written && { kind: "tone", key: written.key };
  const name = written.text.trim();
  const color = theme.color(name);
  if (!color)
    reporter.report("color-unknown", written, () => ({
      name,
      guess: didYouMean(name, theme.colors.keys()),
    }));
  return color;
}
