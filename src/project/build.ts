import { existsSync } from "node:fs";
import { join } from "node:path";
import type { GeneratedFile } from "../codegen/runtime-files.js";
import { diagnose, type Diagnostic } from "../diagnostics/diagnostic.js";
import { CticfError } from "../diagnostics/errors.js";
import { lacksExtensions, outputFormatOf } from "./app-tools.js";
import { BuildCache } from "./cache/build-cache.js";
import { shown } from "./files.js";
import { fails, Generator, type CompiledModule, type ModuleOutput } from "./generator.js";
import { Loader, type Unit } from "./load.js";
import { obstacleTo, planOutput } from "./plan.js";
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
  #generator: Generator | undefined;

  /** `buildsAgain` says that later builds will follow. */
  constructor(settings: Settings, buildsAgain: boolean = false) {
    this.#settings = settings;
    this.#writer = new Writer(settings.out, buildsAgain);
  }

  async build(units: readonly Unit[]): Promise<BuildResult> {
    return this.#apply(await this.changesFor(units));
  }

  /** Reads the project and builds it, with what the cache knows. */
  async buildProject(): Promise<BuildResult> {
    const settings = this.#settings;
    // Prettier's output depends on its plugins and on files of which the cache knows nothing.
    if (settings.cache === false || settings.prettier)
      return this.build(new Loader(settings).loadSome());
    const cache = new BuildCache(settings, await this.#generatorForFormat());
    const changes = await this.#changes(await cache.modules(), cache);
    cache.save();
    return this.#apply(changes);
  }

  async changesFor(units: readonly Unit[]): Promise<Changes> {
    const generator = await this.#generatorForFormat();
    return this.#changes(await Promise.all(units.map((unit) => generator.module(unit))), generator);
  }

  async #generatorForFormat(): Promise<Generator> {
    return (this.#generator ??= new Generator(
      this.#settings,
      await outputFormatOf(this.#settings),
    ));
  }

  #apply({ changed, obsolete, modules, diagnostics }: Changes): BuildResult {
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
      return { ok: !fails(all, this.#settings), diagnostics: all, ...untouched };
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
    return { ok: !fails(diagnostics, this.#settings), diagnostics, modules, written, removed };
  }

  async #changes(
    compiled: readonly CompiledModule[],
    source: Pick<BuildCache, "runtime">,
  ): Promise<Changes> {
    const { out } = this.#settings;
    const diagnostics = compiled.flatMap((module) => module.diagnostics);
    if (await lacksExtensions(this.#settings, this.#generator!.format))
      diagnostics.push(diagnose("import-extension-missing", CONFIG_FILE, {}));
    const built = new Map<string, ModuleOutput>();
    for (const module of compiled) {
      const obstacles = module.output?.files.flatMap((file) => obstacleTo(out, file, module)) ?? [];
      diagnostics.push(...obstacles);
      if (module.output && obstacles.length === 0) built.set(module.group.name, module.output);
    }

    const plan = planOutput(this.#settings, compiled, built);
    const runtime = await source.runtime(plan);
    const blocked = runtime.flatMap((file) => obstacleTo(out, file));
    if (blocked.length > 0)
      return { diagnostics: [...diagnostics, ...blocked], modules: [], changed: [], obsolete: [] };
    const outputs = [...built.values()];
    const files = [...runtime, ...outputs.flatMap((output) => output.files)];
    return {
      diagnostics,
      modules: outputs.map(({ files: [main], strings, stamp }) => ({
        path: this.#shown(main!.path),
        strings,
        locales: stamp.locales!,
      })),
      changed: files.filter(
        (file): file is GeneratedFile => !!file.sections && !this.#writer.isCurrent(file),
      ),
      obsolete: plan.obsolete(files),
    };
  }

  #shown(path: string): string {
    return shown(join(this.#settings.out, path));
  }
}
