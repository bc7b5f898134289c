import ansiEscapes from "ansi-escapes";
import wrapAnsi from "wrap-ansi";
import { graphemeWidth, isEscape, units } from "../runtime/width.js";
import { terminalSize } from "./cursor.js";
import type { Output } from "./output.js";

/** The rows that a line takes once a terminal has reflowed it. A wide character is never split. */
function reflowedRows(line: string, columns: number): number {
  let rows = 1;
  let used = 0;
  for (const unit of units(line)) {
    const width = isEscape(unit) ? 0 : graphemeWidth(unit);
    if (used + width > columns) [rows, used] = [rows + 1, 0];
    used += width;
  }
  return rows;
}

/**
 * The lines above the cursor that a live message redraws. log-update does the same from the same
 * parts, but its patches drop the last column of a full line, and it miscounts after a resize.
 */
export class Region {
  readonly #stream: Output;
  #lines: readonly string[] = [];
  #columns = 0;

  constructor(stream: Output) {
    this.#stream = stream;
    stream.write(ansiEscapes.cursorHide);
  }

  /** Shows as much of a frame's end as fits: what scrolls off the top cannot be redrawn. */
  draw(frame: string): void {
    const { columns, rows } = terminalSize(this.#stream);
    const lines = wrapAnsi(frame, columns, { hard: true, trim: false, wordWrap: false })
      .split("\n")
      .slice(-Math.max(rows - 1, 1));
    if (columns === this.#columns && lines.join("\n") === this.#lines.join("\n")) return;
    this.#stream.write(`${this.#erasure()}${lines.join("\n")}\n`);
    this.#lines = lines;
    this.#columns = columns;
  }

  /** Leaves the last frame, whole, and shows the cursor. With none, what is there stays. */
  close(frame: string | undefined): void {
    this.#stream.write(
      (frame === undefined ? "" : `${this.#erasure()}${frame}\n`) + ansiEscapes.cursorShow,
    );
  }

  #erasure(): string {
    const { columns } = terminalSize(this.#stream);
    const rows =
      columns < this.#columns
        ? this.#lines.reduce((sum, line) => sum + reflowedRows(line, columns), 0)
        : this.#lines.length;
    return rows > 0 ? ansiEscapes.eraseLines(rows + 1) : "";
  }
}
