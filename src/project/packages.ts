import { resolve } from "node:path";
import { UsageError } from "../diagnostics/errors.js";
import type { Config } from "./config.js";
import { isFolder } from "./files.js";
import { expanded } from "./patterns.js";
import { configFileIn, readConfig } from "./settings.js";

/** Flags, with the folder whose config they override. */
export interface PackageFlags extends Config {
  readonly home?: string;
}

/** The flags once for each package of a workspace, unless they name paths. */
export function eachPackage<Flags extends Config>(
  flags: Flags,
  root: string = ".",
): (Flags & PackageFlags)[] {
  const listed = flags.paths?.length ? undefined : readConfig(root).packages;
  // A pattern stands for the folders that have a config.
  const packages = listed?.flatMap((pattern) =>
    expanded([pattern], root).filter(
      (folder) => folder === pattern || configFileIn(resolve(root, folder)),
    ),
  );
  const absent = packages?.find((folder) => !isFolder(resolve(root, folder)));
  if (absent)
    throw new UsageError(
      `The config lists the package ${absent}, which does not exist. Mend "packages" there.`,
    );
  return packages?.map((folder) => ({ ...flags, home: resolve(root, folder) })) ?? [flags];
}
