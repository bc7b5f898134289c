// The last step of a layout: draws borders around lines that are already placed.
import { stretched } from "./flow.js";
import { column } from "./line.js";
import { RULE } from "./marks.js";
import { widthOf } from "./width.js";

/** A border and a space on each side. */
export const FRAME_WIDTH = 4;

/** A frame's characters as in `┌─┐│└┘├┤`, for a grid with `┬┴┼` after them, and the escapes around them. */
export type Frame = readonly [characters: string, open: string, close: string];

/** The columns that a title takes in the top border. */
export const titleWidth = (title: string): number => widthOf(title) && widthOf(title) + 2;

export function framed(
  lines: readonly string[],
  width: number,
  [characters, open, close]: Frame,
  title: string,
): string {
  const [topLeft, across = "", topRight, down, bottomLeft, bottomRight, left, right] = characters;
  const rule = (length: number): string => across.repeat(length);
  const side = open + down + close;
  const taken = titleWidth(title);
  let box = taken
    ? `${open}${topLeft}${across}${close} ${title} ${open}${rule(width + 1 - taken)}${topRight}${close}`
    : open + topLeft + rule(width + 2) + topRight + close;
  for (const line of lines)
    box +=
      line === RULE
        ? `\n${open}${left}${rule(width + 2)}${right}${close}`
        : `\n${side} ${column(stretched(line, width), "<+", width)} ${side}`;
  return `${box}\n${open}${bottomLeft}${rule(width + 2)}${bottomRight}${close}`;
}
