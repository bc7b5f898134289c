// Cuts text to fit, with an ellipsis.
import { CUTS } from "./marks.js";
import { graphemeWidth, isEscape, units, widthOf } from "./width.js";

export const ELLIPSIS = "…";

/** `side` is one of `CUTS`. Escapes stay, so that what they opened still closes. */
export function cut(
  text: string,
  columns: number,
  ellipsis: string,
  side: string = CUTS.end,
): string {
  const sign = ellipsis.slice(0, columns);
  const room = columns - sign.length;
  const head = side === CUTS.end ? room : side === CUTS.start ? 0 : (room + 1) >> 1;
  const tailStart = widthOf(text) - (room - head);
  let kept = "";
  let reached = 0;
  let isCut = false;
  for (const unit of units(text)) {
    const width = isEscape(unit) ? 0 : graphemeWidth(unit);
    const stays = isCut ? reached >= tailStart && room > head : reached + width <= head;
    if (stays || isEscape(unit)) kept += unit;
    else if (!isCut) [kept, isCut] = [kept + sign, true];
    reached += width;
  }
  return kept;
}
