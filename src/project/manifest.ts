import { join } from "node:path";
import { readIfPresent } from "./files.js";

export interface Manifest {
  readonly name?: string;
  readonly bin?: string | Readonly<Record<string, string>>;
  readonly files?: readonly string[];
  readonly [field: string]: unknown;
}

/** A folder's package.json. One that is absent or broken says nothing. */
export function manifestIn(folder: string): Manifest {
  try {
    return (
      JSON.parse(
        readIfPresent(join(folder, "package.json"))!
          .toString()
          .replace(/^\ufeff/, ""),
      ) ?? {}
    );
  } catch {
    return {};
  }
}
