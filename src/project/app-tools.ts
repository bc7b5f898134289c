import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { TsConfigJson } from "get-tsconfig";
import type * as Prettier from "prettier";
import type { ImportExtension, ModuleSystem, OutputFormat } from "../codegen/runtime-files.js";
import { UsageError } from "../diagnostics/errors.js";
import { manifestIn } from "./manifest.js";
import type { Settings } from "./settings.js";

/** The `type` of the package that a folder belongs to: "" if it names none, and nothing outside a package. */
export function packageTypeAt(inner: string): string | undefined {
  const folder = nearestWith(inner, ["package.json"]);
  return folder === undefined ? undefined : String(manifestIn(folder)["type"] ?? "");
}

export async function outputFormatOf(settings: Settings): Promise<OutputFormat> {
  const { out, js = false, split = false, shared = false, exports = "named" } = settings;
  const type = packageTypeAt(out);
  // Node finds out for itself that a .js file is an ES module, but TypeScript's tools go by the type.
  const module = settings.module ?? (type === "commonjs" || (type === "" && !js) ? "cjs" : "esm");
  if (js && module === "cjs" && type === "module")
    throw new UsageError(
      `Node would read these files as ES modules, since their package has "type": "module". Leave out --module cjs, or choose another --out.`,
    );
  const importExtension =
    settings.importExtension ?? (js ? "js" : await detectImportExtension(out, module));
  const wholeErrors = !!settings.wholeErrors;
  return { js, importExtension, module, split, shared, exports, wholeErrors };
}

/** The nearest folder, from this one up, that holds one of these files. */
export function nearestWith(folder: string, names: readonly string[]): string | undefined {
  if (names.some((name) => existsSync(join(folder, name)))) return folder;
  return folder === dirname(folder) ? undefined : nearestWith(dirname(folder), names);
}

const DENO = ["deno.json", "deno.jsonc"];

async function compilerOptionsAt(out: string): Promise<TsConfigJson.CompilerOptions | undefined> {
  const folder = nearestWith(out, ["tsconfig.json", ...DENO]);
  if (folder === undefined) return undefined;
  if (DENO.some((name) => existsSync(join(folder, name))))
    return { allowImportingTsExtensions: true };
  const { parseTsconfig } = await import("get-tsconfig");
  try {
    return parseTsconfig(join(folder, "tsconfig.json")).compilerOptions;
  } catch {
    // The app's own build reports a broken tsconfig.
    return undefined;
  }
}

/** It is worked out for each build, so that it follows a change to package.json or tsconfig.json. */
async function detectImportExtension(out: string, module: ModuleSystem): Promise<ImportExtension> {
  const options = await compilerOptionsAt(out);
  // Node and Deno run `.ts` files by that name.
  if (options?.allowImportingTsExtensions || options?.rewriteRelativeImportExtensions) return "ts";
  // Jest and ts-node find no `.js` file for a CommonJS import of TypeScript.
  return module === "cjs" && /^(commonjs|node)/i.test(options?.module ?? "commonjs")
    ? "none"
    : "js";
}

/** Node finds no file for an ES import with no extension, and TypeScript does not check generated ones. */
export async function lacksExtensions(
  { out }: Settings,
  { js, importExtension }: OutputFormat,
): Promise<boolean> {
  if (js || importExtension !== "none" || packageTypeAt(out) !== "module") return false;
  return /^node/i.test((await compilerOptionsAt(out))?.module ?? "");
}

/** The app's own Prettier knows its plugins and matches its checks; ours stands in. */
function loadPrettier(): typeof Prettier {
  const [app, own] = [join(process.cwd(), "package.json"), import.meta.url].map(createRequire);
  try {
    app!.resolve("prettier");
  } catch {
    return own!("prettier") as typeof Prettier;
  }
  return app!("prettier") as typeof Prettier;
}

export async function prettify(text: string, path: string): Promise<string> {
  const prettier = loadPrettier();
  try {
    const config = await prettier.resolveConfig(path, { editorconfig: true, useCache: false });
    return await prettier.format(text, { ...config, filepath: path, insertPragma: false });
  } catch (error) {
    const reason = (error as Error).message.split("\n", 1)[0];
    throw new UsageError(`Prettier failed: ${reason}. Mend its config, or leave out --prettier.`);
  }
}
