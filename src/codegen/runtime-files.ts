import { relativesOf } from "../catalog/locales/fallbacks.js";
import type { Theme } from "../style/theme.js";
import { styleTableOf } from "../template/style-tables.js";
import { COMMANDER_MODULE } from "./commander-words.js";
import { headerOf, type Stamp } from "./header.js";
import { intlTables } from "./intl-tables.js";
import { RUNTIME_SOURCES } from "./runtime-sources.gen.js";
import { quote } from "./syntax.js";

export interface GeneratedFile {
  /** Under the output folder, with `/` between folders. */
  readonly path: string;
  /** Its text, less the line feed between each two. */
  readonly sections: readonly string[];
}

export type ImportExtension = "js" | "ts" | "none";
export type ModuleSystem = "esm" | "cjs";

export type ExportStyle = "named" | "object";

export interface OutputFormat {
  /** `.gen.js` with `.gen.d.ts`, instead of `.gen.ts`. */
  readonly js: boolean;
  readonly importExtension: ImportExtension;
  readonly module: ModuleSystem;
  readonly split: boolean;
  readonly shared: boolean;
  readonly exports: ExportStyle;
  readonly wholeErrors: boolean;
}

/** The parts of the runtime that an app gets only if a string needs them. */
export const OPTIONAL_PARTS: readonly string[] = ["intl", "layout"];

export function textOf({ sections }: GeneratedFile): string {
  return sections.join("\n");
}

export function runtimeName(part: string): string {
  return part === "core" ? "cticf.gen" : `cticf-${part}.gen`;
}

/** TypeScript keeps `import` and `export` whatever its module system is. */
export function writesCommonJs({ js, module }: OutputFormat): boolean {
  return js && module === "cjs";
}

export function importSuffix({ js, importExtension }: OutputFormat): string {
  return js ? ".js" : importExtension === "none" ? "" : `.${importExtension}`;
}

const SHARED = 'globalThis[Symbol.for("cticfc.settings")]';
const SHARED_SETTINGS = `(${SHARED} = ${SHARED} ?? {})`;

const list = (items: Iterable<string>, between: string = ", "): string =>
  [...items].map(quote).join(between);

/** The code of each constant and type that the runtime's source leaves open, by name. */
function coreData(
  locales: readonly string[],
  theme: Theme,
  { shared }: OutputFormat,
): Record<string, string> {
  return {
    locales: `[${list(locales)}]`,
    themes: `[${list(["default", ...theme.variants.keys()])}]`,
    RELATIVES: JSON.stringify(relativesOf(locales)),
    LOOKS: JSON.stringify(styleTableOf(theme)),
    Look: list(theme.dynamicStyleNames, " | "),
    StyleName: list(theme.styleNames, " | "),
    settings: shared ? SHARED_SETTINGS : "{}",
  };
}

const OPEN_DATA =
  /^((?:export (?:declare )?(?:const|type) |exports\.)(\w+)(?:: \w+(?:<.*>)?)?(?: = |: readonly ))(?:\{\}|\["\w+"\]|string)(?=;| as const)/gm;

/** A part's code, as it must be beside modules of this format. */
function fitted(code: string, format: OutputFormat): string {
  const suffix = importSuffix(format);
  const linked = code
    .replace(/"\.\/(core|layout)\.js"/g, (_, part: string) => `"./${runtimeName(part)}${suffix}"`)
    .replace(`"./${COMMANDER_MODULE}.js"`, `"./${COMMANDER_MODULE}.gen${suffix}"`);
  const own =
    format.exports === "object" ? linked.replace("import * as words", "import words") : linked;
  if (!format.wholeErrors) return own;
  // A template literal takes any value, and so must a string where JavaScript is type-checked.
  return own
    .replace(/(?<=^const stringOf = ).*/m, "String;")
    .replace(/(?<=^export type Value =)[^]*?\};$/m, " unknown;");
}

/** The runtime for an output folder whose modules have these stamps. */
export function runtimeFiles(
  stamps: readonly Stamp[],
  folders: readonly string[],
  theme: Theme,
  format: OutputFormat,
): GeneratedFile[] {
  const all = (key: "parts" | "locales" | "formats"): string[] =>
    [...new Set(stamps.flatMap((stamp) => stamp[key] ?? []))].sort();
  const locales = [...new Set([stamps[0]?.locales?.[0] ?? "en", ...all("locales")])];
  const needed = all("parts").filter((part) => OPTIONAL_PARTS.includes(part));
  const hasCommander = stamps.some(({ source }) => source?.includes(`${COMMANDER_MODULE}.`));
  const parts = [...new Set(["core", ...needed, ...(hasCommander ? ["layout", "commander"] : [])])];
  const data = { ...coreData(locales, theme, format), ...intlTables(locales, all("formats")) };

  return parts.flatMap((part) =>
    (format.js ? ([format.module, "d.ts"] as const) : (["ts"] as const)).map((dialect) => {
      const sources = RUNTIME_SOURCES[part === "core" && theme.symbols ? "coreWithDrawing" : part]!;
      const code = fitted(sources[dialect], format).replace(
        OPEN_DATA,
        (whole, start: string, name: string) => (data[name] ? start + data[name] : whole),
      );
      const header = headerOf(part === "core" && folders.length > 0 ? { folders } : {});
      return {
        path: `${runtimeName(part)}.${dialect === format.module ? "js" : dialect}`,
        sections: [header, code],
      };
    }),
  );
}
