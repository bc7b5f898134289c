// The calls that lay out a whole string.
import type { Options } from "../grammar/ast.js";
import { FRAMES } from "../grammar/options.js";
import {
  boxed,
  FILL,
  FRAME_WIDTH,
  GAP,
  gridded,
  laidOut,
  RULE,
  widthOf,
  type Frame,
  type Layout,
} from "../runtime/layout.js";
import { transition } from "../style/sgr.js";
import { INHERIT, type Style } from "../style/style.js";
import type { Display } from "./escape-writer.js";
import { array, call, deferred, type Expression } from "./expression.js";
import { alignsOf } from "./references.js";
import type { Scope } from "./scope.js";

/** A string that is wider than this hardly ever fits, so it is not laid out ahead. */
const WIDEST_READY = 200;
const BOX_CHARACTERS = 8;

/** Gives the strings inside a box, or inside a string with a width, the room that is left. */
export function narrowedFor(content: Expression, { phrasing }: Scope): Expression {
  const { options, width, callees } = phrasing;
  const isFramed = options.box ?? options.grid;
  if (!(isFramed || width) || !callees.some(({ source }) => source.usesRoom)) return content;
  return call(
    "core",
    "inset",
    deferred(content),
    isFramed ? FRAME_WIDTH : 0,
    ...(width ? [width] : []),
  );
}

function frameOf(
  { phrasing, theme }: Scope,
  { level, theme: name, drawing }: Display,
): Frame | undefined {
  const { box, grid } = phrasing.options;
  const border = grid ?? box;
  if (!border) return undefined;
  const style = (theme.variants.get(name) ?? theme).style(
    border.styles.map(({ text }) => text),
  ) as Style;
  const escape = (from: Style, to: Style): string =>
    level ? transition(from, to, level).escape : "";
  const characters = FRAMES[drawing === "ascii" ? "ascii" : border.frame];
  return [
    grid ? characters : characters.slice(0, BOX_CHARACTERS),
    escape(INHERIT, style),
    escape(style, INHERIT),
  ];
}

/** What is known of a layout before the call. */
function fixedLayoutOf(
  { phrasing }: Scope,
  { drawing }: Display,
  { isTable, isHeaded, isRuled, grid }: Options,
): Layout {
  return {
    ...(isTable && { isTable }),
    ...(isTable && isHeaded && { isHeaded }),
    ...(grid && isRuled && { isRuled }),
    ...(!isTable && phrasing.holdsRecords && { holdsRecords: true }),
    ...(drawing === "ascii" && phrasing.holdsRecords && { ellipsis: "..." }),
  };
}

/** The last argument of a call that lays out a string, or the rows of a list under these `options`. */
export function layoutOf(
  scope: Scope,
  display: Display,
  options: Options,
): Extract<Expression, { kind: "record" }> {
  const { holdsRecords, width, options: own } = scope.phrasing;
  const followsPipe = (holdsRecords || own.box) && width === undefined && !own.spansTerminal;
  return {
    kind: "record",
    fields: {
      ...fixedLayoutOf(scope, display, options),
      ...(followsPipe && { isPiped: call("core", "isPiped") }),
    },
  };
}

/** Lays out marked text for the room. Where it holds no values, the result for a wide terminal is ready. */
export function arranged(content: Expression, scope: Scope, display: Display): Expression {
  const { options, width } = scope.phrasing;
  const aligns = options.columns === undefined ? "" : alignsOf(scope.phrasing);
  const frame = frameOf(scope, display);
  const flags = [width === undefined && !options.spansTerminal, !!options.isTitled] as const;
  const room = call("core", "room", ...(width ? [width] : []));
  const layout = layoutOf(scope, display, options);
  const isUsual = Object.keys(layout.fields).length === 0;
  let otherwise: Expression;
  if (options.grid)
    otherwise = call("layout", "gridded", content, room, array(frame!), aligns, layout);
  else if (frame)
    otherwise = call("layout", "boxed", content, room, array(frame), ...flags, aligns, layout);
  else
    otherwise = call(
      "layout",
      "laidOut",
      content,
      room,
      ...(!isUsual ? [aligns, false, layout] : aligns ? [aligns] : []),
    );
  // A URL that is chopped gets a link, where links are on.
  if (typeof content !== "string" || options.spansTerminal || (frame && content.includes("://")))
    return otherwise;
  // A pipe leaves out a table's rules.
  if (!frame && content.includes(RULE)) return otherwise;
  if (!frame && !width && (content.includes(FILL) || !content.includes(GAP))) return otherwise;

  const fixed = fixedLayoutOf(scope, display, options);
  const at = (columns: number): string => {
    if (options.grid) return gridded(content, columns, frame!, aligns, fixed);
    return frame
      ? boxed(content, columns, frame, ...flags, aligns, fixed)
      : laidOut(content, columns, aligns, false, fixed);
  };
  const ready = at(width ?? WIDEST_READY);
  const columns = width ?? ready.split("\n").reduce((most, row) => Math.max(most, widthOf(row)), 0);
  const isSettled =
    width !== undefined || (ready === at(10 * WIDEST_READY) && ready === at(columns));
  return isSettled ? { kind: "fitted", columns, ready, otherwise } : otherwise;
}
