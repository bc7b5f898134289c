import {
  chmodSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { diagnose } from "../diagnostics/diagnostic.js";
import { CticfError } from "../diagnostics/errors.js";
import { LIMITS } from "../diagnostics/limits.js";

const REASONS: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is larger than the system allows",
  ENOENT: "it does not exist",
  ENOTDIR: "a file stands where a folder should",
  EEXIST: "a file stands where a folder should",
  EISDIR: "it is a folder",
  ELOOP: "it is a link that leads back to itself",
  ENAMETOOLONG: "the name is too long",
};

/** A system error in plain words. */
export function reasonOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

export function toPosix(path: string): string {
  return path.split(sep).join("/");
}

export function isInside(path: string, folder: string): boolean {
  const steps = relative(folder, path);
  return steps !== ".." && !steps.startsWith(`..${sep}`) && !isAbsolute(steps);
}

/** How messages name a path: from the working folder, unless that is far away. */
export function shown(path: string): string {
  const near = toPosix(relative(process.cwd(), path)) || ".";
  return near.startsWith("../../") ? toPosix(resolve(path)) : near;
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Reads an input file, refusing what is too large or would never end. */
export function readInput(path: string): Buffer {
  let size: number;
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error("it is not an ordinary file");
    size = stats.size;
    if (size <= LIMITS.fileBytes) return readFileSync(path);
  } catch (error) {
    throw new CticfError([diagnose("file-unreadable", shown(path), { reason: reasonOf(error) })]);
  }
  throw new CticfError([
    diagnose("limit-exceeded", shown(path), { limit: LIMITS.fileBytes, what: "bytes in a file" }),
  ]);
}

export function readIfPresent(path: string): Buffer | undefined {
  try {
    return statSync(path).isFile() ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/** Node's recursive mkdir never returns where a parent exists but refuses children with ENOENT. */
function makeFolder(path: string): void {
  if (isFolder(path)) return;
  if (dirname(path) !== path) makeFolder(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    if (!isFolder(path)) throw error;
  }
}

/**
 * Replaces files atomically. All are written in full before any is put in place, so a full disk
 * leaves the old ones as they were. Links and permissions are kept.
 */
export function writeAll(files: ReadonlyMap<string, Uint8Array | string>): void {
  const staged: [temporary: string, target: string][] = [];
  let current = "";
  try {
    for (const [path, contents] of files) {
      current = path;
      makeFolder(dirname(path));
      const old = statSync(path, { throwIfNoEntry: false });
      const target = old ? realpathSync(path) : path;
      const temporary = join(
        dirname(target),
        `.${basename(target).slice(0, 40)}.${process.pid}.${Math.random().toString(36).slice(2)}.tmp`,
      );
      staged.push([temporary, target]);
      writeFileSync(temporary, contents, { flag: "wx" });
      if (old) chmodSync(temporary, old.mode);
    }
    for (; staged.length > 0; staged.shift()) renameSync(staged[0]![0], (current = staged[0]![1]));
  } catch (error) {
    for (const [temporary] of staged)
      if (readIfPresent(temporary)) rmSync(temporary, { force: true });
    throw unwritable(current, error);
  }
}

export function remove(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch (error) {
    throw unwritable(path, error);
  }
}

function unwritable(path: string, error: unknown): CticfError {
  return new CticfError([diagnose("output-unwritable", shown(path), { reason: reasonOf(error) })]);
}
