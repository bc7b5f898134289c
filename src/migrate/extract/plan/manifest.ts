// What a package.json says of its package.
import { dirname, relative } from "node:path";
import { isInside, toPosix } from "../../../project/files.js";
import { manifestIn, type Manifest } from "../../../project/manifest.js";
import type { Names } from "../find/prose.js";

/** The folder of the package that a file belongs to. It is the working folder, or one inside that. */
export function packageOf(file: string): string {
  const folder = dirname(file);
  if (folder === process.cwd() || !isInside(folder, process.cwd())) return process.cwd();
  return manifestIn(folder).name ? folder : packageOf(folder);
}

export function namesOf(manifests: readonly Manifest[]): Names {
  const unscoped = (name: string): string => name.replace(/^.*\//, "");
  return {
    commands: manifests.flatMap(({ name = "", bin }) =>
      typeof bin === "string" ? [unscoped(name)] : Object.keys(bin ?? {}),
    ),
    packages: manifests.flatMap(({ name = "", dependencies, devDependencies }) => [
      unscoped(name),
      ...Object.keys({ ...(dependencies as object), ...(devDependencies as object) }),
    ]),
  };
}

/** Whether `npm pack` takes a file, by the `files` of its package. */
export function ships(home: string, file: string): boolean {
  const path = toPosix(relative(home, file));
  const matches = (entry: string): boolean => {
    const pattern = entry
      .replace(/^!?\.?\/?|\/$/g, (edge) => (/^!?\.$/.test(edge) ? "." : ""))
      .replace(/\*\*\/?|[*.+()[\]]|\{(.*?)\}/g, (sign, choices?: string) =>
        choices
          ? `(?:${choices.replaceAll(",", "|")})`
          : sign === "*"
            ? "[^/]*"
            : sign.length > 1
              ? ".*"
              : `\\${sign}`,
      );
    return RegExp(`^${pattern}(?:/|$)`).test(path);
  };
  const { files } = manifestIn(home);
  return !Array.isArray(files) || files.findLast(matches)?.startsWith("!") === false;
}
