import { relative, resolve } from "node:path";
import { lineEndOf } from "../diagnostics/source.js";
import type { Config } from "./config.js";
import { toPosix } from "./files.js";
import { expanded } from "./patterns.js";
import { asPlainJson, CONFIG_FILE, configFileIn, readConfig } from "./settings.js";

const SCHEMA_PATH = "node_modules/cticfc/dist/cticf.config.schema.json";

const json = (value: unknown): string => JSON.stringify(value).replaceAll('","', '", "');

const inserted = (text: string, at: number, more: string): string =>
  text.slice(0, at) + more + text.slice(at);

/** A folder's config file with these settings added before its own, which stay as they are written. */
export function configWith(
  settings: Config,
  folder: string = ".",
): [path: string, text: string] | undefined {
  const saved = readConfig(folder);
  const own = Object.keys(saved);
  const before = configFileIn(folder)?.text;
  // The list of a workspace's packages grows as each gets strings.
  const listed = saved.packages && expanded(saved.packages, folder);
  const more = (listed && settings.packages?.filter((own) => !listed.includes(own))) ?? [];
  const list = /"packages"\s*:\s*\[(?:\s*,?\s*"(?:[^"\\]|\\.)*")*/.exec(asPlainJson(before ?? ""));
  const present =
    list && more.length > 0
      ? inserted(before!, list.index + list[0].length, `, ${json(more).slice(1, -1)}`)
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
  const opening = `${lines.join(",")}${own.length > 0 ? "," : "\n"}`.replaceAll(
    "\n",
    lineEndOf(present ?? ""),
  );
  const text = present ?? "{}\n";
  return [path, inserted(text, asPlainJson(text).indexOf("{") + 1, opening)];
}
