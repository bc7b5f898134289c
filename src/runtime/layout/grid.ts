// A table with borders around it and between its columns.
import { Pen } from "../core.js";
import { cellOf, isRule, measure, tableOf, type Row } from "./cells.js";
import { flowLine, stretched, wantedWidth } from "./flow.js";
import { FRAME_WIDTH, type Frame } from "./frame.js";
import { Joiner } from "./joiner.js";
import { aligned } from "./line.js";
import { RULE } from "./marks.js";
import { spanOf } from "./narrow.js";
import { wrapRow, type Placing } from "./place.js";
import { asRecords } from "./records.js";
import { linesIn, placingOf, type Layout } from "./screen.js";
import { choppedToFit, shareForRecords, withSpareRoom } from "./share.js";
import { widthOf } from "./width.js";

/** A border with a space on each side. */
const GRID_GUTTER = 3;

function drawn(
  lines: readonly (Row | string)[],
  widths: readonly number[],
  [characters, open, close]: Frame,
  placing: Placing,
  isRuled: (above: number, below: number) => boolean,
): string {
  const [
    topLeft,
    across = "",
    topRight,
    down,
    bottomLeft,
    bottomRight,
    left,
    right,
    topJoint,
    bottomJoint,
    cross,
  ] = characters;
  const inner = spanOf(widths, GRID_GUTTER);
  const side = open + down + close;
  const [start, between, end] = [`${side} `, ` ${side} `, ` ${side}`];
  const rule = (
    first: string | undefined,
    last: string | undefined,
    above: unknown,
    below: unknown,
  ): string => {
    const joint = Array.isArray(above)
      ? Array.isArray(below)
        ? cross
        : bottomJoint
      : Array.isArray(below)
        ? topJoint
        : across;
    return (
      open + first + widths.map((width) => across.repeat(width + 2)).join(joint) + last + close
    );
  };
  const shown = new Joiner("\n");
  let above = -1;
  let isRuleDue = false;
  lines.forEach((row, index) => {
    // Rules that meet are one, and the border is one already.
    if (
      isRule(row) ||
      (row === "" && above >= 0 && isRuled(above, index) && !isRuleDue && index === above + 1)
    ) {
      placing.pen.follow(row as string);
      isRuleDue = true;
      return;
    }
    if (above < 0) shown.add(rule(topLeft, topRight, "", row));
    else if (isRuleDue || isRuled(above, index)) shown.add(rule(left, right, lines[above], row));
    above = index;
    isRuleDue = false;
    if (typeof row === "string") {
      for (const piece of flowLine(row, inner, placing).map((own) => stretched(own, inner)))
        shown.add(start + aligned(piece, "<", inner - widthOf(piece)) + end);
      return;
    }
    for (const level of wrapRow(row, widths, widths.length, placing)) {
      let line = start;
      for (let column = 0; column < widths.length; column++) {
        const cell = level[column];
        const spare = widths[column]! - (cell?.width ?? 0);
        line +=
          (column ? between : "") + aligned(cell?.text ?? "", placing.aligns[column] ?? "<", spare);
      }
      shown.add(line + end);
    }
  });
  if (above < 0) shown.add(rule(topLeft, topRight, "", ""));
  shown.add(rule(bottomLeft, bottomRight, lines[above], ""));
  return shown.text!;
}

export function gridded(
  text: string,
  columns: number,
  frame: Frame,
  aligns: string,
  layout: Layout,
): string {
  const placing = placingOf(Math.max(columns - FRAME_WIDTH, 2), aligns, true, layout);
  const { room } = placing;
  const written = linesIn(text, layout);
  const measured = measure(written, layout.isPiped ? "none" : "all");
  // With no gaps at all, each line is a row of one cell.
  const hasRows = measured.natural.length > 0 || written.every(isRule);
  let table = hasRows
    ? measured
    : tableOf(written.map((line) => (line.includes(RULE) ? line : [cellOf(line)])));
  let widths = shareForRecords(table, room, GRID_GUTTER);
  const records =
    layout.isHeaded && spanOf(widths, GRID_GUTTER) > room && asRecords(table, new Pen());
  if (records) widths = shareForRecords((table = records), room, GRID_GUTTER);
  widths = withSpareRoom(
    table,
    choppedToFit(table, widths, room, GRID_GUTTER),
    columns - FRAME_WIDTH,
    GRID_GUTTER,
  );

  // A line that is no row runs across all columns, and the last grows for it while there is room.
  const { lines } = table;
  const widest = lines.reduce(
    (most, line) => Math.max(most, typeof line === "string" ? wantedWidth(line) : 0),
    2,
  );
  const lacking = Math.max(Math.min(widest, room) - spanOf(widths, GRID_GUTTER), 0);
  widths = widths.map((width, column, all) => (column < all.length - 1 ? width : width + lacking));
  const headings = layout.isHeaded
    ? lines.findIndex((line): line is Row => typeof line !== "string")
    : -1;
  const isRuled = (above: number, below: number): boolean =>
    records
      ? lines[below] === "" && below + 1 < lines.length
      : above === headings ||
        (!!layout.isRuled &&
          (typeof lines[above] !== "string" || typeof lines[below] !== "string"));
  return drawn(lines, widths, frame, records ? { ...placing, aligns: "" } : placing, isRuled);
}
