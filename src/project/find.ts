import { existsSync, readdirSync, realpathSync, type Dirent } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { EXTENSION, filesOf, groupFiles, type Group, type Named } from "../catalog/grouping.js";
import { parseLocale } from "../catalog/locales/tags.js";
import { diagnose } from "../diagnostics/diagnostic.js";
import { CticfError, UsageError } from "../diagnostics/errors.js";
import { isFolder, isInside, reasonOf, shown, toPosix } from "./files.js";

export interface FoundFile extends Named {
  readonly absolute: string;
}

/** Hidden files, editors' lock files and installed packages. */
export function isIgnored(name: string): boolean {
  return name.startsWith(".") || name.startsWith("~$") || name === "node_modules";
}

/** A folder may go while it is being read, which must not end a watcher. */
function fromFolder<Result>(folder: string, read: (folder: string) => Result): Result {
  try {
    return read(folder);
  } catch (error) {
    throw new CticfError([diagnose("file-unreadable", shown(folder), { reason: reasonOf(error) })]);
  }
}

const realPathOf = (folder: string): string => fromFolder(folder, (path) => realpathSync(path));

function entriesOf(folder: string): Dirent[] {
  const entries = fromFolder(folder, (path) => readdirSync(path, { withFileTypes: true }));
  return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
}

function foundAt(absolute: string, root: string): FoundFile {
  return { absolute, path: shown(absolute), name: toPosix(relative(root, absolute)) };
}

/** An editor may hold a file that was never saved. */
function withUnsaved(
  files: readonly FoundFile[],
  root: string,
  unsaved: readonly string[],
): FoundFile[] {
  const others = unsaved.filter(
    (path) => isInside(path, root) && !files.some(({ absolute }) => absolute === path),
  );
  return [...files, ...others.map((path) => foundAt(path, root))];
}

/** Links to folders are followed last, and each real folder is read once, so a loop ends. */
function findFiles(root: string, enters: (folder: string) => boolean): FoundFile[] {
  const files: FoundFile[] = [];
  const seen = new Set<string>();
  const linked: string[] = [root];
  const visit = (folder: string): void => {
    const real = realPathOf(folder);
    if (seen.has(real)) return;
    seen.add(real);
    for (const entry of entriesOf(folder)) {
      const absolute = join(folder, entry.name);
      if (isIgnored(entry.name)) continue;
      if (entry.isDirectory()) {
        if (enters(absolute)) visit(absolute);
      } else if (entry.isSymbolicLink() && isFolder(absolute)) {
        const leadsUp = `${real}/`.startsWith(`${realPathOf(absolute)}/`.replace("//", "/"));
        if (!leadsUp && enters(absolute)) linked.push(absolute);
      } else if (EXTENSION.test(entry.name)) {
        files.push(foundAt(absolute, root));
      }
    }
  };
  for (const folder of linked) visit(folder);
  return files;
}

/** The folder in which an input's translations may lie. */
export function rootOf(input: string): string {
  if (!EXTENSION.test(input) || isFolder(input)) return input;
  const folder = dirname(input);
  return parseLocale(basename(folder)) ? dirname(folder) : folder;
}

/** The modules of a folder, or the one module that a file belongs to. */
export function findGroups(
  input: string,
  sourceLocale: string,
  unsaved: readonly string[] = [],
): Group<FoundFile>[] {
  const holdsUnsaved = !EXTENSION.test(input) && unsaved.some((path) => isInside(path, input));
  if (!existsSync(input) && holdsUnsaved)
    return groupFiles(withUnsaved([], input, unsaved), sourceLocale);
  if (!existsSync(input) && !unsaved.includes(input)) {
    throw new UsageError(
      `${shown(input)} does not exist. Name your resource folder, or run "cticfc init" to start one.`,
    );
  }
  if (isFolder(input))
    return groupFiles(
      withUnsaved(
        findFiles(input, () => true),
        input,
        unsaved,
      ),
      sourceLocale,
    );
  if (!EXTENSION.test(input))
    throw new UsageError(`${shown(input)} is not a .cticf file. Name one, or a folder of them.`);

  const root = rootOf(input);
  const isLocaleFolder = (folder: string): boolean =>
    dirname(folder) === root && parseLocale(basename(folder)) !== undefined;
  const files = isFolder(root) ? findFiles(root, isLocaleFolder) : [];
  return groupFiles(withUnsaved(files, root, unsaved), sourceLocale).filter((group) =>
    filesOf(group).some(({ absolute }) => absolute === input),
  );
}
