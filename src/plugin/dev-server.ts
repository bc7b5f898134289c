// Vite's dev server and vitest start no build for a save, so the plugin follows the files itself.
import { join } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { renderDiagnostic } from "../diagnostics/render.js";
import { Builder } from "../project/build.js";
import { isInside } from "../project/files.js";
import { findGenerated } from "../project/output-folder.js";
import type { PackageFlags } from "../project/packages.js";
import { loadSettings, type Settings } from "../project/settings.js";
import { ProjectWatcher } from "../project/watch.js";
import { compileAt, packagesAt, reportOf, reportOfFault, type Report } from "./compile.js";
import type { Place, PluginOptions } from "./home.js";

export interface DevServer {
  readonly config: {
    readonly server: { readonly watch?: unknown };
    readonly plugins: readonly { readonly name: string }[];
    readonly logger: { warn(text: string): void; error(text: string): void };
  };
  readonly watcher: { emit(event: "change", path: string): unknown };
}

export function textOf(problems: readonly (Diagnostic | string)[]): string {
  return problems
    .map((problem) => (typeof problem === "string" ? problem : renderDiagnostic(problem)))
    .join("\n\n");
}

/** The user has the place and the cure, to which our stack adds nothing. */
const failureOf = (errors: Report["errors"]): Error =>
  Object.assign(new Error(textOf(errors)), { name: "cticfc", stack: "" });

export class DevServerBuilds {
  readonly #config: DevServer["config"];
  readonly #place: Place;
  readonly #options: PluginOptions;
  readonly #watchers: ProjectWatcher[] = [];
  /** By output folder. */
  readonly #errors = new Map<string, string>();
  #watcher: DevServer["watcher"];
  #failure: Error | undefined;

  constructor({ config, watcher }: DevServer, place: Place, options: PluginOptions) {
    this.#config = config;
    this.#watcher = watcher;
    this.#place = place;
    this.#options = options;
  }

  /** Settles after the first build. Where nothing is watched, as in `vitest run`, an error throws. */
  async start(): Promise<void> {
    if (this.#config.server.watch !== null) return this.#followAll();
    const { errors, warnings } = await compileAt(this.#place, this.#options);
    if (warnings.length > 0) this.#warn(warnings);
    if (errors.length > 0) this.#failure = failureOf(errors);
    // The server of one of vitest's projects never watches. Whether vitest does is told later.
    if (this.#failure && !this.#config.plugins.some(({ name }) => name === "vitest:project"))
      throw this.#failure;
  }

  /** `watcher` is vitest's own, if it watches. */
  async startInVitest(watcher: DevServer["watcher"] | false): Promise<void> {
    if (this.#watchers.length > 0) return;
    if (!watcher && this.#failure) throw this.#failure;
    if (!watcher) return;
    this.#watcher = watcher;
    this.#failure = undefined;
    await this.#followAll();
  }

  async #followAll(): Promise<void> {
    try {
      for (const flags of packagesAt(this.#place, this.#options)) await this.#follow(flags);
    } catch (fault) {
      await this.close();
      throw failureOf(reportOfFault(fault).errors);
    }
  }

  errorsFor(path: string): string | undefined {
    return (
      [...this.#errors].find(([out, errors]) => errors && isInside(path, out))?.[1] ??
      this.#failure?.message
    );
  }

  async close(): Promise<void> {
    await Promise.all(this.#watchers.splice(0).map((watcher) => watcher.close()));
  }

  async #follow(flags: PackageFlags): Promise<void> {
    const builders = new WeakMap<Settings, Builder>();
    let { out } = loadSettings(flags);
    const watcher = new ProjectWatcher({
      home: flags.home,
      settings: () => loadSettings(flags),
      onChange: async ({ settings, units }) => {
        if (!builders.has(settings)) builders.set(settings, new Builder(settings, true));
        out = settings.out;
        this.#show(reportOf(await builders.get(settings)!.build(units)), out);
      },
      onFault: (fault) => this.#show(reportOfFault(fault), out),
    });
    this.#watchers.push(watcher);
    await watcher.start();
  }

  /** vitest silences its server's warnings. */
  #warn(warnings: readonly Diagnostic[]): void {
    this.#config.logger.error(textOf(warnings));
  }

  #show({ errors, warnings }: Report, out: string): void {
    const [before, now] = [this.#errors.get(out) ?? "", textOf(errors)];
    if (warnings.length > 0) this.#warn(warnings);
    if (now) this.#config.logger.error(now);
    this.#errors.set(out, now);
    // An error changes no file, and nor may its cure, but what uses the strings has to run again.
    if (now !== before)
      for (const { path } of findGenerated(out, [])) this.#watcher.emit("change", join(out, path));
  }
}
