import { existsSync } from "node:fs";
import { compileAt, GENERATED, type PluginOptions } from "./compile.js";
import { DevServerBuilds, textOf, type DevServer } from "./dev-server.js";

/** The parts of Rollup's and Vite's interfaces that are used, so that the types need neither. */
interface Context {
  addWatchFile(path: string): void;
  warn(message: string): void;
  error(message: string): never;
}

export interface RollupPlugin {
  name: string;
  configResolved(config: { readonly root: string }): void;
  configureServer(server: DevServer): Promise<void>;
  buildStart(this: Context): Promise<void>;
  load(this: Context, id: string): undefined;
  closeBundle(): Promise<void>;
}

/** The plugin for Vite, vitest, Rollup and Rolldown. */
export function rollup(options: PluginOptions = {}): RollupPlugin {
  let root = process.cwd();
  let served: DevServerBuilds | undefined;
  return {
    name: "cticfc",
    configResolved(config) {
      root = config.root;
    },
    async configureServer(server) {
      await served?.close();
      served = new DevServerBuilds(server);
      await served.start(root, options);
    },
    async buildStart() {
      if (served) return;
      const { errors, warnings, files, folders } = await compileAt(root, options);
      for (const path of [...files, ...folders].filter(existsSync)) this.addWatchFile(path);
      for (const warning of warnings) this.warn(textOf([warning]));
      if (errors.length > 0) this.error(textOf(errors));
    },
    load(id) {
      // A module with errors keeps its last good output, on which no test should pass.
      const errors = GENERATED.test(id) && served?.errorsFor(id);
      if (errors) this.error(errors);
      return undefined;
    },
    async closeBundle() {
      await served?.close();
    },
  };
}
