import type { Output } from "./output.js";

/** Frames one after another, for a screen reader, which would read every redrawing aloud. */
export class Transcript {
  readonly #stream: Output;
  #last = "";

  constructor(stream: Output) {
    this.#stream = stream;
  }

  draw(frame: string): void {
    this.close(`${frame}\n`);
  }

  close(last: string | undefined): void {
    if (last && last !== this.#last) this.#stream.write((this.#last = last));
  }
}
