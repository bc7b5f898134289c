import { resolve } from "node:path";
import { UsageError } from "../diagnostics/errors.js";
import type { Config } from "./config.js";
import { isFolder } from "./files.js";
import { readConfig } from "./settings.js";

/** Flags, with the folder whose config they override. */
export interface PackageFlags extends Config {
  readonly home?: string;
}

/** The flags once for each package of a workspace, unless they name paths. */
export function eachPackage<Flags extends Config>(
  flags: Flags,
  root: string = ".",
): (Flags & PackageFlags)[] {
  const packages = flags.paths?.length ? undefined : readConfig(root).packages;
  const absent = packages?.find((folder) => !isFolder(resolve(root, folder)));
  if (absent)
    throw new UsageError(
      `The config lists the package ${absent}, which does not exist. Mend "packages" there.`,
    );
  return packages?.map((folder) => ({ ...flags, home: resolve(root, folder) })) ?? [flags];
}
