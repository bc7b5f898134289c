// The cache's files. Any failure here costs only time.
import { createHash } from "node:crypto";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { readInput, statsOf, writeAll } from "../files.js";

const MOST_FILES = 32;
const LARGEST_FILE = 2 * 1024 * 1024;

export function digestOf(contents: string | Uint8Array): string {
  return createHash("sha256").update(contents).digest("base64url");
}

/** One value under one key, in a file that holds its checksum and then its JSON. */
export class Store<Value> {
  readonly #folder: string;
  readonly #key: string;
  readonly #path: string;
  #stored: string | undefined;

  constructor(folder: string, key: string) {
    this.#folder = folder;
    this.#key = key;
    this.#path = join(folder, `${digestOf(key)}.json`);
  }

  read(): Value | undefined {
    try {
      const [checksum, json = ""] = readInput(this.#path).toString().split("\n");
      return checksum === digestOf(this.#key + json)
        ? (JSON.parse((this.#stored = json)) as Value)
        : undefined;
    } catch {
      return undefined;
    }
  }

  /** The write is atomic, so of two runs at once one wins whole. */
  write(value: Value): void {
    const json = JSON.stringify(value);
    if (json === this.#stored || Buffer.byteLength(json) > LARGEST_FILE) return;
    try {
      writeAll(new Map([[this.#path, `${digestOf(this.#key + json)}\n${json}`]]));
      const paths = readdirSync(this.#folder).map((name) => join(this.#folder, name));
      const ages = new Map(paths.map((path) => [path, statsOf(path)?.mtimeMs ?? 0]));
      for (const path of paths.sort((a, b) => ages.get(b)! - ages.get(a)!).slice(MOST_FILES))
        rmSync(path, { force: true });
    } catch {
      // The next run works it out again.
    }
  }
}
