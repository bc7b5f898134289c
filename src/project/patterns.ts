// Windows' shells expand no pattern, and nor does a config file.
import { createRequire } from "node:module";
import { isAbsolute, resolve } from "node:path";
import type * as Tinyglobby from "tinyglobby";
import { statsOf, toPosix } from "./files.js";

/** As in a shell, a pattern gives its matches in order, or else itself. A name that exists is no pattern. */
export function expanded(paths: readonly string[], cwd: string = "."): string[] {
  return paths.flatMap((path) => {
    if (!/[*?[{]/.test(path) || statsOf(resolve(cwd, path))) return path;
    const { globSync } = createRequire(import.meta.url)("tinyglobby") as typeof Tinyglobby;
    const pattern = process.platform === "win32" ? toPosix(path) : path;
    const found = globSync(pattern, {
      cwd: resolve(cwd),
      absolute: isAbsolute(path),
      onlyFiles: false,
      expandDirectories: false,
      ignore: path.includes("node_modules") ? [] : ["**/node_modules"],
    });
    return found.length > 0 ? found.map((own) => own.replace(/\/$/, "")).sort() : path;
  });
}
