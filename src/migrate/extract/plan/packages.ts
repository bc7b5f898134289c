// Decides once for each package where its strings are generated, and in what form.
import { dirname, join, relative, resolve, sep } from "node:path";
import type { ImportExtension } from "../../../codegen/runtime-files.js";
import { nearestWith, packageTypeAt } from "../../../project/app-tools.js";
import type { Config } from "../../../project/config.js";
import { isInside, shown, toPosix } from "../../../project/files.js";
import { manifestIn } from "../../../project/manifest.js";
import { hasRuntime } from "../../../project/output-folder.js";
import { loadSettings, readConfig } from "../../../project/settings.js";
import { isTypeScript, type CodeFile } from "../../code/source-files.js";
import { ships } from "./manifest.js";

export interface PackagePlan {
  /** What the package's config must hold. */
  readonly config: Config;
  /** Why each of these files cannot load the output. */
  readonly refused: ReadonlyMap<CodeFile, string>;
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
  return join(
    home,
    commonest(isRootShipped || inner.length === 0 ? tops.filter((top) => top !== "..") : inner) ??
      "",
  );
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
  const isSettled = saved.out !== undefined || hasRuntime(usual, "ts") || hasRuntime(usual, "js");
  const typed = changed.filter(({ absolute }) => isTypeScript(absolute));
  const isBuilt =
    typed.length > 0 &&
    (typed.length === changed.length ||
      nearestWith(dirname(typed[0]!.absolute), ["tsconfig.json"]) !== undefined);
  const js = saved.js ?? (hasRuntime(usual, "js") || (!hasRuntime(usual, "ts") && !isBuilt));
  const served = js ? changed : typed;
  const out = isSettled || served.length === 0 ? usual : folderFor(home, served);
  const type = packageTypeAt(out);
  const module =
    saved.module ??
    (js && type !== "module" && (type === "commonjs" || served.some(usesRequire))
      ? "cjs"
      : undefined);

  const reasonFor = (file: CodeFile): string | undefined => {
    if (!isInside(out, home) && manifestIn(home).name)
      return `the output folder, ${shown(out)}, is outside its package`;
    if (!served.includes(file))
      return "it is JavaScript, and could not load the TypeScript that is generated for its package";
    return usesRequire(file) && module !== "cjs"
      ? "it is CommonJS, and could not load the ES module that is generated for its package"
      : undefined;
  };
  const refused = new Map(
    changed.flatMap((file) => {
      const reason = reasonFor(file);
      return reason ? [[file, reason] as const] : [];
    }),
  );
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
    },
    refused,
    unshipped:
      runsInPlace && !ships(home, join(out, `cticf.gen.${js ? "js" : "ts"}`))
        ? near(join(out, "*.gen.*"))
        : undefined,
  };
}
