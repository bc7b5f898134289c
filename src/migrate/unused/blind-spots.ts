// Imports of the project's own that lead to no file which was read. Any string may be used behind one.
import { isBuiltin } from "node:module";
import { dirname, isAbsolute, join } from "node:path";
import { isInside, realPath, statsOf } from "../../project/files.js";
import { manifestIn } from "../../project/manifest.js";
import { UNKNOWN } from "../code/loads.js";
import type { Leftover } from "../code/source-files.js";
import type { Route } from "./facts.js";

const DEPENDENCIES = [
  "dependencies",
  "devDependencies",
  "peerDependencies",
  "optionalDependencies",
];
const NO_CODE =
  /\.(?:json5?|ya?ml|toml|txt|md|s?[ac]ss|less|svg|png|jpe?g|gif|webp|woff2?|wasm|node|sql|graphql|d)$/;
const RUNTIME = /(?:^|\/)(?:cticf(?:-\w+)?|commander-words)\.gen$/;

function isDependency(specifier: string, folder: string): boolean {
  const name = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? "";
  const manifest = manifestIn(folder);
  return (
    DEPENDENCIES.some((field) => Object.hasOwn(manifest[field] ?? {}, name)) ||
    !!statsOf(join(folder, "node_modules", name)) ||
    (dirname(folder) !== folder && isDependency(specifier, dirname(folder)))
  );
}

function isOwnCode(from: string, importer: string): boolean {
  if (NO_CODE.test(from) || RUNTIME.test(from)) return false;
  if (isAbsolute(from))
    return (
      !from.includes("/node_modules/") && isInside(from, realPath(".")) && !statsOf(`${from}.d.ts`)
    );
  return !isBuiltin(from) && !/^\w+:/.test(from) && !isDependency(from, dirname(importer));
}

/** The first such import. `isKnown` tells of a path whether it was read, or is a generated module. */
export function blindSpotIn(
  loadsByFile: Iterable<readonly [path: string, loads: readonly Route[]]>,
  isKnown: (from: string) => boolean,
): Leftover | undefined {
  for (const [importer, loads] of loadsByFile) {
    const blind = loads.find(
      ({ from }) => !from.includes(UNKNOWN) && !isKnown(from) && isOwnCode(from, importer),
    );
    if (blind)
      return {
        place: blind.place,
        reason:
          "this import leads to no file that was read; if that is a build's output, name only the folders of your sources",
      };
  }
  return undefined;
}
