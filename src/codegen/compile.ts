import { posix } from "node:path";
import { checkModule } from "../catalog/analysis/module.js";
import { groupFiles } from "../catalog/grouping.js";
import type { Catalog, Module } from "../catalog/model.js";
import {
  catalogOf,
  checkOptionsOf,
  selectLocales,
  type CatalogSettings,
} from "../catalog/options.js";
import { isError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { leniently } from "../diagnostics/lenient.js";
import { SourceFile } from "../diagnostics/source.js";
import { ModulePrinter, type GeneratedModule } from "./module-files.js";
import {
  runtimeFiles,
  textOf,
  type ExportStyle,
  type ImportExtension,
  type ModuleSystem,
} from "./runtime-files.js";

export interface CompileOptions extends CatalogSettings {
  /** Gives `.gen.js` with `.gen.d.ts`, instead of `.gen.ts`. */
  readonly js?: boolean | undefined;
  /** How TypeScript modules spell their import of the runtime. The default is `js`. */
  readonly importExtension?: ImportExtension | undefined;
  /** The default is `esm`. */
  readonly module?: ModuleSystem | undefined;
  /** Writes each translation to a file of its own, which is loaded on demand. */
  readonly split?: boolean | undefined;
  /** Shares the locale, the colour level and the theme with other runtimes that have this option. */
  readonly shared?: boolean | undefined;
  /** `object` gives one default export, which loads sooner than thousands of named ones. */
  readonly exports?: ExportStyle | undefined;
  /** An error in an insertion shows as in a template literal, with its name before its message. */
  readonly wholeErrors?: boolean | undefined;
  /** Makes a faulty translated string a warning, and shows its fallback. */
  readonly lenient?: boolean | undefined;
}

export interface GeneratedFile {
  /** Under the output folder, with `/` between folders. */
  readonly path: string;
  readonly text: string;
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
  const {
    js = false,
    importExtension = "js",
    module: system = "esm",
    split = false,
    shared = false,
    exports = "named",
    wholeErrors = false,
  } = options;
  const format = { js, importExtension, module: system, split, shared, exports, wholeErrors };
  const printer = new ModulePrinter(format);
  const named = Object.entries(sources).map(([path, text]) => ({
    path,
    name: posix.normalize(`/${path.replaceAll("\\", "/")}`).slice(1),
    file: new SourceFile(path, text),
  }));

  const diagnostics: Diagnostic[] = [];
  const modules: Module[] = [];
  const generated: GeneratedModule[] = [];
  for (const group of selectLocales(groupFiles(named, checkOptions.sourceLocale), checkOptions)) {
    diagnostics.push(...group.diagnostics, ...group.warnings);
    if (!group.source || group.diagnostics.length > 0) continue;
    const translations = new Map(
      [...group.translations].map(([locale, { file }]) => [locale, file]),
    );
    const module = checkModule(group.name, group.source.file, translations, checkOptions);
    modules.push(module);
    const tolerated = options.lenient ? module.translations.map(({ file }) => file.path) : [];
    const own = leniently(module.diagnostics, tolerated);
    diagnostics.push(...own);
    if (own.some(isError)) continue;
    const sourcePath = posix.relative(posix.dirname(`/${group.name}`), `/${group.source.name}`);
    generated.push(printer.print(module, sourcePath));
  }

  const stamps = generated.map(({ stamp }) => stamp);
  const runtime = stamps.length > 0 ? runtimeFiles(stamps, [], checkOptions.theme, format) : [];
  const files = [...generated.flatMap((module) => module.files), ...runtime];
  return {
    files: files.map((file) => ({ path: file.path, text: textOf(file) })),
    diagnostics,
    catalog: catalogOf(modules, checkOptions),
  };
}
