import { dirname, resolve } from "node:path";
import { compileAt, GENERATED, inputsAt } from "./compile.js";
import { DevServerBuilds, textOf, type DevServer } from "./dev-server.js";
import type { Place, PluginOptions } from "./home.js";
import { Lookout } from "./lookout.js";

/** The parts of Rollup's and Vite's interfaces that are used, so that the types need neither. */
interface Context {
  readonly meta: { readonly watchMode: boolean };
  readonly environment?: { getTopLevelConfig(): object };
  addWatchFile(path: string): void;
  warn(message: string): void;
  error(message: string): never;
}

interface ViteConfig {
  readonly root: string;
  readonly configFile?: string | undefined;
}

interface Vitest {
  readonly config: { readonly watch: boolean };
  readonly vite: Pick<DevServer, "watcher">;
}

export interface RollupPlugin {
  name: string;
  configResolved(config: ViteConfig): void;
  configureServer(server: DevServer & { readonly config: ViteConfig }): Promise<void>;
  configureVitest(context: {
    readonly vitest: Vitest;
    readonly project: { readonly vite: { readonly config: object } };
  }): Promise<void>;
  buildStart(this: Context, given: object): Promise<void>;
  load(this: Context, id: string): undefined;
  closeBundle(this: Context): Promise<void>;
  closeWatcher(): void;
}

function placeOf({ root, configFile }: ViteConfig): Place {
  return { root: resolve(root), start: configFile ? dirname(resolve(configFile)) : process.cwd() };
}

/** The plugin for Vite, vitest, Rollup and Rolldown. */
export function rollup(options: PluginOptions = {}): RollupPlugin {
  let place: Place | undefined;
  /** By server's config. After a restart, and in vitest's projects, one plugin serves several. */
  const served = new Map<object, DevServerBuilds>();
  const lookout = new Lookout();
  return {
    name: "cticfc",
    configResolved(config) {
      place = placeOf(config);
    },
    async configureServer(server) {
      const builds = new DevServerBuilds(server, placeOf(server.config), options);
      await builds.start();
      served.set(server.config, builds);
    },
    async configureVitest({ vitest, project }) {
      await served
        .get(project.vite.config)
        ?.startInVitest(vitest.config.watch && vitest.vite.watcher);
    },
    async buildStart(given) {
      if (served.size > 0) return;
      const root = resolve((given as { cwd?: string }).cwd ?? ".");
      const own = place ?? { root, start: root };
      if (this.meta.watchMode) {
        const files = inputsAt(own, options);
        lookout.follow(files, () => inputsAt(own, options));
        for (const path of [...files, lookout.path]) this.addWatchFile(path);
      }
      const { errors, warnings } = await compileAt(own, options);
      for (const warning of warnings) this.warn(textOf([warning]));
      if (errors.length > 0) this.error(textOf(errors));
    },
    load(id) {
      // A module with errors keeps its last good output, on which no test should pass.
      const path = id.replace(/\?.*/, "");
      const errors =
        GENERATED.test(path) &&
        [...served.values()].map((builds) => builds.errorsFor(path)).find(Boolean);
      if (errors) this.error(errors);
      return undefined;
    },
    async closeBundle() {
      // Vite 5 does not say which server closes. After a restart it is the older one.
      const config = this.environment?.getTopLevelConfig() ?? [...served.keys()][0]!;
      const builds = served.get(config);
      served.delete(config);
      await builds?.close();
    },
    closeWatcher: lookout.close,
  };
}
