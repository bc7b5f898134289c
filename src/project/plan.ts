// Decides which files an output folder should hold. It writes nothing.
import { existsSync, lstatSync, realpathSync } from "node:fs";
import { dirname, join, posix, resolve } from "node:path";
import { filesOf } from "../catalog/grouping.js";
import type { Stamp } from "../codegen/header.js";
import { diagnose, type Diagnostic } from "../diagnostics/diagnostic.js";
import { isInside, shown } from "./files.js";
import type { CompiledModule, ModuleOutput, OutputFile, RuntimeNeeds } from "./generator.js";
import { findGenerated, stampAt, type Existing } from "./output-folder.js";
import type { Settings } from "./settings.js";

export interface Plan extends RuntimeNeeds {
  /** The generated files that should go, once the wanted ones are known. */
  readonly obsolete: (wanted: readonly OutputFile[]) => string[];
}

const sourceOf = (out: string, path: string, stamp: Stamp): string =>
  resolve(out, dirname(path), stamp.source ?? "");

export function planOutput(
  { out, paths, js = false }: Settings,
  modules: readonly CompiledModule[],
  built: ReadonlyMap<string, ModuleOutput>,
): Plan {
  const names = new Set(modules.map(({ group }) => group.name));
  const existing = findGenerated(
    out,
    [...names].map((name) => posix.dirname(name)),
  );
  const isOrphan = ({ module, path, stamp }: Existing): boolean => {
    const source = sourceOf(out, path, stamp);
    return (
      !names.has(module) && paths.some((input) => isInside(source, input)) && !existsSync(source)
    );
  };
  // Modules with errors, and those of other inputs, stay and still need their runtime.
  const kept = existing.filter(
    (file) => file.stamp.source !== undefined && !built.has(file.module) && !isOrphan(file),
  );
  const served = [
    ...[...built].map(([module, { stamp }]) => ({ module, stamp })),
    ...kept.filter((file) => file.js === js && !file.stamp.translation),
  ].sort((a, b) => (a.module < b.module ? -1 : 1));

  const isRuntimeInUse = (file: Existing): boolean =>
    served.length === 0 || (file.js !== js && kept.some((other) => other.js === file.js));
  const stays = (file: Existing): boolean =>
    file.stamp.source === undefined ? isRuntimeInUse(file) : kept.includes(file);
  return {
    stamps: served.map(({ stamp }) => stamp),
    folders: [...new Set(served.map(({ module }) => posix.dirname(module)))].filter(
      (folder) => folder !== ".",
    ),
    obsolete(wanted) {
      const paths = new Set(wanted.map(({ path }) => path));
      return existing
        .filter((file) => !paths.has(file.path) && !stays(file))
        .map(({ path }) => path);
    },
  };
}

/** A file that someone else wrote, or that another source still owns, is never replaced. */
export function obstacleTo(
  out: string,
  { path }: OutputFile,
  module?: CompiledModule,
): Diagnostic[] {
  const absolute = join(out, path);
  const stamp = stampAt(absolute);
  if (!stamp) return isPresent(absolute) ? [diagnose("output-foreign", shown(absolute), {})] : [];
  if (!module || stamp.source === undefined) return [];
  const owner = sourceOf(out, path, stamp);
  const isOurs = filesOf(module.group).some((file) => isSameFile(file.absolute, owner));
  return isOurs || !existsSync(owner)
    ? []
    : [diagnose("output-clash", module.group.source!.path, { other: shown(owner) })];
}

function isPresent(path: string): boolean {
  try {
    return lstatSync(path) !== undefined;
  } catch {
    return false;
  }
}

function isSameFile(a: string, b: string): boolean {
  return a === b || (existsSync(b) && realpathSync.native(a) === realpathSync.native(b));
}
