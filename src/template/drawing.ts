// What changes for a terminal without Unicode, and for a screen reader.
import type { Line, Phrasing, Piece, ValuePiece } from "../catalog/model.js";
import type { Drawing } from "../runtime/core.js";
import type { Guides } from "../runtime/layout.js";
import type { Expression } from "./expression.js";
import { parameterOf, type Scope } from "./scope.js";

export const DRAWINGS: readonly Drawing[] = ["unicode", "ascii", "none"];

export const GUIDES: Readonly<Record<Drawing, Guides>> = {
  unicode: ["├── ", "└── ", "│   ", "    "],
  ascii: ["|-- ", "`-- ", "|   ", "    "],
  none: ["  ", "  ", "  ", "  "],
};

const BEYOND_ASCII = /[^\0-\x7f]/;
const FRAME_CHARACTER = /[\u2500-\u257f]/;

/** What a call needs to be told of the sign that ends a cut. */
export const ellipsisFor = (drawing: Drawing): Expression[] => (drawing === "ascii" ? ["..."] : []);

/** Written text with a stand-in for each symbol. Letters never change. */
export function inDrawing(text: string, { theme }: Scope, drawing: Drawing): string {
  if (drawing !== "ascii" || !BEYOND_ASCII.test(text)) return text;
  return [...theme.symbols!].reduce(
    (changed, [symbol, standIn]) =>
      changed.replaceAll(`${symbol}\ufe0f`, () => standIn).replaceAll(symbol, () => standIn),
    text,
  );
}

/** Characters that we draw with, such as a fill's, for which `usual` stands in where a symbol has no ASCII equal. */
export function drawnWith(
  characters: string,
  usual: string,
  scope: Scope,
  drawing: Drawing,
): string {
  if (drawing !== "ascii" || !BEYOND_ASCII.test(characters)) return characters;
  const changed = inDrawing(characters, scope, drawing);
  return BEYOND_ASCII.test(changed) || changed.length !== [...characters].length ? usual : changed;
}

/** The line without its fills and frames, or nothing if it had no more than those. */
function withoutFrames(line: Line): Line | undefined {
  const isDrawn = (piece: Piece): boolean =>
    piece.kind === "fill" || (piece.kind === "text" && FRAME_CHARACTER.test(piece.text));
  if (!line.pieces.some(isDrawn)) return line;
  // A mark stands for each drawing, until the spaces beside it are known.
  const texts = line.pieces.map((piece) =>
    piece.kind === "fill"
      ? "\0"
      : piece.kind === "text"
        ? piece.text.replace(/[\u2500-\u257f]/g, "\0")
        : "x",
  );
  const whole = texts
    .join("")
    .replace(/ *\0[\0 ]*/g, (run: string, at: number, all: string) =>
      (at > 0 && at + run.length < all.length ? " " : "").padEnd(run.length, "\0"),
    );
  let end = 0;
  const pieces = line.pieces.flatMap((piece, index): Piece[] => {
    const text = whole.slice(end, (end += texts[index]!.length)).replaceAll("\0", "");
    return piece.kind !== "text" && piece.kind !== "fill"
      ? [piece]
      : text
        ? [{ kind: "text", pen: piece.pen, text }]
        : [];
  });
  return pieces.length > 0 ? { ...line, pieces } : undefined;
}

/** A screen reader gets a bar as a percentage, which it need not hear twice. The bar's brackets go with it. */
function withoutSpareBars(line: Line, scope: Scope): Line {
  const isAs = (piece: Piece, format: string): piece is ValuePiece =>
    piece.kind === "value" && (piece.format ?? parameterOf(scope, piece.key)?.format) === format;
  const at = line.pieces.findIndex(
    (piece) =>
      isAs(piece, "bar") &&
      line.pieces.some((other) => isAs(other, "percent") && other.key === piece.key),
  );
  if (at < 0) return line;
  const pieces = [...line.pieces];
  const textAt = (index: number): string =>
    pieces[index]?.kind === "text" ? pieces[index].text : "";
  const isEnclosed = /[[|(<▕]$/.test(textAt(at - 1)) && /^[\]|)>▏]/.test(textAt(at + 1));
  let [before, after] = [
    textAt(at - 1).slice(0, isEnclosed ? -1 : undefined),
    textAt(at + 1).slice(+isEnclosed),
  ];
  // One space goes too, and two stay, since they may part two cells.
  if (/^ (?! )/.test(after)) after = after.slice(1);
  else if (!after) before = before.replace(/(?<! ) $/, "");
  for (const [index, text] of [
    [at - 1, before],
    [at + 1, after],
  ] as const)
    if (pieces[index]?.kind === "text") pieces[index] = { ...pieces[index], text };
  pieces[at] = { kind: "empty", pen: pieces[at]!.pen };
  return withoutSpareBars({ ...line, pieces }, scope);
}

export function drawnLines(
  lines: readonly Line[],
  scope: Scope,
  drawing: Drawing,
): readonly Line[] {
  if (drawing === "unicode") return lines;
  if (drawing === "none") {
    const kept = lines.flatMap((line) => withoutFrames(withoutSpareBars(line, scope)) ?? []);
    return kept.length > 0 ? kept : [{ ...lines.at(-1)!, pieces: [] }];
  }
  const changed = (piece: Piece): Piece => {
    if (piece.kind === "fill")
      return { ...piece, character: drawnWith(piece.character, "-", scope, drawing) };
    return piece.kind === "text"
      ? { ...piece, text: inDrawing(piece.text, scope, drawing) }
      : piece;
  };
  return lines.map((line) => ({ ...line, pieces: line.pieces.map(changed) }));
}

/** The string as it is without frames: a box only wraps, and a grid is a table. */
export function drawnScope(scope: Scope, drawing: Drawing): Scope {
  const { box, grid, isTitled: _, ...bare } = scope.phrasing.options;
  if (drawing !== "none" || !(box || grid)) return scope;
  const phrasing: Phrasing = { ...scope.phrasing, options: { ...bare, wraps: true } };
  return { ...scope, phrasing };
}

/** Whether any drawing could show these lines otherwise. Most cannot, and are rendered only once. */
export function dependsOnDrawing(
  lines: readonly Line[],
  { theme, phrasing, parameters }: Scope,
): boolean {
  const isDrawn = (piece: Piece): boolean => {
    if (piece.kind === "text") return /[^\0-\x7f\p{L}\p{M}]/u.test(piece.text);
    return (
      piece.kind === "fill" ||
      ("column" in piece &&
        (!!piece.column || piece.kind === "reference" || !!piece.format || !!piece.otherwise))
    );
  };
  return (
    !!theme.symbols &&
    (phrasing.usesRoom ||
      parameters.some(
        ({ format }) => format === "bar" || format === "join" || format === "repeat",
      ) ||
      lines.some(({ pieces }) => pieces.some(isDrawn)))
  );
}
