import { relativesOf } from "../catalog/kinship.js";
import { headerOf, type Stamp } from "./header.js";
import { RUNTIME_SOURCES } from "./runtime-sources.gen.js";
import { quote } from "./syntax.js";

export interface GeneratedFile {
  /** Under the output folder, with `/` between folders. */
  readonly path: string;
  readonly text: string;
}

export type ImportExtension = "js" | "ts" | "none";

export interface OutputFormat {
  /** `.gen.js` with `.gen.d.ts`, instead of `.gen.ts`. */
  readonly js: boolean;
  readonly importExtension: ImportExtension;
}

/** The parts that each part imports. */
const REQUIRES: Readonly<Record<string, readonly string[]>> = {
  layout: ["breaks", "pen", "width", "wide"],
};

export function runtimeName(part: string): string {
  return part === "core" ? "cticf.gen" : `cticf-${part}.gen`;
}

export function importSuffix({ js, importExtension }: OutputFormat): string {
  return js ? ".js" : importExtension === "none" ? "" : `.${importExtension}`;
}

/** The runtime for an output folder whose modules have these stamps. */
export function runtimeFiles(
  stamps: readonly Stamp[],
  folders: readonly string[],
  format: OutputFormat,
): GeneratedFile[] {
  const parts = new Set([
    "core",
    ...stamps.flatMap(({ parts: used = [] }) =>
      used.flatMap((part) => [part, ...(REQUIRES[part] ?? [])]),
    ),
  ]);
  const sourceLocale = stamps[0]?.locales?.[0] ?? "en";
  const locales = new Set([sourceLocale, ...stamps.flatMap((stamp) => stamp.locales ?? []).sort()]);

  return Object.entries(RUNTIME_SOURCES)
    .filter(([part]) => parts.has(part))
    .sort(([a], [b]) => Number(b === "core") - Number(a === "core"))
    .flatMap(([part, sources]) =>
      (format.js ? (["js", "d.ts"] as const) : (["ts"] as const)).map((extension) => {
        const code = sources[extension]
          .replace(
            / from "\.\/(\w+)\.js"/g,
            (_, imported: string) => ` from "./${runtimeName(imported)}${importSuffix(format)}"`,
          )
          .replace(
            /(const locales\b[^[]*)\["en"\]/,
            (_, declaration: string) => `${declaration}[${[...locales].map(quote).join(", ")}]`,
          )
          .replace(
            /(const RELATIVES\b[^=]*= )\{\}/,
            (_, start: string) => start + JSON.stringify(relativesOf([...locales])),
          );
        const header = headerOf(part === "core" && folders.length > 0 ? { folders } : {});
        return { path: `${runtimeName(part)}.${extension}`, text: `${header}\n${code}` };
      }),
    );
}
