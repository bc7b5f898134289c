// The formats that a translation inherits by an insertion's place. One that goes with a value's name is in its `Parameter`.
import type { Entry, Inline } from "../../grammar/ast.js";
import type { Callees, Definition, Line, Phrasing, Piece } from "../model.js";
import { catchAllForm, piecesOf } from "../queries/forms.js";
import { formattingIn } from "./uses.js";

const subjectOf = (piece: Piece): unknown =>
  piece.kind === "value"
    ? piece.key
    : piece.kind === "reference"
      ? `@${piece.callee.name}`
      : undefined;

/** A reference keeps its cut, and a value that shows in several formats takes them in their order. */
export function inherited(lines: Line[], from: Phrasing | undefined): Line[] {
  const first = lines[0]!.pieces;
  const isOnlyText = lines.length === 1 && first.length === 1 && first[0]!.kind === "text";
  if (!from || isOnlyText) return lines;
  const { usesRoom } = from;
  const original = catchAllForm(from)?.lines ?? [];
  const isFormatted = (piece: Piece): boolean =>
    piece.kind === "value" ? !!piece.format : usesRoom && piece.kind === "reference" && !!piece.cut;
  if (!original.some(({ pieces }) => pieces.some(isFormatted))) return lines;
  const [theirs, own] = [original, lines].map((all) => all.flatMap(({ pieces }) => pieces)) as [
    Piece[],
    Piece[],
  ];

  const withSource = (piece: Piece): Piece => {
    if (piece.kind !== "value" && piece.kind !== "reference") return piece;
    const [sources, twins] = [theirs, own].map((pieces) =>
      pieces.filter((other) => subjectOf(other) === subjectOf(piece)),
    ) as [Piece[], Piece[]];
    const source = sources.length === twins.length ? sources[twins.indexOf(piece)] : undefined;
    if (piece.kind === "reference")
      return source?.kind === "reference" && !piece.column && !piece.cut
        ? { ...piece, cut: source.cut }
        : piece;
    return source?.kind === "value" && sources.length > 1 && !piece.format
      ? { ...piece, ...formattingIn(source) }
      : piece;
  };
  return lines.map((line) => ({ ...line, pieces: line.pieces.map(withSource) }));
}

/** `$${rows}` alone shows the rows as the source does, with its `:each` or `:tree`. */
export function withInheritedRows(
  entry: Entry,
  callees: Callees,
  { parameters, source }: Definition,
): { entry: Entry; callees: Callees } {
  if (!parameters.some(({ type }) => type === "rows")) return { entry, callees };
  const pieces = piecesOf(source);
  const all = new Map(callees);
  const asInSource = (node: Inline): Inline => {
    if (node.kind !== "insertion" || node.format || node.column || node.cut) return node;
    const rows = pieces.find((piece) => piece.kind === "reference" && piece.list === node.key);
    if (rows?.kind !== "reference") return node;
    const { callee, list, isTree, column, cut } = rows;
    const { start, end, otherwise } = node;
    all.set(callee.name!, callee);
    const name = { text: callee.name!, start, end };
    return {
      kind: "reference",
      name,
      renames: [],
      list,
      isTree,
      column,
      cut,
      otherwise,
      start,
      end,
    };
  };
  const variants = entry.variants.map((variant) => ({
    ...variant,
    nodes: variant.nodes.map(asInSource),
  }));
  return { entry: { ...entry, variants }, callees: all };
}

/** A value keeps the `else` that the source gives it: the one in its place, or the first. */
export function withInheritedElse(
  { entry, callees }: { entry: Entry; callees: Callees },
  { parameters, source }: Definition,
): { entry: Entry; callees: Callees } {
  if (parameters.length === 0) return { entry, callees };
  const keyOf = (own: Piece | Inline): unknown =>
    "key" in own ? own.key : "list" in own ? own.list : undefined;
  const hasElse = (piece: Piece): boolean => "otherwise" in piece && !!piece.otherwise;
  const last = source.forms.findLast(({ lines }) =>
    lines.some(({ pieces }) => pieces.some(hasElse)),
  );
  if (!last) return { entry, callees };
  const [general, every] = [
    last.lines.flatMap(({ pieces }) => pieces),
    piecesOf(source).toReversed(),
  ];
  const all = new Map(callees);
  const asInSource = (node: Inline, _: number, nodes: readonly Inline[]): Inline => {
    const key = keyOf(node);
    if (
      (node.kind !== "insertion" && node.kind !== "reference") ||
      key === undefined ||
      node.otherwise
    )
      return node;
    const [theirs, twins] = [
      general.filter((own) => keyOf(own) === key),
      nodes.filter((own) => keyOf(own) === key),
    ];
    const piece =
      theirs.length === twins.length && theirs.some(hasElse)
        ? theirs[twins.indexOf(node)]
        : every.find((own) => keyOf(own) === key && hasElse(own));
    const shown = piece && "otherwise" in piece && piece.otherwise;
    if (!shown) return node;
    const { start, end } = node;
    if (shown.kind === "text")
      return { ...node, otherwise: { kind: "text", text: shown.text, start, end } };
    const name = { text: shown.callee.name!, start, end };
    all.set(name.text, shown.callee);
    return {
      ...node,
      otherwise: {
        kind: "reference",
        name,
        renames: [],
        list: undefined,
        column: undefined,
        start,
        end,
      },
    };
  };
  const variants = entry.variants.map((variant) => ({
    ...variant,
    nodes: variant.nodes.map(asInSource),
  }));
  return { entry: { ...entry, variants }, callees: all };
}
