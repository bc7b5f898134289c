import { join } from "node:path";
import { textOf, type GeneratedFile } from "../codegen/runtime-files.js";
import { readIfPresent, remove, statsOf, versionOf, writeAll } from "./files.js";

/** What a file held when it was last written or read, and how it looked on disk then. */
interface Known {
  readonly sections: readonly string[];
  readonly version: string;
}

const LONG_SECTION = 500;

const encoded = new WeakMap<GeneratedFile, Buffer>();

export function bytesOf(file: GeneratedFile): Buffer {
  if (!encoded.has(file)) encoded.set(file, Buffer.from(textOf(file)));
  return encoded.get(file)!;
}

/** Writes generated files, and remembers them so that a later build need not read them back. */
export class Writer {
  readonly #out: string;
  readonly #writesAgain: boolean;
  readonly #known = new Map<string, Known>();
  /** By path, the bytes of each long section as last written. Encoding is most of a large file's write. */
  readonly #encoded = new Map<string, ReadonlyMap<string, Buffer>>();

  /** `writesAgain` says that later builds will follow. */
  constructor(out: string, writesAgain: boolean) {
    this.#out = out;
    this.#writesAgain = writesAgain;
  }

  isCurrent(file: GeneratedFile): boolean {
    const { path, sections } = file;
    const known = this.#known.get(path);
    if (known?.version === versionOf(statsOf(join(this.#out, path)))) {
      const isSame =
        known.sections.length === sections.length &&
        known.sections.every((text, index) => text === sections[index]);
      if (isSame) this.#known.set(path, { ...known, sections });
      return isSame;
    }
    const present = readIfPresent(join(this.#out, path))?.toString();
    const text = present && textOf(file);
    // A checkout may have turned line ends into CRLF, which is no change.
    const isSame = !!present && (present === text || present.replaceAll("\r\n", "\n") === text);
    if (isSame) this.#remember(file);
    return isSame;
  }

  /** Throws a `CticfError`. */
  write(files: readonly GeneratedFile[], obsolete: readonly string[]): void {
    writeAll(new Map(files.map((file) => [join(this.#out, file.path), this.#bytesOf(file)])));
    for (const file of files) this.#remember(file);
    for (const path of obsolete) remove(join(this.#out, path));
  }

  #bytesOf(file: GeneratedFile): Buffer | string {
    if (!this.#writesAgain) return bytesOf(file);
    const { path, sections } = file;
    if (!sections.some((section) => section.length >= LONG_SECTION)) return textOf(file);
    const [before, now] = [this.#encoded.get(path), new Map<string, Buffer>()];
    this.#encoded.set(path, now);
    const chunks = sections.map((section) => {
      const bytes = before?.get(section) ?? Buffer.from(`${section}\n`);
      if (section.length >= LONG_SECTION) now.set(section, bytes);
      return bytes;
    });
    return Buffer.concat(chunks).subarray(0, -1);
  }

  #remember({ path, sections }: GeneratedFile): void {
    this.#known.set(path, { sections, version: versionOf(statsOf(join(this.#out, path))) });
  }
}
