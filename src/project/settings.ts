import { resolve } from "node:path";
import { checkOptionsOf, type CheckOptions } from "../catalog/options.js";
import { UsageError } from "../diagnostics/errors.js";
import { SourceFile } from "../diagnostics/source.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { fits, SETTINGS, type Config } from "./config.js";
import { checkEncoding, decode, type Decoded } from "./encoding.js";
import { isFolder, readIfPresent, shown } from "./files.js";
import { expanded } from "./patterns.js";

export const CONFIG_FILE = "cticf.config.json";

export interface Settings extends Config {
  /** Absolute, like `out`. */
  readonly paths: readonly string[];
  readonly out: string;
  readonly checking: CheckOptions;
}

/** Spaces in place of comments and trailing commas, as tsconfig.json may have them. Every offset stays. */
export function asPlainJson(text: string): string {
  const blanking = (pattern: RegExp, within: string): string =>
    within.replace(RegExp(`"(?:[^"\\\\\n]|\\\\.)*"|${pattern.source}`, "g"), (found) =>
      found[0] === '"' ? found : found.replace(/[^\r\n]/g, " "),
    );
  return blanking(/(?<![[{,]\s*),(?=\s*[}\]])/, blanking(/\/\/.*|\/\*[^]*?\*\//, text));
}

function parseConfig(text: string): Config {
  let config: unknown;
  try {
    config = JSON.parse(asPlainJson(text));
  } catch (error) {
    const offset = /position (\d+)/.exec((error as Error).message)?.[1];
    const place = offset
      ? ` near line ${new SourceFile(CONFIG_FILE, text).locate(Number(offset)).line}`
      : "";
    throw new UsageError(`This is not valid JSON${place}. Check the quotes, commas and brackets.`);
  }
  if (typeof config !== "object" || config === null || Array.isArray(config))
    throw new UsageError('This must hold an object, as in { "out": "src" }.');
  for (const [key, value] of Object.entries(config)) {
    if (!Object.hasOwn(SETTINGS, key)) {
      const keys = Object.keys(SETTINGS).slice(1);
      throw new UsageError(
        `"${key}" is not a setting. ${didYouMean(key, keys).trim() || `Choose among ${keys.join(", ")}.`}`,
      );
    }
    const [[schema, wanted]] = SETTINGS[key as keyof Config];
    if (!fits(value, schema)) throw new UsageError(`"${key}" must be ${wanted}.`);
  }
  // Built here once, so that a fault in them is reported with the file's name.
  void checkOptionsOf(config);
  if ("encoding" in config) checkEncoding(config.encoding as string);
  return config;
}

/** A folder's config file, whatever its encoding. */
export function configFileIn(folder: string): Decoded | undefined {
  const path = resolve(folder, CONFIG_FILE);
  const bytes = readIfPresent(path);
  return bytes && decode(bytes, shown(path), "en", undefined);
}

export function readConfig(folder: string): Config {
  const saved = configFileIn(folder);
  if (!saved) return {};
  try {
    return parseConfig(saved.file.text);
  } catch (error) {
    throw error instanceof UsageError
      ? new UsageError(`${saved.file.path}: ${error.message}`)
      : error;
  }
}

/** A folder's config, overridden by the flags that were given. */
export function loadSettings(
  flags: Config & { readonly home?: string },
  folder: string = flags.home ?? ".",
): Settings {
  const given = Object.entries(flags).filter(
    ([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0),
  );
  const config: Config = { ...readConfig(folder), ...Object.fromEntries(given) };
  if (config.encoding !== undefined) checkEncoding(config.encoding);
  return {
    ...config,
    paths: [
      ...new Set(
        expanded(config.paths ?? ["resources"], folder).map((path) => resolve(folder, path)),
      ),
    ],
    out: resolve(folder, config.out ?? (isFolder(resolve(folder, "src")) ? "src" : ".")),
    checking: checkOptionsOf(config),
  };
}

/** The settings for work on translations, which covers those that do not ship yet. */
export function withEveryLocale(settings: Settings, pseudo: boolean = false): Settings {
  return { ...settings, checking: { ...settings.checking, locales: undefined, pseudo } };
}
