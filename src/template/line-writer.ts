import { PLAIN_PEN } from "../catalog/analysis/lines.js";
import { givesRows, isListed } from "../catalog/string-checks/layout.js";
import type {
  Line,
  OtherwisePiece,
  Pen,
  Piece,
  ReferencePiece,
  TargetPiece,
  ValuePiece,
} from "../catalog/model.js";
import { takesCallersLocale } from "../catalog/queries/messages.js";
import type { Column, Cut } from "../grammar/ast.js";
import { ruleOf } from "../grammar/formats.js";
import { target } from "../runtime/core.js";
import {
  blank,
  CUTS,
  fill,
  FILL,
  flat,
  GAP,
  GUIDE,
  LINE,
  RULE,
  UNCUT,
  USUAL_BAR,
} from "../runtime/layout.js";
import { ellipsisFor, inDrawing } from "./drawing.js";
import type { Display, EscapeWriter } from "./escape-writer.js";
import {
  append,
  array,
  call,
  choice,
  deferred,
  join,
  parameter,
  partsOf,
  type Expression,
} from "./expression.js";
import { formatted, formattingOf } from "./formatting.js";
import { addressParts, plainParts } from "./links.js";
import { hangBefore, holdsFrame, standsAlone } from "./references.js";
import { parameterOf, type Scope } from "./scope.js";
import { layoutOf } from "./screen.js";

/** What happens to a line after it is written. */
export interface Flow {
  /** Whether it is laid out later, and so marks its line ends and fills. */
  readonly isMarked: boolean;
  readonly hasGaps: boolean;
  /** Whether it goes into a table or a frame, which draws a rule itself. */
  readonly takesRules: boolean;
}

const BORDERS = /([\u2500-\u259f|\uff5c]+)/;

const isWrapped = (piece: Piece): boolean => "column" in piece && piece.column?.align === "wrap";
const isFill = ({ kind }: Piece): boolean => kind === "fill";

/** Writes the template of one line. */
export class LineWriter {
  readonly #line: Line;
  readonly #escapes: EscapeWriter;
  readonly #scope: Scope;
  readonly #display: Display;
  readonly #flow: Flow;
  readonly #hasFill: boolean;
  /** Whether it has no layout, and so cuts its values and stretches its bars by itself. */
  readonly #fitsItself: boolean;
  readonly #wrapped: Expression[] = [];

