import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { ModulePrinter, type GeneratedModule } from "../codegen/module-files.js";
import {
  runtimeFiles,
  textOf,
  type GeneratedFile,
  type OutputFormat,
} from "../codegen/runtime-files.js";
import { diagnose, isError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { CticfError } from "../diagnostics/errors.js";
import { lacksExtensions, outputFormatOf, prettify } from "./app-tools.js";
import { shown, toPosix } from "./files.js";
import { diagnosticsForBuild, type Unit } from "./load.js";
import { obstacleTo, planOutput, type Plan } from "./plan.js";
import { CONFIG_FILE, type Settings } from "./settings.js";
import { Writer } from "./writer.js";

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

/** What a build would do. */
export interface Changes extends Pick<BuildResult, "diagnostics" | "modules"> {
  readonly changed: readonly GeneratedFile[];
  readonly obsolete: readonly string[];
}

/** Generates modules and brings the output folder into line with them. */
export class Builder {
  readonly #settings: Settings;
  readonly #writer: Writer;
  readonly #generated = new WeakMap<Unit, GeneratedModule>();
  #format: OutputFormat | undefined;
  #printer: ModulePrinter | undefined;
  #runtime: { readonly key: string; readonly files: readonly GeneratedFile[] } | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#writer = new Writer(settings.out);
  }

  async build(units: readonly Unit[]): Promise<BuildResult> {
    const { changed, obsolete, modules, diagnostics } = await this.changesFor(units);
    const untouched = { modules, written: [], removed: [] };
    if (this.#settings.check) {
      const stateOf = (path: string): string =>
        existsSync(join(this.#settings.out, path)) ? "out of date" : "missing";
      const stale = [
        ...changed.map(({ path }) =>
          diagnose("output-stale", this.#shown(path), { state: stateOf(path) }),
        ),
        ...obsolete.map((path) =>
          diagnose("output-stale", this.#shown(path), { state: "no longer needed" }),
        ),
      ];
      const all = [...diagnostics, ...stale];
      return { ok: !this.#fails(all), diagnostics: all, ...untouched };
    }
    try {
      this.#writer.write(changed, obsolete);
    } catch (error) {
      if (!(error instanceof CticfError)) throw error;
      return {
        ok: false,
        diagnostics: [...diagnostics, ...error.diagnostics],
        ...untouched,
        modules: [],
      };
    }
    const written = changed.map(({ path }) => this.#shown(path));
    const removed = obsolete.map((path) => this.#shown(path));
    return { ok: !this.#fails(diagnostics), diagnostics, modules, written, removed };
  }

  async changesFor(units: readonly Unit[]): Promise<Changes> {
    const { out } = this.#settings;
    const format = (this.#format ??= await outputFormatOf(this.#settings));
    const diagnostics = units.flatMap((unit) => diagnosticsForBuild(unit, this.#settings));
    if (await lacksExtensions(this.#settings, format))
      diagnostics.push(diagnose("import-extension-missing", CONFIG_FILE, {}));
    const built = new Map<string, GeneratedModule>();
    const modules: BuildResult["modules"][number][] = [];
    for (const unit of units) {
      const { module } = unit;
      if (!module || this.#fails(diagnosticsForBuild(unit, this.#settings))) continue;
      const generated = await this.#generate(unit, format);
      const obstacles = generated.files.flatMap((file) => obstacleTo(out, file, unit));
      diagnostics.push(...obstacles);
      if (obstacles.length > 0) continue;
      built.set(module.name, generated);
      const path = this.#shown(generated.files[0]!.path);
      modules.push({ path, strings: module.messages.length, locales: module.locales });
    }

    const plan = planOutput(this.#settings, units, built);
    const runtime = await this.#runtimeFor(plan, format);
    const blocked = runtime.flatMap((file) => obstacleTo(out, file));
    if (blocked.length > 0)
      return { diagnostics: [...diagnostics, ...blocked], modules: [], changed: [], obsolete: [] };
    const files = [...runtime, ...[...built.values()].flatMap((generated) => generated.files)];
    const changed = files.filter((file) => !this.#writer.isCurrent(file));
    return { diagnostics, modules, changed, obsolete: plan.obsolete(files) };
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
      files.map(async (file) => ({
        path: file.path,
        sections: [await prettify(textOf(file), join(out, file.path))],
      })),
    );
  }

  async #generate(unit: Unit, format: OutputFormat): Promise<GeneratedModule> {
    let generated = this.#generated.get(unit);
    if (!generated) {
      const folder = dirname(join(this.#settings.out, unit.group.name));
      const sourcePath = toPosix(relative(folder, unit.group.source!.absolute));
      const { files, stamp } = (this.#printer ??= new ModulePrinter(format)).print(
        unit.module!,
        sourcePath,
      );
      this.#generated.set(unit, (generated = { files: await this.#formatted(files), stamp }));
    }
    return generated;
  }

  async #runtimeFor(
    { stamps, folders }: Plan,
    format: OutputFormat,
  ): Promise<readonly GeneratedFile[]> {
    if (stamps.length === 0) return [];
    const key = JSON.stringify([stamps, folders]);
    if (this.#runtime?.key !== key) {
      const files = runtimeFiles(stamps, folders, this.#settings.checking.theme, format);
      this.#runtime = { key, files: await this.#formatted(files) };
    }
    return this.#runtime.files;
  }
}
