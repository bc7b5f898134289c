/** The spaces between two columns. */
export const GUTTER = 2;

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
  let [low, high] = [1, Math.max(Math.min(room, Math.max(...widths)), 1)];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (spanOf(capped(middle), gutter) <= room) low = middle;
    else high = middle - 1;
  }
  return capped(low);
}
