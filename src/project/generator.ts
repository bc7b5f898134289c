// Turns checked modules into the files that the output folder should hold.
import { dirname, join, relative } from "node:path";
import type { Group } from "../catalog/grouping.js";
import type { Stamp } from "../codegen/header.js";
import {
  ModulePrinter,
  type GeneratedModule,
  type GeneratedTranslation,
  type SplitLinks,
} from "../codegen/module-files.js";
import {
  runtimeFiles,
  textOf,
  type GeneratedFile,
  type OutputFormat,
} from "../codegen/runtime-files.js";
import { isError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { prettify } from "./app-tools.js";
import { toPosix } from "./files.js";
import type { FoundFile } from "./find.js";
import { diagnosticsForBuild, type Unit } from "./load.js";
import type { Settings } from "./settings.js";

/** A file with no sections is known to be on disk as it should be. */
export type OutputFile = GeneratedFile | { readonly path: string; readonly sections?: undefined };

export interface ModuleOutput extends Omit<GeneratedModule, "files"> {
  readonly files: readonly OutputFile[];
  readonly strings: number;
}

export interface CompiledModule {
  readonly group: Group<FoundFile>;
  /** As the build weighs them. */
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if it fails. */
  readonly output: ModuleOutput | undefined;
}

/** What the runtime must serve: the modules with these stamps, in these folders. */
export interface RuntimeNeeds {
  readonly stamps: readonly Stamp[];
  readonly folders: readonly string[];
}

export function fails(diagnostics: readonly Diagnostic[], { strict }: Settings): boolean {
  return strict ? diagnostics.length > 0 : diagnostics.some(isError);
}

/** What it has generated once it gives again, for as long as the unit is the same object. */
export class Generator {
  readonly format: OutputFormat;
  readonly #settings: Settings;
  readonly #printer: ModulePrinter;
  readonly #outputs = new WeakMap<Unit, ModuleOutput>();
  #runtime: { readonly key: string; readonly files: readonly GeneratedFile[] } | undefined;

  constructor(settings: Settings, format: OutputFormat) {
    this.#settings = settings;
    this.format = format;
    this.#printer = new ModulePrinter(format);
  }

  async module(unit: Unit): Promise<CompiledModule> {
    const { group, module } = unit;
    const diagnostics = diagnosticsForBuild(unit, this.#settings);
    if (module && !fails(diagnostics, this.#settings) && !this.#outputs.has(unit)) {
      const generated = this.#printer.print(module, this.#sourcePathOf(unit));
      const files = await this.#formatted(generated.files);
      this.#outputs.set(unit, { ...generated, files, strings: module.messages.length });
    }
    return { group, diagnostics, output: this.#outputs.get(unit) };
  }

  translations(unit: Unit, links: SplitLinks): Map<string, GeneratedTranslation> {
    return this.#printer.printTranslations(unit.module!, this.#sourcePathOf(unit), links);
  }

  async runtime({ stamps, folders }: RuntimeNeeds): Promise<readonly GeneratedFile[]> {
    if (stamps.length === 0) return [];
    const key = JSON.stringify([stamps, folders]);
    if (this.#runtime?.key !== key) {
      const files = runtimeFiles(stamps, folders, this.#settings.checking.theme, this.format);
      this.#runtime = { key, files: await this.#formatted(files) };
    }
    return this.#runtime.files;
  }

  #sourcePathOf({ group }: Unit): string {
    return toPosix(relative(dirname(join(this.#settings.out, group.name)), group.source!.absolute));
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
}
