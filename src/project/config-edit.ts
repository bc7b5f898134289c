import { relative, resolve } from "node:path";
import { lineEndOf } from "../diagnostics/source.js";
import type { Config } from "./config.js";
import { toPosix } from "./files.js";
import { CONFIG_FILE, configFileIn, readConfig } from "./settings.js";

const SCHEMA_PATH = "node_modules/cticfc/dist/cticf.config.schema.json";

const json = (value: unknown): string => JSON.stringify(value).replaceAll('","', '", "');

/** A folder's config file with these settings added before its own, which stay as they are written. */
export function configWith(
  settings: Config,
  folder: string = ".",
): [path: string, text: string] | undefined {
  const saved = readConfig(folder);
  const own = Object.keys(saved);
  const before = configFileIn(folder)?.text;
  // The list of a workspace's packages grows as each gets strings.
  const packages = saved.packages &&
    settings.packages && [...new Set([...saved.packages, ...settings.packages])];
  const present =
    packages && packages.length > saved.packages.length
      ? before!.replace(/(?<="packages"\s*:\s*)\[[^\]]*\]/, () => json(packages))
      : before;
  const added = Object.entries(settings).filter(
    ([key, value]) => value !== undefined && !own.includes(key),
  );
  const path = resolve(folder, CONFIG_FILE);
  if (added.length === 0) return present === before ? undefined : [path, present!];
  const schema = toPosix(relative(folder, SCHEMA_PATH)).replace(/^(?!\.)/, "./");
  const lines = [...(present ? [] : [["$schema", schema]]), ...added].map(
    ([key, value]) => `\n  "${key}": ${json(value)}`,
  );
  const opening = `{${lines.join(",")}${own.length > 0 ? "," : "\n"}`.replaceAll(
    "\n",
    lineEndOf(present ?? ""),
  );
  return [path, (present ?? "{}\n").replace("{", () => opening)];
}
