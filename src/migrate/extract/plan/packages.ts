// Decides once for each package where its strings are generated, and in what form.
import { readdirSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import type { ImportExtension } from "../../../codegen/runtime-files.js";
import { nearestWith, packageTypeAt } from "../../../project/app-tools.js";
import type { Config } from "../../../project/config.js";
import { isInside, readIfPresent, shown, statsOf, toPosix } from "../../../project/files.js";
import { manifestIn } from "../../../project/manifest.js";
import { hasRuntime } from "../../../project/output-folder.js";
import { loadSettings, readConfig } from "../../../project/settings.js";
import { isTypeScript, type CodeFile } from "../../code/source-files.js";
import { ships } from "./manifest.js";

export interface PackagePlan {
  /** What the package's config must hold. */
  readonly config: Config;
  readonly hasRuntime: boolean;
  /** Why a file could not load the output. */
  refusalOf(file: CodeFile): string | undefined;
  /** What `files` in its package.json lacks. */
  readonly unshipped: string | undefined;
}

/** TypeScript takes `import` whatever it compiles to. */
export function usesRequire({ absolute, program }: CodeFile): boolean {
  if (isTypeScript(absolute) || absolute.endsWith(".mjs")) return false;
  return (
    absolute.endsWith(".cjs") ||
    (program.node.sourceType === "script" && packageTypeAt(dirname(absolute)) !== "module")
  );
}

function commonest<Item>(items: readonly Item[]): Item | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** How the package's TypeScript names the files that it imports, if it imports any. */
function importExtensionOf(files: readonly CodeFile[]): ImportExtension | undefined {
  const specifiers = files
    .filter(({ absolute }) => isTypeScript(absolute))
    .flatMap(({ program }) =>
      program.node.body.flatMap((node) =>
        node.type === "ImportDeclaration" && node.importKind !== "type" ? node.source.value : [],
      ),
    )
    .filter((specifier) => specifier.startsWith(".") && !/\.(json|css|node)$/.test(specifier));
  return commonest(
    specifiers.map((specifier) =>
      /\.[cm]?tsx?$/.test(specifier) ? "ts" : /\.[cm]?jsx?$/.test(specifier) ? "js" : "none",
    ),
  );
}

/** The top folder that holds the most of these files, since the package ships or builds that. */
function folderFor(home: string, files: readonly CodeFile[]): string {
  const tops = files.map(({ absolute }) => relative(home, dirname(absolute)).split(sep)[0]!);
  const inner = tops.filter((top) => top && top !== "..");
  const isRootShipped = ships(home, join(home, "cticf.gen.js"));
  const choices = isRootShipped || inner.length === 0 ? tops.filter((top) => top !== "..") : inner;
  const folder = join(home, commonest(choices) ?? "");
  return listsItself(folder) ? join(folder, "generated") : folder;
}

/** Code that loads or counts the files beside it would take the generated ones for its own. */
function listsItself(folder: string): boolean {
  const names = readdirSync(folder).filter((name) => /\.[cm]?[jt]sx?$/.test(name));
  return names.some((name) => {
    const text = readIfPresent(join(folder, name))?.toString() ?? "";
    return /\b(readdir|glob)\w*\(/i.test(text) && /__dirname|import\.meta/.test(text);
  });
}

/** `changed` are the files that will import the output, and `all` the package's. */
export function planPackage(
  home: string,
  changed: readonly CodeFile[],
  all: readonly CodeFile[],
  flags: Config,
): PackagePlan {
  const saved = { ...readConfig(home), ...flags };
  const usual = loadSettings(flags, home).out;
  const isCompiled = hasRuntime(usual, "ts") || hasRuntime(usual, "js");
  const isSettled = saved.out !== undefined || isCompiled;
  const typed = changed.filter(({ absolute }) => isTypeScript(absolute));
  const isBuilt =
    typed.length > 0 &&
    (typed.length === changed.length ||
      nearestWith(dirname(typed[0]!.absolute), ["tsconfig.json"]) !== undefined);
  // JavaScript beside generated TypeScript is what the project's own build made of that.
  const js = saved.js ?? (!hasRuntime(usual, "ts") && (hasRuntime(usual, "js") || !isBuilt));
  const served = js ? changed : typed;
  const out = isSettled || served.length === 0 ? usual : folderFor(home, served);
  const type = packageTypeAt(out);
  const module =
    saved.module ??
    (js && type !== "module" && (type === "commonjs" || served.some(usesRequire))
      ? "cjs"
      : undefined);

  const refusalOf = (file: CodeFile): string | undefined => {
    if (!isInside(out, home) && manifestIn(home).name)
      return `The output folder, ${shown(out)}, is outside this package. Choose one inside with --out.`;
    if (!js && !isTypeScript(file.absolute))
      return "This is JavaScript, and could not load the TypeScript that is generated for its package. Move these texts to a TypeScript file.";
    return usesRequire(file) && module !== "cjs"
      ? "This is CommonJS, and could not load the ES module that is generated for its package. Move these texts to an ES module."
      : undefined;
  };
  const runsInPlace = served.some(({ absolute }) => ships(home, absolute));
  const near = (path: string): string => toPosix(relative(home, resolve(path))) || ".";
  return {
    config: {
      paths: flags.paths?.map(near),
      out: near(out),
      js: js || undefined,
      module,
      importExtension: js ? undefined : importExtensionOf(all),
      lenient: true,
      // Any value of untyped code may be an error. Strings that are there already must show theirs as they do.
      wholeErrors:
        (js && !isCompiled && !loadSettings(flags, home).paths.some(statsOf)) || undefined,
    },
    hasRuntime: isCompiled,
    refusalOf,
    unshipped:
      runsInPlace && !ships(home, join(out, `cticf.gen.${js ? "js" : "ts"}`))
        ? near(join(out, "*.gen.*"))
        : undefined,
  };
}
