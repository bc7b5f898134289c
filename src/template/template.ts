import { PLAIN_PEN } from "../catalog/analysis/lines.js";
import { isLaidOut, isListed } from "../catalog/string-checks/layout.js";
import type { Form, Line, Pen, Piece, ReferencePiece, ValuePiece } from "../catalog/model.js";
import { withGaps, writtenRows } from "../catalog/queries/gaps.js";
import type { ParameterKey } from "../grammar/ast.js";
import { LINE } from "../runtime/layout.js";
import { unlessEmpty } from "./blank-lines.js";
import { drawnLines, drawnScope, GUIDES } from "./drawing.js";
import { EscapeWriter, type Display } from "./escape-writer.js";
import {
  append,
  array,
  call,
  choice,
  deferred,
  join,
  joined,
  parameter,
  type Expression,
} from "./expression.js";
import { LineWriter, type Flow } from "./line-writer.js";
import { alignsOf, isOnlyReferences, ownTableOf } from "./references.js";
import type { Scope } from "./scope.js";
import { arranged, layoutOf, narrowedFor } from "./screen.js";
import { withSolidCells } from "./solid-cells.js";

/** Renders one form for one display. */
export function templateOf(form: Form, given: Scope, display: Display): Expression {
  const scope = drawnScope(given, display.drawing);
  const lines = drawnLines(form.themed?.get(display.theme) ?? form.lines, scope, display.drawing);
  const { options } = scope.phrasing;
  const isRows = scope.mode === "rows";
  const flow: Flow = {
    isMarked: isRows || isLaidOut(options),
    hasGaps: isRows || options.columns !== undefined,
    takesRules: isRows || options.columns !== undefined || !!options.box,
  };
  const content = contentOf(lines, scope, display, flow);
  const { before = "", after = "" } = options;
  if (isRows) return join([before.replaceAll("\n", LINE), content, after.replaceAll("\n", LINE)]);
  const narrowed = narrowedFor(content, scope);
  const whole = flow.isMarked ? arranged(narrowed, scope, display) : narrowed;
  return before || after ? join([before, whole, after]) : whole;
}

function contentOf(lines: readonly Line[], scope: Scope, display: Display, flow: Flow): Expression {
  const escapes = new EscapeWriter(display);
  const separator = flow.isMarked ? LINE : "\n";
  /** Runs of lines that always show, and between them those that may repeat or go. */
  const blocks: Expression[] = [];
  let run: Expression[] | undefined;

  const rows = flow.hasGaps ? writtenRows(lines) : [];

  lines.forEach((written, index) => {
    const isTitle = index === 0 && !!scope.phrasing.options.isTitled && scope.mode !== "rows";
    const ownFlow = isTitle ? { ...flow, hasGaps: false, takesRules: false } : flow;
    const line = ownFlow.hasGaps ? withSolidCells(withGaps(written, rows[index]!), scope) : written;
    const repeats = !scope.isOpen && line.pieces.some(isListed);
    if (repeats || (isOnlyReferences(line) && !isTitle)) {
      if (run) blocks.push(joined(run));
      run = undefined;
      blocks.push(variableLine(line, escapes, scope, display, ownFlow));
      return;
    }
    if (run) append(run, separator);
    const writer = new LineWriter(line, escapes, scope, display, ownFlow);
    writer.write((run ??= []));
    if (index < lines.length - 1) append(run, writer.lineEnd(line.after));
  });

  // The style around a reference resumes after it, whatever a directive inside has left on.
  const last: Pen = scope.mode === "whole" ? lines.at(-1)!.after : PLAIN_PEN;
  if (run && blocks.length === 0) {
    append(run, escapes.moveTo(last));
    return joined(run);
  }
  if (run) blocks.push(joined(run));
  return join([call("core", "joinLines", array(blocks), separator), escapes.moveTo(last)]);
}

/** A list's line, which with an `else` shows once where the list is missing. */
function variableLine(
  line: Line,
  escapes: EscapeWriter,
  scope: Scope,
  display: Display,
  flow: Flow,
): Expression {
  const listed = scope.isOpen
    ? undefined
    : (line.pieces.find(isListed) as ValuePiece | ReferencePiece | undefined);
  const shown = repeatedLine(line, escapes, scope, display, flow);
  if (!listed?.otherwise) return shown;
  const instead = {
    ...line,
    pieces: line.pieces.map((piece) => (piece === listed ? listed.otherwise! : piece)),
  };
  const test = call("core", "isMissing", parameter(listOf(listed)));
  return choice(test, repeatedLine(instead, escapes, scope, display, flow), shown);
}

const listOf = (piece: Piece): ParameterKey =>
  piece.kind === "reference" ? piece.list! : (piece as ValuePiece).key;

/** A line that shows any number of times, and so ends with the pen that it starts with. */
function repeatedLine(
  line: Line,
  escapes: EscapeWriter,
  scope: Scope,
  display: Display,
  flow: Flow,
): Expression {
  const listed = scope.isOpen ? undefined : line.pieces.find(isListed);
  const own = flow.hasGaps ? undefined : ownTableOf(listed);
  const aligns = own && alignsOf(own);
  const outer = escapes.pen;
  const opening = aligns === undefined ? "" : escapes.moveTo(PLAIN_PEN);
  const { pen } = escapes;
  const parts: Expression[] = [];
  new LineWriter(
    line,
    escapes,
    scope,
    display,
    aligns === undefined ? flow : { isMarked: true, hasGaps: true, takesRules: true },
  ).write(parts);
  append(parts, escapes.moveTo(pen));
  const shown = unlessEmpty(joined(parts), line, scope);
  if (!listed) return shown;

  const list = parameter(listOf(listed));
  const separator = flow.isMarked || own ? LINE : "\n";
  const forItem = { kind: "function", body: shown, takesItem: true, takesGuides: true } as const;
  const items =
    listed.kind === "reference" && listed.isTree
      ? call("layout", "tree", list, array(GUIDES[display.drawing]), forItem, separator)
      : call("core", "each", list, deferred(shown, true));
  if (aligns === undefined) return items;
  const table = call(
    "layout",
    "laidOut",
    { kind: "item" },
    call("core", "room"),
    aligns,
    !!scope.phrasing.options.box,
    layoutOf(scope, display, own!.options),
  );
  const lines = flow.isMarked ? call("core", "indented", table, "\n", LINE, "") : table;
  return call(
    "core",
    "unlessNone",
    items,
    LINE,
    deferred(join([opening, lines, escapes.moveTo(outer)]), true),
  );
}
