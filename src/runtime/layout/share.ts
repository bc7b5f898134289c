// The second step of a layout: shares out the room among a table's columns, by one of two policies.
import { cellsIn, firmWidth, leastWidth, type Table } from "./cells.js";
import { LEAST_CUT } from "./flow.js";
import { BAR, UNCUT } from "./marks.js";
import { GUTTER, narrowed, spanOf } from "./narrow.js";

/** With less room than this, the last column of a help page takes a line of its own. */
const NARROWEST_LAST = 20;
export const MOVED_INDENT = 4;
/** Words are chopped into pieces no narrower than this. */
const NARROWEST_CHOP = 4;

const holds = (table: Table, column: number, mark: string): boolean =>
  cellsIn(table, column).some(({ text, isSimple }) => !isSimple && text.includes(mark));

/** The columns that hold a `:cut` value give way before any other. */
function afterCuts(table: Table, room: number, gutter: number): number[] {
  const { natural } = table;
  const least = natural.map((width, column) =>
    holds(table, column, UNCUT) ? Math.max(LEAST_CUT, leastWidth(table, column)) : width,
  );
  return narrowed(natural, least, room, gutter);
}

/** For records: every column stays on its row. The result is too wide where nothing more can give way. */
export function shareForRecords(
  table: Table,
  room: number,
  gutter: number = GUTTER,
): readonly number[] {
  if (spanOf(table.natural, gutter) <= room) return table.natural;
  const widths = afterCuts(table, room, gutter);
  if (spanOf(widths, gutter) <= room) return widths;
  const least = widths.map((width, column) =>
    holds(table, column, UNCUT) ? width : leastWidth(table, column),
  );
  return narrowed(widths, least, room, gutter);
}

/** Inside a frame, words are chopped where that makes a table fit. Numbers never are. */
export function choppedToFit(
  table: Table,
  widths: readonly number[],
  room: number,
  gutter: number,
): readonly number[] {
  if (spanOf(widths, gutter) <= room) return widths;
  const least = widths.map((_, column) =>
    cellsIn(table, column).reduce((most, cell) => Math.max(most, firmWidth(cell)), NARROWEST_CHOP),
  );
  return narrowed(widths, least, room, gutter);
}

/** Gives what is left of the room to the columns with a bar that stretches. */
export function withSpareRoom(
  table: Table,
  widths: readonly number[],
  room: number,
  gutter: number = GUTTER,
): readonly number[] {
  const growing = table.hasMarks
    ? widths.filter((_, column) => holds(table, column, BAR)).length
    : 0;
  const share = growing && Math.floor((room - spanOf(widths, gutter)) / growing);
  return share > 0
    ? widths.map((width, column) => width + (holds(table, column, BAR) ? share : 0))
    : widths;
}

/** For help text, whose last column is prose. A column that gets no width moves to a line of its own. */
export function shareForProse(table: Table, room: number, chopsWords: boolean): readonly number[] {
  if (spanOf(table.natural) <= room) return table.natural;
  const natural = table.hasMarks ? afterCuts(table, room, GUTTER) : table.natural;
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
  const firm = (column: number): number =>
    cellsIn(table, column).reduce(
      (most, cell) => Math.max(most, cell.block ? firmWidth(cell) : 0),
      NARROWEST_CHOP,
    );
  const chopped = narrowed(
    leading,
    leading.map((_, column) => firm(column)),
    room,
  );
  return spanOf(chopped) <= room ? chopped : [room];
}
