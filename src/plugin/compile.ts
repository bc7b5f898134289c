import { resolve } from "node:path";
import { filesOf } from "../catalog/grouping.js";
import { isError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { CticfError, UsageError } from "../diagnostics/errors.js";
import { Builder, type BuildResult } from "../project/build.js";
import type { Config } from "../project/config.js";
import { isFolder } from "../project/files.js";
import { Loader } from "../project/load.js";
import { eachPackage, type PackageFlags } from "../project/packages.js";
import { CONFIG_FILE, loadSettings } from "../project/settings.js";

/** The config file's settings, which these override. */
export type PluginOptions = Omit<Config, "watch" | "json" | "packages" | "outputs">;

/** What a bundler has to tell its user. A text is a wrong setting. */
export interface Report {
  readonly errors: readonly (Diagnostic | string)[];
  readonly warnings: readonly Diagnostic[];
}

/** Where a change calls for another build. */
export interface Watched {
  readonly files: string[];
  readonly folders: string[];
}

export const GENERATED: RegExp = /\.gen(\.[jt]s)?$/;

export function packagesAt(root: string, options: PluginOptions): PackageFlags[] {
  return eachPackage({ ...options, home: root }, root);
}

/** Under `strict`, warnings are what failed. */
export function reportOf({ ok, diagnostics }: BuildResult): Report {
  const errors = diagnostics.some(isError) ? diagnostics.filter(isError) : ok ? [] : diagnostics;
  return { errors, warnings: diagnostics.filter((diagnostic) => !errors.includes(diagnostic)) };
}

export function reportOfFault(fault: unknown): Report {
  if (fault instanceof CticfError) return { errors: fault.diagnostics, warnings: [] };
  if (fault instanceof UsageError) return { errors: [fault.message], warnings: [] };
  throw fault;
}

/** One build of the project in `root`, as the command does it. */
export async function compileAt(root: string, options: PluginOptions): Promise<Report & Watched> {
  const watched: Watched = { files: [resolve(root, CONFIG_FILE)], folders: [] };
  const reports: Report[] = [];
  try {
    for (const flags of packagesAt(root, options)) {
      watched.files.push(resolve(flags.home!, CONFIG_FILE));
      const settings = loadSettings(flags);
      watched.folders.push(...settings.paths.filter(isFolder));
      for (const { absolute } of new Loader(settings).groups().flatMap(filesOf)) {
        watched.files.push(absolute);
        watched.folders.push(resolve(absolute, ".."));
      }
      reports.push(reportOf(await new Builder(settings).buildProject()));
    }
  } catch (fault) {
    reports.push(reportOfFault(fault));
  }
  return {
    files: [...new Set(watched.files)],
    folders: [...new Set(watched.folders)],
    errors: reports.flatMap(({ errors }) => errors),
    warnings: reports.flatMap(({ warnings }) => warnings),
  };
}
