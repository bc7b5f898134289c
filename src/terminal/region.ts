import ansiEscapes from "ansi-escapes";
import { selfContained } from "../runtime/core.js";
import { chop, withoutTabs } from "../runtime/layout.js";
import { terminalSize } from "./cursor.js";
import { silenceKeys } from "./echo.js";
import type { Output } from "./output.js";

/**
 * The lines above the cursor that are redrawn. log-update does the same, but its patches drop the
 * last column of a full line, and it miscounts after a resize.
 */
export class Region {
  readonly #stream: Output;
  readonly #write: (text: string) => void;
  #restoreKeys: (() => void) | undefined;
  #lines: readonly string[] = [];
  #columns = 0;
  #knowsColumn = false;

  constructor(stream: Output, write: (text: string) => void) {
    this.#stream = stream;
    this.#write = write;
  }

  get isHeld(): boolean {
    return !!this.#restoreKeys;
  }

  /** Takes the cursor and the keys, until `leave`. */
  hold(): void {
    if (this.#restoreKeys) return;
    this.#restoreKeys = silenceKeys(this.#stream);
    this.#write(ansiEscapes.cursorHide);
  }

  /** Prints `finished` for good, and under it as much of the frames' end as fits: what scrolls off cannot be redrawn. */
  draw(frames: readonly string[], finished: string = ""): void {
    const { columns, rows } = terminalSize(this.#stream);
    const rowsOf = (frame: string): string[] =>
      selfContained(frame.split("\n").flatMap((line) => chop(withoutTabs(line), columns)));
    const lines = frames.flatMap(rowsOf).slice(-Math.max(rows - 1, 1));
    const isSame =
      lines.length === this.#lines.length && lines.every((line, at) => line === this.#lines[at]);
    if (!finished && isSame && (columns === this.#columns || lines.length === 0)) return;
    // A line's worth of spaces reaches the next line only if this one holds something, such as a child's output.
    const freshLine =
      this.#knowsColumn || lines.length === 0
        ? ""
        : `${" ".repeat(columns)}\r${ansiEscapes.eraseLine}`;
    this.#write(freshLine + this.#erasure() + finished + lines.map((line) => `${line}\n`).join(""));
    this.#knowsColumn ||= lines.length > 0;
    this.#lines = lines;
    this.#columns = columns;
  }

  /** Gives back the cursor and the keys. */
  leave(): void {
    if (this.#restoreKeys) this.#write(ansiEscapes.cursorShow);
    this.#restoreKeys?.();
    this.#restoreKeys = undefined;
  }

  /** Other programs have used the screen, so the next frame starts afresh. */
  forget(): void {
    this.#lines = [];
    this.#knowsColumn = false;
  }

  #erasure(): string {
    const { columns } = terminalSize(this.#stream);
    const rows =
      columns < this.#columns
        ? this.#lines.reduce((sum, line) => sum + chop(line, columns).length, 0)
        : this.#lines.length;
    return rows > 0 ? ansiEscapes.eraseLines(rows + 1) : "";
  }
}
