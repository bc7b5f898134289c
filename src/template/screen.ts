// The calls that lay out a whole string.
import type { Definition } from "../catalog/model.js";
import { FRAMES } from "../grammar/options.js";
import { boxed, FILL, FRAME_WIDTH, GAP, laidOut, widthOf, type Frame } from "../runtime/layout.js";
import { transition } from "../style/sgr.js";
import { INHERIT, type Style } from "../style/style.js";
import { array, call, deferred, type Expression } from "./expression.js";
import type { Display } from "./painter.js";
import { givesRows } from "./references.js";
import type { Scope } from "./scope.js";

/** A string that is wider than this hardly ever fits, so it is not laid out ahead. */
const WIDEST_READY = 200;

/** Gives the strings inside a box, or inside a string with a width, the room that is left. */
export function narrowedFor(content: Expression, { phrasing }: Scope): Expression {
  const { options, width, callees } = phrasing;
  if (!(options.box || width) || !callees.some(({ source }) => source.usesRoom)) return content;
  return call(
    "core",
    "inset",
    deferred(content),
    options.box ? FRAME_WIDTH : 0,
    ...(width ? [width] : []),
  );
}

/** A table that names no alignments has those of the rows that it takes in. */
function alignsOf(callees: readonly Definition[]): string {
  for (const callee of callees) {
    const aligns =
      givesRows(callee) &&
      callee.source.usesRoom &&
      (callee.source.options.columns || alignsOf(callee.source.callees));
    if (aligns) return aligns;
  }
  return "";
}

function frameOf({ phrasing, theme }: Scope, { level, theme: name }: Display): Frame | undefined {
  const { box } = phrasing.options;
  if (!box) return undefined;
  const style = (theme.variants.get(name) ?? theme).style(
    box.styles.map(({ text }) => text),
  ) as Style;
  const escape = (from: Style, to: Style): string =>
    level ? transition(from, to, level).escape : "";
  return [FRAMES[box.frame], escape(INHERIT, style), escape(style, INHERIT)];
}

/** Lays out marked text for the room. Where it holds no values, the result for a wide terminal is ready. */
export function arranged(content: Expression, scope: Scope, display: Display): Expression {
  const { options, width, callees } = scope.phrasing;
  const aligns = options.columns === undefined ? "" : options.columns || alignsOf(callees);
  const frame = frameOf(scope, display);
  const flags = [width === undefined && !options.spansTerminal, !!options.isTitled] as const;
  const room = call("core", "room", ...(width ? [width] : []));
  const last = aligns ? [aligns] : [];
  const otherwise = frame
    ? call("layout", "boxed", content, room, array(frame), ...flags, ...last)
    : call("layout", "laidOut", content, room, ...last);
  // A URL that is chopped gets a link, where links are on.
  if (typeof content !== "string" || options.spansTerminal || (frame && content.includes("://")))
    return otherwise;
  if (!frame && !width && (content.includes(FILL) || !content.includes(GAP))) return otherwise;

  const at = (columns: number): string =>
    frame ? boxed(content, columns, frame, ...flags, aligns) : laidOut(content, columns, aligns);
  const ready = at(width ?? WIDEST_READY);
  const columns = width ?? ready.split("\n").reduce((most, row) => Math.max(most, widthOf(row)), 0);
  const isSettled =
    width !== undefined || (ready === at(10 * WIDEST_READY) && ready === at(columns));
  return isSettled ? { kind: "fitted", columns, ready, otherwise } : otherwise;
}
