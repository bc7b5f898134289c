// A table with borders around it and between its columns.
import { Pen } from "../core.js";
import { cellOf, measure, tableOf, type Row, type Table } from "./cells.js";
import { flowLine, stretched, wantedWidth } from "./flow.js";
import { FRAME_WIDTH, type Frame } from "./frame.js";
import { aligned } from "./line.js";
import { spanOf } from "./narrow.js";
import { wrapRow, type Placing } from "./place.js";
import { asRecords } from "./records.js";
import { linesIn, placingOf, type Layout } from "./screen.js";
import { choppedToFit, shareForRecords, withSpareRoom } from "./share.js";
import { widthOf } from "./width.js";

/** A border with a space on each side. */
const GRID_GUTTER = 3;

/** Draws the table, with a rule under each line of which `isRuled` holds. */
function drawn(
  { lines }: Table,
  widths: readonly number[],
  [characters, open, close]: Frame,
  placing: Placing,
  isRuled: (index: number) => boolean,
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
  const shown = [rule(topLeft, topRight, "", lines[0])];
  lines.forEach((row, index) => {
    if (typeof row !== "string") {
      for (const level of wrapRow(row, widths, widths.length, placing)) {
        let line = start;
        for (let column = 0; column < widths.length; column++) {
          const { text = "", width = 0 } = level[column] ?? {};
          line +=
            (column ? between : "") +
            aligned(text, placing.aligns[column] ?? "<", widths[column]! - width);
        }
        shown.push(line + end);
      }
      if (isRuled(index)) shown.push(rule(left, right, row, lines[index + 1] || lines[index + 2]));
    } else if (row || !isRuled(index - 1)) {
      const pieces = flowLine(row, inner, placing).map((piece) => stretched(piece, inner));
      for (const piece of pieces)
        shown.push(start + aligned(piece, "<", inner - widthOf(piece)) + end);
    }
  });
  shown.push(rule(bottomLeft, bottomRight, lines.at(-1), ""));
  return shown.join("\n");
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
  let table =
    measured.natural.length > 0 ? measured : tableOf(written.map((line) => [cellOf(line)]));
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
  const isRuled = (index: number): boolean =>
    records
      ? lines[index + 1] === "" && index + 2 < lines.length
      : index === headings && index < lines.length - 1;
  return drawn(table, widths, frame, records ? { ...placing, aligns: "" } : placing, isRuled);
}