  constructor(line: Line, escapes: EscapeWriter, scope: Scope, display: Display, flow: Flow) {
    this.#line = line;
    this.#escapes = escapes;
    this.#scope = scope;
    this.#display = display;
    this.#flow = flow;
    const hasBar =
      scope.phrasing.usesRoom && line.pieces.some((piece) => this.#isStretchingBar(piece));
    this.#hasFill = hasBar || line.pieces.some(isFill);
    this.#fitsItself =
      !flow.isMarked &&
      scope.phrasing.usesRoom &&
      !line.pieces.some(isWrapped) &&
      (hasBar || line.pieces.some((piece) => this.#cutOf(piece)));
  }

  write(parts: Expression[]): void {
    if (this.#fitsItself) return append(parts, this.#fitted());
    const stretches = (this.#hasFill && !this.#flow.isMarked) || this.#line.pieces.some(isWrapped);
    if (stretches) append(parts, this.#stretched());
    else for (const piece of this.#line.pieces) this.#paint(piece, parts);
  }

  /** The escapes before a line feed, over which no background may run. */
  lineEnd(pen: Pen): Expression {
    const runsOn = this.#scope.classic || (!pen.style.background && !pen.looks);
    return this.#escapes.moveTo(
      runsOn ? pen : { style: { ...pen.style, background: undefined }, link: pen.link },
    );
  }

  #isStretchingBar(piece: Piece): boolean {
    const { format, length } =
      piece.kind === "value" && !piece.column
        ? formattingOf(piece, this.#scope)
        : { format: undefined, length: undefined };
    return format === "bar" && !length && this.#display.drawing !== "none";
  }

  #cutOf(piece: Piece): Cut | undefined {
    if (
      (piece.kind !== "value" && piece.kind !== "reference") ||
      piece.column ||
      this.#scope.isOpen
    )
      return undefined;
    return (
      piece.cut ?? (piece.kind === "value" ? parameterOf(this.#scope, piece.key)?.cut : undefined)
    );
  }

  /** Whether marks that the line holds are acted on. */
  get #takesMarks(): boolean {
    return this.#fitsItself || (this.#flow.isMarked && !this.#line.pieces.some(isWrapped));
  }

  #cuttable(shown: Expression, piece: Piece): Expression {
    const cut = this.#takesMarks && this.#cutOf(piece);
    return cut ? join([CUTS[cut], call("layout", "flat", shown), UNCUT]) : shown;
  }

  get #isRow(): boolean {
    return (
      this.#flow.hasGaps &&
      this.#line.pieces.some((piece) => piece.kind === "text" && piece.text.includes(GAP))
    );
  }

  /** Marks where a text starts that may have several lines, unless they are joined or wrapped anyway. */
  #withOwnLines(shown: Expression, piece: ValuePiece | ReferencePiece): Expression {
    const isFlowed =
      this.#flow.isMarked &&
      this.#takesMarks &&
      !this.#hasFill &&
      !piece.column &&
      !this.#cutOf(piece);
    return isFlowed && typeof shown !== "string" ? call("layout", "withOwnLines", shown) : shown;
  }

  #otherwise(piece: OtherwisePiece): Expression {
    return piece.kind === "text"
      ? inDrawing(piece.text, this.#scope, this.#display.drawing)
      : this.#reference(piece);
  }

  #fitted(): Expression {
    const { width } = this.#scope.phrasing;
    const parts: Expression[] = [];
    for (const piece of this.#line.pieces) this.#paint(piece, parts);
    const columns =
      width && this.#line.pieces.some(isFill)
        ? width
        : call("core", "room", ...(width ? [width] : []));
    return call(
      "layout",
      "fittedLine",
      join(parts),
      columns,
      layoutOf(this.#scope, this.#display, {}),
    );
  }

  #stretched(): Expression {
    const { width = 0, options } = this.#scope.phrasing;
    const columns = options.spansTerminal ? call("core", "room") : width;
    const parts: Expression[] = [];
    for (const piece of this.#line.pieces) this.#paint(piece, parts);
    const first = cellsOf(parts);
    if (this.#wrapped.length > 0)
      return call(
        "layout",
        "rows",
        columns,
        array(this.#wrapped),
        array(first),
        array(this.#furtherRow()),
      );
    const constants = first.map((cell) =>
      typeof cell === "object" && cell.kind === "array" ? (cell.items as [string]) : cell,
    );
    const isConstant = constants.every((cell) => typeof cell === "string" || Array.isArray(cell));
    return isConstant && typeof columns === "number"
      ? fill(columns, constants as string[])
      : call("layout", "fill", columns, array(first));
  }

  #fillOf(character: string): Expression {
    return this.#flow.isMarked || this.#fitsItself ? FILL + character + FILL : array([character]);
  }

  #paint(piece: Piece, parts: Expression[]): void {
    if (piece.kind === "empty") return;
    const address = piece.kind === "target" ? this.#target(piece) : undefined;
    if (address === "") return;
    append(parts, this.#escapes.moveTo(piece.pen));
    if (piece.kind === "fill") {
      const isRule = piece.isRule && this.#flow.takesRules && standsAlone(this.#line, piece);
      return append(
        parts,
        isRule ? FILL + piece.character + FILL + RULE : this.#fillOf(piece.character),
      );
    }
    const shown = piece.kind === "text" ? piece.text : (address ?? this.#shown(piece));
    // A tab or a line feed would take a width that no fill could make up for.
    if (!(this.#hasFill || this.#fitsItself) || ("column" in piece && piece.column))
      append(parts, shown);
    else append(parts, typeof shown === "string" ? flat(shown) : call("layout", "flat", shown));
  }

  #shown(piece: ValuePiece | ReferencePiece | TargetPiece): Expression {
    if (piece.kind === "target") return this.#target(piece);
    return piece.kind === "value" ? this.#value(piece) : this.#reference(piece);
  }

  /** The line again, with its borders kept and its other text blanked. It ends with the pen it starts with. */
  #furtherRow(): Expression[] {
    const escapes = this.#escapes;
    const { pen } = escapes;
    const { pieces } = this.#line;
    const parts = [this.lineEnd(pen), this.#flow.isMarked ? LINE : "\n"];
    const addBlank = (piece: Piece, spaces: Expression): void => {
      // Blanks show a background, but no underline or link.
      const { background, reset } = piece.pen.style;
      if (spaces !== "")
        parts.push(
          escapes.moveTo({ ...PLAIN_PEN, style: { ...PLAIN_PEN.style, background, reset } }),
          spaces,
        );
    };
    const edges = framedBy(pieces);
    let wrapped = 0;
    for (const piece of pieces) {
      if (isWrapped(piece)) parts.push(escapes.moveTo(piece.pen), wrapped++);
      else if (piece.kind === "fill" && !BORDERS.test(piece.character))
        addBlank(piece, this.#fillOf(" "));
      else if (piece.kind === "fill") this.#paint(piece, parts);
      else if (piece.kind === "text") {
        (this.#hasFill ? flat(piece.text) : piece.text).split(edges).forEach((part, index) => {
          if (index % 2) parts.push(escapes.moveTo(piece.pen), part);
          else addBlank(piece, blank(part));
        });
      } else if (piece.kind !== "empty") {
        const shown = this.#shown(piece);
        addBlank(
          piece,
          typeof shown === "string"
            ? blank(shown)
            : call("layout", "blank", call("layout", "flat", shown)),
        );
      }
    }
    parts.push(escapes.moveTo(pen));
    return cellsOf(parts);
  }

  #target({ label, target: address }: TargetPiece): Expression {
    if (this.#display.links) return "";
    const shown = join(addressParts(address));
    const labelText = label && plainParts(label);
    if (labelText === undefined) return join([" (", shown, ")"]);
    if (typeof labelText === "string" && typeof shown === "string") return target(labelText, shown);
    return call("core", "target", labelText, shown);
  }

  #value(piece: ValuePiece): Expression {
    const { phrasing, isOpen } = this.#scope;
    const { key } = piece;
    const column = isOpen ? undefined : piece.column;
    const { drawing } = this.#display;
    const written = formattingOf(piece, this.#scope);
    const { format } = written;
    const stretches = this.#isStretchingBar(piece) && this.#takesMarks;
    const formatting =
      format === "bar" && !stretches
        ? { ...written, length: written.length ?? column?.width ?? USUAL_BAR }
        : written;
    const type = format ? ruleOf(format).type : "value";
    const given: Expression = type === "lines" ? { kind: "item" } : parameter(key);
    const value = format === "styled" ? call("core", "styled", given) : given;
    const resume = this.#escapes.resume();
    const mayBeStyled = type === "lines" || parameterOf(this.#scope, key)?.type === "value";
    const resumes = resume !== "" && mayBeStyled ? [resume] : [];
    const isCounted =
      !isOpen &&
      phrasing.selectors.some((selector) => selector.key === key && selector.kind !== "select");

    const orElse = (
      shown: Expression,
      place: (text: Expression) => Expression = (text) => text,
    ): Expression =>
      piece.otherwise && !isOpen
        ? choice(call("core", "isMissing", given), place(this.#otherwise(piece.otherwise)), shown)
        : shown;

    if (type !== "value" && type !== "lines") {
      const text = formatted(value, formatting, this.#scope, drawing);
      if (type === "list")
        return this.#placed(
          this.#withOwnLines(this.#cuttable(orElse(text), piece), piece),
          column,
          false,
        );
      const givesWay =
        format === "repeat" &&
        !column &&
        !!formatting.quoted?.trim() &&
        this.#takesMarks &&
        (this.#isRow || this.#line.pieces.some((other) => this.#cutOf(other)));
      return this.#placed(
        orElse(givesWay ? call("layout", "givingWay", text) : text),
        column,
        type === "number",
      );
    }
    if (isCounted)
      return this.#placed(
        orElse(call("intl", "amount", this.#scope.locale, value, ...resumes)),
        column,
        true,
      );
    if (column && column.align !== "wrap") {
      const rest = drawing === "ascii" ? [resumes[0] ?? "", ...ellipsisFor(drawing)] : resumes;
      const padded = call(
        "layout",
        "pad",
        value,
        column.align + (column.grows ? "+" : ""),
        column.width,
        ...rest,
      );
      return orElse(padded, (text) => this.#placed(text, column, false));
    }
    const text = this.#cuttable(orElse(call("core", "text", value, ...resumes)), piece);
    const shown = this.#placed(this.#withOwnLines(text, piece), column, false);
    const hangs =
      type === "lines" && !column && !this.#flow.isMarked && !this.#hasFill && !this.#fitsItself;
    const hang = hangs ? hangBefore(this.#line, piece) : "";
    return hang ? call("core", "indented", shown, "\n", "\n", hang) : shown;
  }

  #reference(piece: ReferencePiece): Expression {
    const { callee, column } = piece;
    const { isOpen } = this.#scope;
    const isBlock =
      !column &&
      !this.#hasFill &&
      !this.#fitsItself &&
      !this.#cutOf(piece) &&
      (isListed(piece) || standsAlone(this.#line, piece));
    const mode = isBlock && this.#flow.hasGaps && givesRows(callee) ? "rows" : "part";
    const hang = isBlock ? hangBefore(this.#line, piece) : "";
    // A translation may show a string whose optional value its own source does not pass on.
    const given = piece.keys.map((key) =>
      isOpen || parameterOf(this.#scope, key) ? parameter(key) : false,
    );
    const values = isListed(piece) && !isOpen ? "item" : given;

    const locale = takesCallersLocale(callee) ? this.#scope.locale : undefined;

    let shown: Expression = { kind: "reference", callee, mode, values, locale };
    const isTree = piece.isTree && !isOpen;
    const [lead, under] = [false, true].map((isUnder): Expression => ({
      kind: "guide",
      under: isUnder,
    })) as [Expression, Expression];
    if (mode === "part" && callee.source.usesRoom && (hang || isTree))
      shown = call(
        "core",
        "inset",
        deferred(shown),
        isTree ? call("layout", "widthOf", join([hang, lead])) : hang.length,
      );
    const [from, to] = [mode === "rows" ? LINE : "\n", this.#flow.isMarked ? LINE : "\n"];
    const mark = this.#flow.isMarked && this.#takesMarks && !column ? GUIDE : "";
    shown = this.#cuttable(shown, piece);
    if (isTree)
      shown = call("layout", "guided", shown, from, join([lead, mark]), join([under, mark]));
    const around = this.#escapes.resume();
    if (around !== "") shown = call("core", "within", shown, around);
    const isFrameInCell =
      !isBlock &&
      !column &&
      !this.#cutOf(piece) &&
      !this.#hasFill &&
      this.#takesMarks &&
      this.#isRow &&
      holdsFrame(callee);
    if (isFrameInCell) shown = call("layout", "block", deferred(shown));
    else if (!isBlock) shown = this.#withOwnLines(shown, piece);
    shown = this.#placed(shown, column, false);
    return isBlock && (hang || from !== to)
      ? call("core", "indented", shown, from, to, hang)
      : shown;
  }

  /** Puts text into its column. Part of a number would read as another number, so that is never cut. */
  #placed(shown: Expression, column: Column | undefined, isNumber: boolean): Expression {
    if (column?.align === "wrap")
      return (
        this.#wrapped.push(call("layout", "wrap", shown, column.width, this.#escapes.resume())) - 1
      );
    if (column)
      return call(
        "layout",
        "column",
        shown,
        column.align + (isNumber || column.grows ? "+" : ""),
        column.width,
        ...ellipsisFor(this.#display.drawing),
      );
    const background = this.#scope.classic || this.#flow.isMarked ? "" : this.#escapes.background();
    return background === "" ? shown : call("core", "lines", shown, background);
  }
}

/** Joins the text between fills and wrapped values. */
function cellsOf(parts: readonly Expression[]): Expression[] {
  const cells: Expression[][] = [[]];
  for (const part of partsOf(join(parts))) {
    if (typeof part === "number" || (typeof part === "object" && part.kind === "array"))
      cells.push([part], []);
    else cells.at(-1)!.push(part);
  }
  return cells.map(join).filter((cell) => cell !== "");
}

/** What further rows repeat: box drawing and gaps always, and `#` or its like if it frames the line. */
function framedBy(pieces: readonly Piece[]): RegExp {
  const [first, last] = [pieces[0], pieces.at(-1)];
  const edge = first?.kind === "text" ? first.text.trimStart().charAt(0) : "";
  const isFrame =
    /[#*+!:]/.test(edge) && last?.kind === "text" && last.text.trimEnd().endsWith(edge);
  return new RegExp(BORDERS.source.replace("|", `|\\x1f${isFrame ? edge : ""}`));
}
