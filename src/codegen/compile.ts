import { posix } from "node:path";
import { groupFiles } from "../catalog/grouping.js";
import type { Catalog, Module } from "../catalog/model.js";
import { checkModule } from "../catalog/module.js";
import {
  catalogOf,
  checkOptionsOf,
  selectLocales,
  type CatalogSettings,
} from "../catalog/options.js";
import { isError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { SourceFile } from "../diagnostics/source.js";
import { moduleFiles } from "./module-files.js";
import { runtimeFiles, type GeneratedFile, type ImportExtension } from "./runtime-files.js";

export interface CompileOptions extends CatalogSettings {
  /** Gives `.gen.js` with `.gen.d.ts`, instead of `.gen.ts`. */
  readonly js?: boolean | undefined;
  /** How TypeScript modules spell their import of the runtime. The default is `js`. */
  readonly importExtension?: ImportExtension | undefined;
}

export interface CompileResult {
  /** The modules that have no errors, and the runtime that they need. */
  readonly files: readonly GeneratedFile[];
  readonly diagnostics: readonly Diagnostic[];
  readonly catalog: Catalog;
}

/** Compiles texts, keyed by their paths under the resource folder. It reads and writes no file. */
export function compile(
  sources: Readonly<Record<string, string>>,
  options: CompileOptions = {},
): CompileResult {
  const checkOptions = checkOptionsOf(options);
  const format = { js: options.js ?? false, importExtension: options.importExtension ?? "js" };
  const named = Object.entries(sources).map(([path, text]) => ({
    path,
    name: posix.normalize(`/${path.replaceAll("\\", "/")}`).slice(1),
    file: new SourceFile(path, text),
  }));

  const diagnostics: Diagnostic[] = [];
  const modules: Module[] = [];
  const generated: ReturnType<typeof moduleFiles>[] = [];
  for (const group of selectLocales(groupFiles(named, checkOptions.sourceLocale), checkOptions)) {
    diagnostics.push(...group.diagnostics, ...group.warnings);
    if (!group.source || group.diagnostics.length > 0) continue;
    const translations = new Map(
      [...group.translations].map(([locale, { file }]) => [locale, file]),
    );
    const module = checkModule(group.name, group.source.file, translations, checkOptions);
    modules.push(module);
    diagnostics.push(...module.diagnostics);
    if (module.diagnostics.some(isError)) continue;
    generated.push(
      moduleFiles(
        module,
        posix.relative(posix.dirname(`/${group.name}`), `/${group.source.name}`),
        format,
      ),
    );
  }

  const runtime =
    generated.length > 0
      ? runtimeFiles(
          generated.map(({ stamp }) => stamp),
          [],
          format,
        )
      : [];
  return {
    files: [...generated.flatMap(({ files }) => files), ...runtime],
    diagnostics,
    catalog: catalogOf(modules, checkOptions),
  };
}
