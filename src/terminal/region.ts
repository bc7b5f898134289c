import ansiEscapes from "ansi-escapes";
import { selfContained } from "../runtime/core.js";
import { chop, withoutTabs } from "../runtime/layout.js";
import { terminalSize } from "./cursor.js";
import { silenceKeys } from "./echo.js";
import { intercept } from "./intercept.js";
import type { Output } from "./output.js";

/**
 * The lines above the cursor that a live message redraws. log-update does the same, but its
 * patches drop the last column of a full line, and it miscounts after a resize.
 */
export class Region {
  readonly #stream: Output;
  readonly #write: (text: string) => unknown;
  readonly #releases: (() => void)[];
  #restoreKeys: (() => void) | undefined;
  #lines: readonly string[] = [];
  #columns = 0;

  constructor(stream: Output) {
    this.#stream = stream;
    this.#write = stream.write.bind(stream);
    const shared = [stream, process.stdout, process.stderr].filter(({ isTTY }) => isTTY);
    this.#releases = [...new Set(shared)].map((other) => intercept(other, this.#printAbove));
  }

  /** Shows as much of a frame's end as fits: what scrolls off the top cannot be redrawn. */
  draw(frame: string): void {
    if (!this.#restoreKeys) {
      this.#restoreKeys = silenceKeys(this.#stream);
      this.#write(ansiEscapes.cursorHide);
    }
    const { columns, rows } = terminalSize(this.#stream);
    const all = frame.split("\n").flatMap((line) => chop(withoutTabs(line), columns));
    const lines = selfContained(all).slice(-Math.max(rows - 1, 1));
    if (columns === this.#columns && lines.join("\n") === this.#lines.join("\n")) return;
    this.#write(`${this.#erasure()}${lines.join("\n")}\n`);
    this.#lines = lines;
    this.#columns = columns;
  }

  /** Gives back the cursor and the keys until the next frame. With `forgets`, that one starts afresh. */
  leave(forgets: boolean): void {
    if (this.#restoreKeys) this.#write(ansiEscapes.cursorShow);
    this.#restoreKeys?.();
    this.#restoreKeys = undefined;
    if (forgets) this.#lines = [];
  }

  /** Leaves `last` in the frame's place. With none, what is there stays. */
  close(last: string | undefined): void {
    for (const release of this.#releases) release();
    if (last !== undefined) this.#write(this.#erasure() + last);
    this.leave(true);
  }

  readonly #printAbove = (write: () => void): void => {
    this.#write(this.#erasure());
    write();
    this.#write(this.#lines.map((line) => `${line}\n`).join(""));
  };

  #erasure(): string {
    const { columns } = terminalSize(this.#stream);
    const rows =
      columns < this.#columns
        ? this.#lines.reduce((sum, line) => sum + chop(line, columns).length, 0)
        : this.#lines.length;
    return rows > 0 ? ansiEscapes.eraseLines(rows + 1) : "";
  }
}
