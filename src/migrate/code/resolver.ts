// Finds the file that an import names, as Node, TypeScript and bundlers do.
import * as fs from "node:fs";
import { dirname } from "node:path";
import enhanced from "enhanced-resolve";
import { createPathsMatcher, getTsconfig } from "get-tsconfig";

const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

export class Resolver {
  readonly #tsconfigs = new Map();
  readonly #matchers = new Map<string, ((specifier: string) => string[]) | undefined>();
  readonly #known = new Map<string, string | undefined>();
  readonly #resolve = enhanced.create.sync({
    fileSystem: new enhanced.CachedInputFileSystem(fs, 60_000),
    extensions: EXTENSIONS,
    // TypeScript names a source file by what it is compiled to.
    extensionAlias: {
      ".js": [".ts", ".tsx", ".js", ".jsx"],
      ".mjs": [".mts", ".mjs"],
      ".cjs": [".cts", ".cjs"],
    },
    conditionNames: ["source", "node", "import", "require"],
  });

  /** The real path, or nothing for a built-in module or a file that is not there. */
  resolve(specifier: string, importer: string): string | undefined {
    const folder = dirname(importer);
    const key = `${folder}\0${specifier}`;
    if (!this.#known.has(key)) {
      const found = [...this.aliasesOf(specifier, importer), specifier].map((candidate) =>
        this.#find(folder, candidate),
      );
      this.#known.set(key, found.find(Boolean));
    }
    return this.#known.get(key);
  }

  /** The paths that the `paths` and `baseUrl` of a tsconfig give a specifier. */
  aliasesOf(specifier: string, importer: string): string[] {
    const folder = dirname(importer);
    if (!this.#matchers.has(folder)) {
      try {
        const config =
          getTsconfig(folder, "tsconfig.json", this.#tsconfigs) ??
          getTsconfig(folder, "jsconfig.json", this.#tsconfigs);
        this.#matchers.set(folder, (config && createPathsMatcher(config)) ?? undefined);
      } catch {
        // The app's own build reports a broken tsconfig.
        this.#matchers.set(folder, undefined);
      }
    }
    return this.#matchers.get(folder)?.(specifier) ?? [];
  }

  #find(folder: string, specifier: string): string | undefined {
    try {
      return this.#resolve(folder, specifier) || undefined;
    } catch {
      return undefined;
    }
  }
}
