import { resolve } from "node:path";
import { filesOf } from "../catalog/grouping.js";
import { isError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { CticfError, UsageError } from "../diagnostics/errors.js";
import { Builder, type BuildResult } from "../project/build.js";
import { statsOf } from "../project/files.js";
import { Loader } from "../project/load.js";
import { eachPackage, type PackageFlags } from "../project/packages.js";
import { CONFIG_FILE, loadSettings } from "../project/settings.js";
import { projectAt, type Place, type PluginOptions } from "./home.js";

/** What a bundler has to tell its user. A text is a wrong setting. */
export interface Report {
  readonly errors: readonly (Diagnostic | string)[];
  readonly warnings: readonly Diagnostic[];
}

export const GENERATED: RegExp = /\.gen(\.[jt]s)?$/;

export function packagesAt(place: Place, given: PluginOptions): PackageFlags[] {
  const { home, options } = projectAt(place, given);
  return eachPackage({ ...options, home }, home);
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

/** The files that a build reads, as far as the settings are sound. */
export function inputsAt(place: Place, options: PluginOptions): string[] {
  const files = [...projectAt(place, options).configs];
  try {
    for (const flags of packagesAt(place, options)) {
      files.push(resolve(flags.home!, CONFIG_FILE));
      files.push(
        ...new Loader(loadSettings(flags))
          .groups()
          .flatMap(filesOf)
          .map(({ absolute }) => absolute),
      );
    }
  } catch (fault) {
    // The build tells of it.
    reportOfFault(fault);
  }
  return [...new Set(files)].filter((path) => statsOf(path));
}

/** One build of the project, as the command does it. */
export async function compileAt(place: Place, options: PluginOptions): Promise<Report> {
  const reports: Report[] = [];
  try {
    for (const flags of packagesAt(place, options))
      reports.push(reportOf(await new Builder(loadSettings(flags)).buildProject()));
  } catch (fault) {
    reports.push(reportOfFault(fault));
  }
  return {
    errors: reports.flatMap(({ errors }) => errors),
    warnings: reports.flatMap(({ warnings }) => warnings),
  };
}
