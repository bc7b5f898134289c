// The second step of a layout: shares out the room among a table's columns.
import { leastWidth, type Table } from "./cells.js";

export const GUTTER = 2;
/** With less room than this, the last column of a help page takes a line of its own. */
const NARROWEST_LAST = 20;
export const MOVED_INDENT = 4;
/** Words are chopped into pieces no narrower than this. */
const NARROWEST_CHOP = 4;

export const spanOf = (widths: readonly number[], gutter: number = GUTTER): number =>
  widths.reduce((sum, width) => sum + width + gutter, -gutter);

/** Narrows the widest first, none below its least, until they fit or can give no more. */
export function narrowed(
  widths: readonly number[],
  least: readonly number[],
  room: number,
  gutter: number = GUTTER,
): number[] {
  const capped = (most: number): number[] =>
    widths.map((width, index) => Math.min(width, Math.max(most, least[index]!)));
  let [low, high] = [1, Math.max(room, 1)];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (spanOf(capped(middle), gutter) <= room) low = middle;
    else high = middle - 1;
  }
  return capped(low);
}

/** For help text, whose last column is prose. A column that gets no width moves to a line of its own. */
export function shareForProse(table: Table, room: number, chopsWords: boolean): readonly number[] {
  const { natural } = table;
  if (spanOf(natural) <= room) return natural;
  const leading = natural.slice(0, -1);
  // A short last column, such as an age, is no prose: a wide one wraps in its place.
  if (natural[leading.length]! <= Math.min(NARROWEST_LAST, Math.max(...leading) / 2)) {
    const kept = natural.map((width, column) =>
      column < leading.length ? leastWidth(table, column) : width,
    );
    const widths = narrowed(natural, kept, room);
    if (spanOf(widths) <= room) return widths;
  }
  const left = room - spanOf(leading) - GUTTER;
  // A box would cut a word such as a URL, which on a line of its own may stay whole.
  const savesWord = (): boolean => {
    const longest = chopsWords ? leastWidth(table, leading.length) : 0;
    return longest > left && longest <= room - MOVED_INDENT;
  };
  if (left >= NARROWEST_LAST && !savesWord()) return [...leading, left];
  if (spanOf(leading) <= room) return leading;

  const wrapped = narrowed(
    leading,
    leading.map((_, column) => leastWidth(table, column)),
    room,
  );
  if (spanOf(wrapped) <= room) return wrapped;
  if (!chopsWords) return leading;
  const chopped = narrowed(
    leading,
    leading.map(() => NARROWEST_CHOP),
    room,
  );
  return spanOf(chopped) <= room ? chopped : [room];
}
