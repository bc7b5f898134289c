import { join } from "node:path";
import { textOf, type GeneratedFile } from "../codegen/runtime-files.js";
import { readIfPresent, remove, statsOf, versionOf, writeAll } from "./files.js";

/** What a file held when it was last written or read, and how it looked on disk then. */
interface Known {
  readonly sections: readonly string[];
  readonly version: string;
}

/** Writes generated files, and remembers them so that a later build need not read them back. */
export class Writer {
  readonly #out: string;
  readonly #known = new Map<string, Known>();

  constructor(out: string) {
    this.#out = out;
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
    writeAll(new Map(files.map((file) => [join(this.#out, file.path), textOf(file)])));
    for (const file of files) this.#remember(file);
    for (const path of obsolete) remove(join(this.#out, path));
  }

  #remember({ path, sections }: GeneratedFile): void {
    this.#known.set(path, { sections, version: versionOf(statsOf(join(this.#out, path))) });
  }
}
