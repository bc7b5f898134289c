import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Prettier from "prettier";
import type { ImportExtension } from "../codegen/runtime-files.js";
import { UsageError } from "../diagnostics/errors.js";

/** `ts` where the app's TypeScript imports `.ts` files by that name, as Node and Deno need. */
export async function detectImportExtension(out: string): Promise<ImportExtension> {
  for (let folder = out; ; folder = dirname(folder)) {
    if (existsSync(join(folder, "tsconfig.json")))
      return tsconfigExtension(join(folder, "tsconfig.json"));
    if (existsSync(join(folder, "deno.json")) || existsSync(join(folder, "deno.jsonc")))
      return "ts";
    if (folder === dirname(folder)) return "js";
  }
}

async function tsconfigExtension(path: string): Promise<ImportExtension> {
  const { parseTsconfig } = await import("get-tsconfig");
  try {
    const options = parseTsconfig(path).compilerOptions;
    return options?.allowImportingTsExtensions || options?.rewriteRelativeImportExtensions
      ? "ts"
      : "js";
  } catch {
    // The app's own build reports a broken tsconfig.
    return "js";
  }
}

/** The app's own Prettier knows its plugins and matches its checks; ours stands in. */
async function loadPrettier(): Promise<typeof Prettier> {
  let path: string;
  try {
    path = createRequire(join(process.cwd(), "package.json")).resolve("prettier");
  } catch {
    return import("prettier");
  }
  return ((await import(pathToFileURL(path).href)) as { default: typeof Prettier }).default;
}

export async function prettify(text: string, path: string): Promise<string> {
  const prettier = await loadPrettier();
  try {
    const config = await prettier.resolveConfig(path, { editorconfig: true, useCache: false });
    return await prettier.format(text, { ...config, filepath: path, insertPragma: false });
  } catch (error) {
    const reason = (error as Error).message.split("\n", 1)[0];
    throw new UsageError(`Prettier failed: ${reason}. Mend its config, or leave out --prettier.`);
  }
}
