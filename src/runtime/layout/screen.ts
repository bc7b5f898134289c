// What a string's layout options do: each measures, shares out the room, places, and may frame.
import { Pen } from "../core.js";
import { measure } from "./cells.js";
import { ELLIPSIS } from "./cut.js";
import { cutToFit, stretched, wantedWidth, withoutCuts, withoutFills } from "./flow.js";
import { FRAME_WIDTH, framed, titleWidth, type Frame } from "./frame.js";
import { Joiner } from "./joiner.js";
import { flat } from "./line.js";
import { FILL, LINE } from "./marks.js";
import { GUTTER, spanOf } from "./narrow.js";
import { place, type Placing } from "./place.js";
import { asRecords } from "./records.js";
import { choppedToFit, shareForProse, shareForRecords, withSpareRoom } from "./share.js";
import { widthOf } from "./width.js";

export interface Layout {
  readonly isTable?: boolean;
  readonly isHeaded?: boolean;
  readonly isRuled?: boolean;
  /** Whether it shows a table or a value to cut, which in a pipe have all the room that they need. */
  readonly holdsRecords?: boolean;
  readonly isPiped?: boolean;
  readonly ellipsis?: string;
}

export function placingOf(
  columns: number,
  aligns: string,
  chopsWords: boolean,
  { isPiped, isTable, holdsRecords, ellipsis = ELLIPSIS }: Layout,
  rules?: Placing["rules"],
): Placing {
  const room = isPiped && (isTable || holdsRecords) ? Infinity : columns;
  return { room, aligns, chopsWords: chopsWords && !isPiped, ellipsis, pen: new Pen(), rules };
}

export function linesIn(text: string, { isPiped }: Layout): string[] {
  return (isPiped ? withoutCuts(text) : text).split(LINE);
}

/** `columns` is what a bar stretches to, even in a pipe. */
function arrange(
  lines: readonly string[],
  columns: number,
  placing: Placing,
  { isTable, isHeaded, isPiped }: Layout,
  add: (line: string) => void,
): void {
  const { room, chopsWords } = placing;
  let table = measure(lines, !isTable ? "last" : isPiped ? "none" : "all");
  let widths = isTable ? shareForRecords(table, room) : shareForProse(table, room, chopsWords);
  const records = isHeaded && spanOf(widths) > room && asRecords(table, new Pen());
  if (records) widths = shareForRecords((table = records), room);
  if (isTable && chopsWords) widths = choppedToFit(table, widths, room, GUTTER);
  place(
    table,
    withSpareRoom(table, widths, columns),
    records ? { ...placing, aligns: "" } : placing,
    add,
  );
}

export function laidOut(
  text: string,
  columns: number,
  aligns: string = "",
  chopsWords: boolean = false,
  layout: Layout = {},
): string {
  const rules = layout.isTable && layout.isPiped ? "dropped" : undefined;
  const placing = placingOf(columns, aligns, chopsWords, layout, rules);
  const hasFill = text.includes(FILL);
  const lines = new Joiner("\n");
  arrange(linesIn(text, layout), columns, placing, layout, (line) =>
    lines.add(hasFill ? stretched(line, columns) : line),
  );
  // A directive stays on after its string.
  return (lines.text ?? "") + placing.pen.open;
}

export function boxed(
  text: string,
  columns: number,
  frame: Frame,
  hugs: boolean,
  isTitled: boolean,
  aligns: string = "",
  layout: Layout = {},
): string {
  const room = Math.max(columns - FRAME_WIDTH, 2);
  const placing = placingOf(room, aligns, true, layout, "framed");
  const written = linesIn(text, layout);
  // A title that the border cannot hold stays in the box.
  const heading = isTitled
    ? cutToFit(withoutFills(flat(written[0]!)), room - 2, placing.ellipsis).trimEnd()
    : "";
  const title =
    isTitled && widthOf(heading) + 2 <= room && written.shift() ? placing.pen.enclose(heading) : "";

  const lines: string[] = [];
  arrange(written, room, placing, layout, (line) => lines.push(line));
  const widest = (barLength?: number): number =>
    lines.reduce((width, line) => Math.max(width, wantedWidth(line, barLength)), titleWidth(title));
  // The box grows for what could not be made to fit, as in a pipe.
  return framed(lines, Math.max(hugs ? Math.min(widest(), room) : room, widest(0)), frame, title);
}

/** One line of a string with no layout, with its values cut and its bars stretched. */
export function fittedLine(
  line: string,
  columns: number,
  { isPiped, ellipsis = ELLIPSIS }: Layout,
): string {
  return stretched(isPiped ? withoutCuts(line) : cutToFit(line, columns, ellipsis), columns);
}
