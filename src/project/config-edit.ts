import { resolve } from "node:path";
import { lineEndOf } from "./encoding.js";
import { CONFIG_FILE, configFileIn, readConfig, type Config } from "./settings.js";

const SCHEMA_PATH = "./node_modules/cticfc/dist/cticf.config.schema.json";

/** The config file with these settings added before its own, which stay as they are written. */
export function configWith(settings: Config): [path: string, text: string] | undefined {
  const present = configFileIn(".")?.text;
  const own = Object.keys(readConfig("."));
  const added = Object.entries(settings).filter(
    ([key, value]) => value !== undefined && !own.includes(key),
  );
  if (added.length === 0) return undefined;
  const lines = [...(present ? [] : [["$schema", SCHEMA_PATH]]), ...added].map(
    ([key, value]) => `\n  "${key}": ${JSON.stringify(value)}`,
  );
  const opening = `{${lines.join(",")}${own.length > 0 ? "," : "\n"}`.replaceAll(
    "\n",
    lineEndOf(present ?? ""),
  );
  return [resolve(CONFIG_FILE), (present ?? "{}\n").replace("{", () => opening)];
}
