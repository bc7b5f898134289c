import { closeSync, existsSync, openSync, readdirSync, readSync } from "node:fs";
import { join, posix } from "node:path";
import { readStamp, type Stamp } from "../codegen/header.js";
import { runtimeName } from "../codegen/runtime-files.js";
import { isInside } from "./files.js";

/** A file in the output folder that cticfc generated. */
export interface Existing {
  /** Under the output folder, with `/` between folders. */
  readonly path: string;
  /** The module that it belongs to. */
  readonly module: string;
  readonly stamp: Stamp;
  readonly js: boolean;
}

const GENERATED = /\.gen\.(?:ts|js|d\.ts)$/;
const STAMP_BYTES = 65536;

export function hasRuntime(out: string, extension: "ts" | "js"): boolean {
  return existsSync(join(out, `${runtimeName("core")}.${extension}`));
}

export function stampAt(path: string): Stamp | undefined {
  try {
    const descriptor = openSync(path, "r");
    try {
      const head = Buffer.allocUnsafe(STAMP_BYTES);
      return readStamp(head.toString("utf8", 0, readSync(descriptor, head)));
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return undefined;
  }
}

/** The output folder may be a whole source tree, so only folders known to hold modules are read. */
export function findGenerated(out: string, folders: Iterable<string>): Existing[] {
  const recorded = ["ts", "js"].flatMap(
    (extension) => stampAt(join(out, `${runtimeName("core")}.${extension}`))?.folders ?? [],
  );
  return [...new Set([".", ...folders, ...recorded])].flatMap((folder) => {
    const absolute = join(out, folder);
    if (!isInside(absolute, out)) return [];
    return namesIn(absolute).flatMap((name) => {
      const stamp = GENERATED.test(name) ? stampAt(join(absolute, name)) : undefined;
      // A runtime further down belongs to another output folder.
      if (!stamp || (folder !== "." && stamp.source === undefined)) return [];
      const path = posix.join(folder, name);
      const stem = path.replace(GENERATED, "");
      const module = stamp.translation ? stem.replace(/\.[^.]*$/, "") : stem;
      return [{ path, module, stamp, js: !name.endsWith(".gen.ts") }];
    });
  });
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
