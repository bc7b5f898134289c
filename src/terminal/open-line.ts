// Whether a line has been begun and not ended, as by a question that waits for its answer.
import { intercept } from "./intercept.js";

/** Styles, links, titles, modes and the bell, none of which moves the cursor. */
const INERT = /\x1b\[[\d;:]*m|\x1b\[\?[\d;]*[hl]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x07/g;
const WIPED = /(?:(?:\r|\x1b\[[01]?G)\x1b\[[02]?[JK]|\x1b\[2K(?:\r|\x1b\[[01]?G))$/;
const LONGEST_WIPE = 16;

export class OpenLine {
  #end: string;

  constructor(from?: OpenLine) {
    this.#end = from ? from.#end : "";
  }

  get isOpen(): boolean {
    return !/^\r*$/.test(this.#end) && !WIPED.test(this.#end);
  }

  follow(text: string): void {
    const start = text.lastIndexOf("\n") + 1;
    this.#end = ((start ? "" : this.#end) + text.slice(start).replace(INERT, "")).slice(
      -LONGEST_WIPE,
    );
  }
}

/** Nothing tells where the cursor is, so the standard streams are followed from the import on. */
export const standardLine: OpenLine = new OpenLine();

for (const stream of [process.stdout, process.stderr])
  intercept(stream, (text, write) => {
    if (stream.isTTY) standardLine.follow(text);
    return write();
  });
