import type {
  Form,
  Line,
  Parameter,
  Pen,
  Phrasing,
  Piece,
  TargetPiece,
  ValuePiece,
} from "../catalog/model.js";
import { PLAIN_PEN } from "../catalog/lines.js";
import { target } from "../runtime/core.js";
import { blank, fill, flat } from "../runtime/layout.js";
import { append, array, call, join, joined, type Expression } from "./expression.js";
import { addressParts, plainParts } from "./links.js";
import { Painter, type Display } from "./painter.js";

/** What a form's template depends on, besides the display. */
export interface Scope {
  readonly phrasing: Phrasing;
  readonly parameters: readonly Parameter[];
  /** Classic files keep the original's backgrounds, which run over line ends. */
  readonly classic: boolean;
}

const BORDERS = /([\u2500-\u259f|\uff5c]+)/;

/** Renders one form for one display. */
export function templateOf(form: Form, scope: Scope, display: Display): Expression {
  const painter = new Painter(display);
  const parts: Expression[] = [];
  for (const line of form.lines) {
    const writer = new LineWriter(line, painter, scope, display);
    writer.write(parts);
    append(
      parts,
      line === form.lines.at(-1) ? painter.moveTo(line.after) : writer.lineBreak(line.after),
    );
  }
  return joined(parts);
}

function withoutBackground(pen: Pen): Pen {
  return { ...pen, style: { ...pen.style, background: undefined } };
}

class LineWriter {
  readonly #line: Line;
  readonly #painter: Painter;
  readonly #scope: Scope;
  readonly #display: Display;
  readonly #wrapped: Expression[] = [];

  constructor(line: Line, painter: Painter, scope: Scope, display: Display) {
    this.#line = line;
    this.#painter = painter;
    this.#scope = scope;
    this.#display = display;
  }

