import { existsSync, lstatSync, realpathSync } from "node:fs";
import { dirname, join, posix, relative, resolve } from "node:path";
import type { Stamp } from "../codegen/header.js";
import { moduleFiles, type GeneratedModule } from "../codegen/module-files.js";
import { runtimeFiles, type GeneratedFile, type OutputFormat } from "../codegen/runtime-files.js";
import { diagnose, isError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { CticfError } from "../diagnostics/errors.js";
import { detectImportExtension, prettify } from "./app-tools.js";
import { isInside, readIfPresent, remove, shown, toPosix, writeAll } from "./files.js";
import type { Unit } from "./load.js";
import { findGenerated, moduleNameOf, stampAt, type Existing } from "./output-folder.js";
import type { Settings } from "./settings.js";

export interface BuildResult {
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** The modules that compiled. Paths here and below are as messages show them. */
  readonly modules: readonly {
    readonly path: string;
    readonly strings: number;
    readonly locales: readonly string[];
  }[];
  readonly written: readonly string[];
  readonly removed: readonly string[];
}

/** Generates modules and brings the output folder into line with them. */
export class Builder {
  readonly #settings: Settings;
  readonly #generated = new WeakMap<Unit, GeneratedModule>();
  #format: OutputFormat | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  async build(units: readonly Unit[]): Promise<BuildResult> {
    const { out, js = false, importExtension, check } = this.#settings;
    const format = (this.#format ??= {
      js,
      importExtension: importExtension ?? (js ? "js" : await detectImportExtension(out)),
    });
    const diagnostics = units.flatMap((unit) => unit.diagnostics);

    const built = new Map<string, GeneratedModule>();
    const modules: BuildResult["modules"][number][] = [];
    for (const unit of units) {
      const { module } = unit;
      if (!module || this.#fails(unit.diagnostics)) continue;
      const generated = await this.#generate(unit, format);
      const obstacles = generated.files.flatMap((file) => this.#obstacleTo(file, unit));
      diagnostics.push(...obstacles);
      if (obstacles.length > 0) continue;
      built.set(module.name, generated);
      modules.push({
        path: this.#shown(generated.files[0]!.path),
        strings: module.messages.length,
        locales: module.locales,
      });
    }

    const { files, obsolete } = await this.#plan(units, built, format);
    const blocked = files
      .filter((file) => !built.has(moduleNameOf(file.path)))
      .flatMap((file) => this.#obstacleTo(file));
    const untouched = { modules: [], written: [], removed: [] };
    if (blocked.length > 0)
      return { ok: false, diagnostics: [...diagnostics, ...blocked], ...untouched };

    const changed = files.filter((file) => !this.#isCurrent(file));
    if (check) {
      const report = (path: string, state: string): number =>
        diagnostics.push(diagnose("output-stale", this.#shown(path), { state }));
      for (const { path } of changed)
        report(path, existsSync(join(out, path)) ? "out of date" : "missing");
      for (const path of obsolete) report(path, "no longer needed");
      return { ok: !this.#fails(diagnostics), diagnostics, ...untouched, modules };
    }
    try {
      writeAll(new Map(changed.map(({ path, text }) => [join(out, path), text])));
      for (const path of obsolete) remove(join(out, path));
    } catch (error) {
      if (!(error instanceof CticfError)) throw error;
      return { ok: false, diagnostics: [...diagnostics, ...error.diagnostics], ...untouched };
    }
    const written = changed.map(({ path }) => this.#shown(path));
    return {
      ok: !this.#fails(diagnostics),
      diagnostics,
      modules,
      written,
      removed: obsolete.map((path) => this.#shown(path)),
    };
  }

  #fails(diagnostics: readonly Diagnostic[]): boolean {
    return this.#settings.strict ? diagnostics.length > 0 : diagnostics.some(isError);
  }

  #shown(path: string): string {
    return shown(join(this.#settings.out, path));
  }

  async #formatted(files: readonly GeneratedFile[]): Promise<readonly GeneratedFile[]> {
    const { prettier, out } = this.#settings;
    if (!prettier) return files;
    return Promise.all(
      files.map(async ({ path, text }) => ({ path, text: await prettify(text, join(out, path)) })),
    );
  }

  async #generate(unit: Unit, format: OutputFormat): Promise<GeneratedModule> {
    let generated = this.#generated.get(unit);
    if (!generated) {
      const sourcePath = toPosix(
        relative(dirname(join(this.#settings.out, unit.group.name)), unit.group.source!.absolute),
      );
      const { files, stamp } = moduleFiles(unit.module!, sourcePath, format);
      this.#generated.set(unit, (generated = { files: await this.#formatted(files), stamp }));
    }
    return generated;
  }

  #sourceOf({ path, stamp }: Pick<Existing, "path" | "stamp">): string {
    return resolve(this.#settings.out, dirname(path), stamp.source ?? "");
  }

  /** A file that someone else wrote, or that another source still owns, is never replaced. */
  #obstacleTo({ path }: GeneratedFile, unit?: Unit): Diagnostic[] {
    const absolute = join(this.#settings.out, path);
    const stamp = stampAt(absolute);
    if (!stamp) return isPresent(absolute) ? [diagnose("output-foreign", shown(absolute), {})] : [];
    if (!unit || stamp.source === undefined) return [];
    const owner = this.#sourceOf({ path, stamp });
    const { source, translations } = unit.group;
    const isOurs = [source!, ...translations.values()].some((file) =>
      isSameFile(file.absolute, owner),
    );
    return isOurs || !existsSync(owner)
      ? []
      : [diagnose("output-clash", source!.path, { other: shown(owner) })];
  }

  /** A checkout may have turned line ends into CRLF, which is no change. */
  #isCurrent({ path, text }: GeneratedFile): boolean {
    const present = readIfPresent(join(this.#settings.out, path))?.toString();
    return present === text || present?.replaceAll("\r\n", "\n") === text;
  }

  /** Every file that should exist, and the generated ones that should not. */
  async #plan(
    units: readonly Unit[],
    built: ReadonlyMap<string, GeneratedModule>,
    format: OutputFormat,
  ): Promise<{ files: GeneratedFile[]; obsolete: string[] }> {
    const names = new Set(units.map((unit) => unit.group.name));
    const existing = findGenerated(
      this.#settings.out,
      [...names].map((name) => posix.dirname(name)),
    );
    const isOrphan = (file: Existing): boolean => {
      const source = this.#sourceOf(file);
      return (
        !names.has(moduleNameOf(file.path)) &&
        this.#settings.paths.some((input) => isInside(source, input)) &&
        !existsSync(source)
      );
    };
    // Modules with errors, and those of other inputs, stay and still need their runtime.
    const kept = existing.filter(
      (file) =>
        file.stamp.source !== undefined && !built.has(moduleNameOf(file.path)) && !isOrphan(file),
    );
    const served = [
      ...[...built].map(([name, { stamp }]) => ({ name, stamp })),
      ...kept
        .filter((file) => file.js === format.js)
        .map(({ path, stamp }) => ({ name: moduleNameOf(path), stamp })),
    ].sort((a, b) => (a.name < b.name ? -1 : 1));

    const stamps: Stamp[] = served.map(({ stamp }) => stamp);
    const folders = [...new Set(served.map(({ name }) => posix.dirname(name)))].filter(
      (folder) => folder !== ".",
    );
    const runtime =
      stamps.length > 0 ? await this.#formatted(runtimeFiles(stamps, folders, format)) : [];
    const files = [...runtime, ...[...built.values()].flatMap((generated) => generated.files)];

    const wanted = new Set([...files, ...kept].map(({ path }) => path));
    const servesKept = (file: Existing): boolean =>
      file.js !== format.js && kept.some(({ js }) => js === file.js);
    const isKeptRuntime = (file: Existing): boolean =>
      file.stamp.source === undefined && (runtime.length === 0 || servesKept(file));
    return {
      files,
      obsolete: existing
        .filter((file) => !wanted.has(file.path) && !isKeptRuntime(file))
        .map(({ path }) => path),
    };
  }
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
