import { basename, dirname, join } from "node:path";
import { CticfError, UsageError } from "../diagnostics/errors.js";
import { nearestWith } from "../project/app-tools.js";
import { isInside, readIfPresent } from "../project/files.js";
import { findGroups } from "../project/find.js";
import { Loader, type Unit } from "../project/load.js";
import { CONFIG_FILE, loadSettings, withEveryLocale, type Settings } from "../project/settings.js";

function resourcesAbove(path: string): string | undefined {
  const folder = dirname(path);
  if (basename(folder) === "resources") return folder;
  return folder === path ? undefined : resourcesAbove(folder);
}

/** The folder whose config applies to a file. */
export function homeOf(path: string): string {
  return nearestWith(dirname(path), [CONFIG_FILE]) ?? dirname(resourcesAbove(path) ?? path);
}

function faultOf(action: () => void): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof UsageError || error instanceof CticfError) return error.message;
    throw error;
  }
}

/** The open files under one config, and the modules that they belong to. */
export class Project {
  readonly home: string;
  /** What is wrong with the config. The last sound one stays in force. */
  configFault: string | undefined;
  #config: string | undefined;
  #settings: Settings | undefined;
  readonly #unsaved: ReadonlyMap<string, string>;
  #loaders = new Map<string, Loader>();

  constructor(home: string, unsaved: ReadonlyMap<string, string>) {
    this.home = home;
    this.#unsaved = unsaved;
  }

  /** The checked modules around these files, and why any of them could not be checked. */
  load(open: readonly string[]): { units: Unit[]; faults: Map<string, string> } {
    this.#followConfig();
    const settings = this.#settings;
    if (!settings)
      return { units: [], faults: new Map(open.map((path) => [path, this.configFault!])) };

    const faults = new Map<string, string>();
    const units: Unit[] = [];
    const loaders = new Map<string, Loader>();
    for (const path of open) {
      const fault = faultOf(() => {
        const input = this.#inputFor(path, settings);
        if (loaders.has(input)) return;
        const options = { remembers: true, unsaved: this.#unsaved };
        const loader =
          this.#loaders.get(input) ?? new Loader({ ...settings, paths: [input] }, options);
        loaders.set(input, loader);
        units.push(...loader.load());
      });
      if (fault) faults.set(path, fault);
    }
    this.#loaders = loaders;
    return { units, faults };
  }

  /** The folder that the compiler would read, or else the source of the file's own module. */
  #inputFor(path: string, { paths, checking }: Settings): string {
    const folder =
      paths.find((input) => input !== path && isInside(path, input)) ?? resourcesAbove(path);
    if (folder) return folder;
    const [group] = findGroups(path, checking.sourceLocale, [...this.#unsaved.keys()]);
    return group?.source?.absolute ?? path;
  }

  #followConfig(): void {
    const config = readIfPresent(join(this.home, CONFIG_FILE))?.toString("latin1") ?? "{}";
    if (config === this.#config) return;
    this.#config = config;
    this.configFault = faultOf(() => {
      this.#settings = withEveryLocale(loadSettings({}, this.home));
      this.#loaders.clear();
    });
  }
}
