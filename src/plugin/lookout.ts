// Bundlers watch only what is there. So a file of ours stands for all that is not there yet.
import { randomUUID } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const POLL_MS = 500;

export class Lookout {
  /** For the bundler to watch. It changes whenever the list of files does. */
  readonly path: string = join(tmpdir(), `cticfc-${randomUUID()}`);
  #timer: NodeJS.Timeout | undefined;

  /** `known` is what the build has seen. */
  follow(known: readonly string[], list: () => readonly string[]): void {
    let last = known.join("\n");
    if (!this.#timer) {
      writeFileSync(this.path, "");
      process.once("exit", this.close);
    }
    clearInterval(this.#timer);
    this.#timer = setInterval(() => {
      if (last !== (last = list().join("\n"))) writeFileSync(this.path, randomUUID());
    }, POLL_MS).unref();
  }

  readonly close = (): void => {
    clearInterval(this.#timer);
    this.#timer = undefined;
    process.off("exit", this.close);
    rmSync(this.path, { force: true });
  };
}
