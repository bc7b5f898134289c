import { dirname, resolve } from "node:path";
import type { Config } from "../project/config.js";
import { isFolder, isInside, statsOf } from "../project/files.js";
import { CONFIG_FILE } from "../project/settings.js";

/** The config file's settings, which these override. */
export type PluginOptions = Omit<Config, "watch" | "json" | "packages" | "outputs">;

/** Where a tool works, and where it found its own config. */
export interface Place {
  readonly root: string;
  readonly start: string;
}

export interface Project {
  /** The folder of the config file, if there is one. */
  readonly home: string;
  readonly options: PluginOptions;
  /** Where a config file would count. */
  readonly configs: readonly string[];
}

/** A tool's `root` is often a folder inside the project, so the config is looked for from there up to the tool's own. */
export function projectAt({ root, start }: Place, options: PluginOptions): Project {
  const folders = [root];
  while (folders.at(-1) !== start) {
    const last = folders.at(-1)!;
    folders.push(isInside(last, start) && dirname(last) !== last ? dirname(last) : start);
  }
  const configs = folders.map((folder) => resolve(folder, CONFIG_FILE));
  const holdsStrings = (folder: string): boolean =>
    options.paths
      ? options.paths.every((path) => statsOf(resolve(folder, path)))
      : isFolder(resolve(folder, "resources"));
  const configured = folders.find((_, index) => statsOf(configs[index]!));
  const home = configured ?? folders.find(holdsStrings) ?? root;
  if (!options.paths || !holdsStrings(root)) return { home, options, configs };
  // Paths that lead somewhere from the tool's root are meant from there.
  const paths = options.paths.map((path) => resolve(root, path));
  return {
    home,
    options: { ...options, paths, out: options.out && resolve(root, options.out) },
    configs,
  };
}