  write(parts: Expression[]): void {
    if (this.#line.pieces.some(stretches)) append(parts, this.#laidOut());
    else for (const piece of this.#line.pieces) this.#paint(piece, parts);
  }

  #laidOut(): Expression {
    const width = this.#scope.phrasing.width ?? 0;
    const parts: Expression[] = [];
    for (const piece of this.#line.pieces) this.#paint(piece, parts);
    const first = this.#cells(parts);
    if (this.#wrapped.length > 0)
      return call(
        "layout",
        "rows",
        width,
        array(this.#wrapped),
        array(first),
        array(this.#furtherRow()),
      );
    const constants = first.map((cell) =>
      typeof cell === "object" && cell.kind === "array" ? (cell.items as [string]) : cell,
    );
    const isConstant = constants.every((cell) => typeof cell === "string" || Array.isArray(cell));
    return isConstant
      ? fill(width, constants as string[])
      : call("layout", "fill", width, array(first));
  }

  lineBreak(pen: Pen): Expression {
    const runsOn = this.#scope.classic || !pen.style.background;
    return join([this.#painter.moveTo(runsOn ? pen : withoutBackground(pen)), "\n"]);
  }

  #paint(piece: Piece, parts: Expression[]): void {
    const address = piece.kind === "target" ? this.#target(piece) : undefined;
    if (address === "") return;
    append(parts, this.#painter.moveTo(piece.pen));
    if (piece.kind === "fill") return append(parts, array([piece.character]));
    const shown =
      piece.kind === "text" ? piece.text : piece.kind === "value" ? this.#value(piece) : address!;
    // A tab or a line feed would take a width that no fill could make up for.
    const hasFill = this.#line.pieces.some(({ kind }) => kind === "fill");
    if (!hasFill || (piece.kind === "value" && piece.column)) append(parts, shown);
    else append(parts, typeof shown === "string" ? flat(shown) : call("layout", "flat", shown));
  }

  /** Joins the text between fills and wrapped values. */
  #cells(parts: readonly Expression[]): Expression[] {
    const whole = join(parts);
    const cells: Expression[][] = [[]];
    for (const part of typeof whole === "object" && whole.kind === "join" ? whole.parts : [whole]) {
      if (typeof part === "number" || (typeof part === "object" && part.kind === "array"))
        cells.push([part], []);
      else cells.at(-1)!.push(part);
    }
    return cells.map(join).filter((cell) => cell !== "");
  }

  /** The line again, with its borders kept and its other text blanked. It ends with the pen it starts with. */
  #furtherRow(): Expression[] {
    const painter = this.#painter;
    const { pen } = painter;
    const { pieces } = this.#line;
    const parts = [this.lineBreak(pen)];
    const addBlank = (piece: Piece, spaces: Expression): void => {
      // Blanks show a background, but no underline or link.
      const { background, reset } = piece.pen.style;
      if (spaces !== "")
        parts.push(
          painter.moveTo({ ...PLAIN_PEN, style: { ...PLAIN_PEN.style, background, reset } }),
          spaces,
        );
    };
    const edges = framedBy(pieces);
    let wrapped = 0;
    for (const piece of pieces) {
      if (isWrapped(piece)) parts.push(painter.moveTo(piece.pen), wrapped++);
      else if (piece.kind === "fill" && !BORDERS.test(piece.character))
        addBlank(piece, array([" "]));
      else if (piece.kind === "fill") this.#paint(piece, parts);
      else if (piece.kind === "text") {
        piece.text.split(edges).forEach((part, index) => {
          if (index % 2) parts.push(painter.moveTo(piece.pen), part);
          else addBlank(piece, blank(part));
        });
      } else {
        const shown = piece.kind === "value" ? this.#value(piece) : this.#target(piece);
        addBlank(piece, typeof shown === "string" ? blank(shown) : call("layout", "blank", shown));
      }
    }
    parts.push(painter.moveTo(pen));
    return this.#cells(parts);
  }

  #target({ label, target: address }: TargetPiece): Expression {
    if (this.#display.links) return "";
    const shown = join(addressParts(address));
    const labelText = label && plainParts(label);
    if (labelText === undefined) return join([" (", shown, ")"]);
    if (typeof labelText === "string" && typeof shown === "string") return target(labelText, shown);
    return call("core", "target", labelText, shown);
  }

  #value({ key, format: written, column }: ValuePiece): Expression {
    const { phrasing, parameters, classic } = this.#scope;
    const parameter = parameters.find((candidate) => candidate.key === key);
    const value: Expression = { kind: "parameter", key };
    const format = written ?? parameter?.format;
    const resume = this.#painter.resume();
    const args = resume === "" || parameter?.type !== "value" ? [value] : [value, resume];
    const isCounted = phrasing.selectors.some(
      (selector) => selector.key === key && selector.kind !== "select",
    );

    let shown = call("core", "text", ...args);
    if (format) shown = call("intl", format, phrasing.locale, value);
    else if (isCounted) shown = call("intl", "amount", phrasing.locale, ...args);

    if (column?.align === "wrap")
      return this.#wrapped.push(call("layout", "wrap", shown, column.width, resume)) - 1;
    if (column && !format && !isCounted)
      return call("layout", "pad", value, column.align, column.width, ...args.slice(1));
    // Part of a number would read as another number.
    const isNumber = isCounted || format === "number" || format === "percent";
    if (column)
      return call("layout", "column", shown, column.align + (isNumber ? "+" : ""), column.width);
    const background = classic ? "" : this.#painter.background();
    return background === "" ? shown : call("core", "lines", shown, background);
  }
}

function stretches(piece: Piece): boolean {
  return piece.kind === "fill" || isWrapped(piece);
}

function isWrapped(piece: Piece): boolean {
  return piece.kind === "value" && piece.column?.align === "wrap";
}

/** What counts as a border on a line: box drawing always, and `#` or its like if it frames the line. */
function framedBy(pieces: readonly Piece[]): RegExp {
  const [first, last] = [pieces[0], pieces.at(-1)];
  const edge = first?.kind === "text" ? first.text.trimStart().charAt(0) : "";
  const isFrame =
    /[#*+!:]/.test(edge) && last?.kind === "text" && last.text.trimEnd().endsWith(edge);
  return isFrame ? new RegExp(BORDERS.source.replace("|", `|${edge}`)) : BORDERS;
}
