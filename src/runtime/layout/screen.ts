// What a string's layout options do: each measures, shares out the room, places, and may frame.
import { Pen } from "../core.js";
import { measure } from "./cells.js";
import { stretched, withoutFills } from "./flow.js";
import { FRAME_WIDTH, framed, titleWidth, type Frame } from "./frame.js";
import { flat } from "./line.js";
import { FILL, LINE } from "./marks.js";
import { place, type Placing } from "./place.js";
import { shareForProse } from "./share.js";
import { widthOf } from "./width.js";

const LINES_AT_ONCE = 256;

function arrange(lines: readonly string[], placing: Placing, add: (line: string) => void): void {
  const table = measure(lines);
  place(table, shareForProse(table, placing.room, placing.chopsWords), placing, add);
}

export function laidOut(
  text: string,
  room: number,
  aligns: string = "",
  chopsWords: boolean = false,
): string {
  const pen = new Pen();
  const hasFill = text.includes(FILL);
  let done = "";
  let lines: string[] = [];
  arrange(text.split(LINE), { room, aligns, chopsWords, pen }, (line) => {
    // A line is many small pieces until it is joined, and the collector would copy them again and again.
    if (lines.length === LINES_AT_ONCE) [done, lines] = [`${done}${lines.join("\n")}\n`, []];
    lines.push(hasFill ? stretched(line, room) : line);
  });
  // A directive stays on after its string.
  return done + lines.join("\n") + pen.open;
}

export function boxed(
  text: string,
  columns: number,
  frame: Frame,
  hugs: boolean,
  isTitled: boolean,
  aligns: string = "",
): string {
  const room = Math.max(columns - FRAME_WIDTH, 2);
  const written = text.split(LINE);
  const pen = new Pen();
  // A title that the border cannot hold stays in the box.
  const heading = isTitled ? withoutFills(flat(written[0]!)).trimEnd() : "";
  const title =
    isTitled && widthOf(heading) + 2 <= room && written.shift() ? pen.enclose(heading) : "";

  const lines: string[] = [];
  arrange(written, { room, aligns, chopsWords: true, pen }, (line) => lines.push(line));
  const widest = lines.reduce((width, line) => Math.max(width, widthOf(line)), titleWidth(title));
  return framed(lines, hugs ? Math.min(widest, room) : room, frame, title);
}
