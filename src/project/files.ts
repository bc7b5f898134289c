import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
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

export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Changes whenever the file does. */
export function versionOf(stats: Stats | undefined): string {
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}

/** With its links resolved. A path that is not there stays as it is. */
export function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : path;
}

export function isFolder(path: string): boolean {
  return statsOf(path)?.isDirectory() ?? false;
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

const RETRY_DELAYS_MS = [10, 20, 50, 100, 200, 400, 800];

/** On Windows, a virus scanner or an editor may hold a file for a moment. */
function renamePatiently(from: string, to: string): void {
  for (const delay of process.platform === "win32" ? RETRY_DELAYS_MS : []) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!/^E(PERM|BUSY|ACCES)$/.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    }
  }
  renameSync(from, to);
}

/** Gives a new file the owner and mode of the one that it replaces. Only root may give files away. */
function inheritOwner(path: string, { uid, gid, mode }: Stats): boolean {
  try {
    const own = statSync(path);
    if (own.uid !== uid || own.gid !== gid) chownSync(path, uid, gid);
    return true;
  } catch {
    return false;
  } finally {
    chmodSync(path, mode);
  }
}

/** Someone else's file keeps its owner only if it is written where it is. */
function putInPlace(temporary: string, target: string, hasOwner: boolean): void {
  try {
    if (!hasOwner) {
      writeFileSync(target, readFileSync(temporary));
      return rmSync(temporary);
    }
  } catch {
    // The rename leaves the whole text, at the cost of the owner.
  }
  renamePatiently(temporary, target);
}

/**
 * Replaces files atomically. All are written in full before any is put in place, so a full disk
 * leaves the old ones as they were. Links, owners and permissions are kept.
 */
export function writeAll(files: ReadonlyMap<string, Uint8Array | string>): void {
  const staged: [temporary: string, target: string, hasOwner: boolean][] = [];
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
      staged.push([temporary, target, true]);
      writeFileSync(temporary, contents, { flag: "wx" });
      if (old) staged.at(-1)![2] = inheritOwner(temporary, old);
    }
    for (; staged.length > 0; staged.shift()) {
      current = staged[0]![1];
      putInPlace(...staged[0]!);
    }
  } catch (error) {
    for (const [temporary] of staged)
      if (readIfPresent(temporary)) rmSync(temporary, { force: true });
    throw unwritable(current, error);
  }
}

export function remove(path: string): void {
  try {
    rmSync(path, { force: true, maxRetries: RETRY_DELAYS_MS.length });
  } catch (error) {
    throw unwritable(path, error);
  }
}

function unwritable(path: string, error: unknown): CticfError {
  return new CticfError([diagnose("output-unwritable", shown(path), { reason: reasonOf(error) })]);
}
