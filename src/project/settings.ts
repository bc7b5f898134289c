import { resolve } from "node:path";
import { checkOptionsOf, type CheckOptions } from "../catalog/options.js";
import type { CompileOptions } from "../codegen/compile.js";
import { UsageError } from "../diagnostics/errors.js";
import { SourceFile } from "../diagnostics/source.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { Theme } from "../style/theme.js";
import { checkEncoding, decode } from "./encoding.js";
import { isFolder, readIfPresent } from "./files.js";

export const CONFIG_FILE = "cticf.config.json";

/** What the config file and the command line can both say. */
export interface Config extends CompileOptions {
  readonly paths?: readonly string[] | undefined;
  readonly out?: string | undefined;
  readonly watch?: boolean | undefined;
  readonly check?: boolean | undefined;
  readonly strict?: boolean | undefined;
  readonly prettier?: boolean | undefined;
  readonly json?: boolean | undefined;
  readonly encoding?: string | undefined;
}

export interface Settings extends Config {
  /** Absolute, like `out`. */
  readonly paths: readonly string[];
  readonly out: string;
  readonly checking: CheckOptions;
}

type Shape = readonly [description: string, fits: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === "string" && value !== "";
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const FLAG: Shape = ["true or false", (value) => typeof value === "boolean"];
const TEXT: Shape = ["a text in quotes", isText];
const LIST: Shape = [
  'a list of texts, as in ["a", "b"]',
  (value) => Array.isArray(value) && value.length > 0 && value.every(isText),
];
const NAMES: Shape = [
  'an object of texts, as in { "brand": "#ff8800" }',
  (value) => isRecord(value) && Object.values(value).every(isText),
];

const SHAPES: Readonly<Record<keyof Config | "$schema", Shape>> = {
  $schema: TEXT,
  paths: LIST,
  out: TEXT,
  watch: FLAG,
  check: FLAG,
  strict: FLAG,
  js: FLAG,
  classic: FLAG,
  prettier: FLAG,
  json: FLAG,
  pseudo: FLAG,
  encoding: TEXT,
  sourceLocale: TEXT,
  locales: LIST,
  importExtension: [
    '"js", "ts" or "none"',
    (value) => ["js", "ts", "none"].includes(value as string),
  ],
  styles: NAMES,
  colors: NAMES,
  themes: [
    'an object of themes, as in { "light": { "styles": { "accent": "blue" } } }',
    (value) =>
      isRecord(value) &&
      Object.values(value).every(
        (theme) =>
          isRecord(theme) &&
          Object.entries(theme).every(
            ([key, names]) => /^(styles|colors)$/.test(key) && NAMES[1](names),
          ),
      ),
  ],
  module: ['"esm" or "cjs"', (value) => value === "esm" || value === "cjs"],
  split: FLAG,
  shared: FLAG,
};

function parseConfig(text: string): Config {
  let config: unknown;
  try {
    config = JSON.parse(text);
  } catch (error) {
    const offset = /position (\d+)/.exec((error as Error).message)?.[1];
    const place = offset
      ? ` near line ${new SourceFile(CONFIG_FILE, text).locate(Number(offset)).line}`
      : "";
    throw new UsageError(`This is not valid JSON${place}. Check the quotes, commas and brackets.`);
  }
  if (!isRecord(config)) throw new UsageError('This must hold an object, as in { "out": "src" }.');
  for (const [key, value] of Object.entries(config)) {
    if (!Object.hasOwn(SHAPES, key)) {
      const keys = Object.keys(SHAPES).slice(1);
      throw new UsageError(
        `"${key}" is not a setting. ${didYouMean(key, keys).trim() || `Choose among ${keys.join(", ")}.`}`,
      );
    }
    const [description, fits] = SHAPES[key as keyof Config];
    if (!fits(value)) throw new UsageError(`"${key}" must be ${description}.`);
  }
  // Built here once, so that a fault in them is reported with the file's name.
  void new Theme(config);
  return config;
}

function readConfig(): Config {
  const bytes = readIfPresent(CONFIG_FILE);
  if (!bytes) return {};
  try {
    return parseConfig(decode(bytes, CONFIG_FILE, "en", undefined).file.text);
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(`${CONFIG_FILE}: ${error.message}`) : error;
  }
}

/** The working folder's config, overridden by the flags that were given. */
export function loadSettings(flags: Config): Settings {
  const given = Object.entries(flags).filter(
    ([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0),
  );
  const config: Config = { ...readConfig(), ...Object.fromEntries(given) };
  if (config.encoding !== undefined) checkEncoding(config.encoding);
  return {
    ...config,
    paths: [...new Set((config.paths ?? ["resources"]).map((path) => resolve(path)))],
    out: resolve(config.out ?? (isFolder("src") ? "src" : ".")),
    checking: checkOptionsOf(config),
  };
}
