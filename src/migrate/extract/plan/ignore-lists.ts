// Keeps a project's linters and formatters off the generated files. ESLint and oxlint heed their header.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { applyEdits, modify, parse, type JSONPath } from "jsonc-parser";
import { lineEndOf } from "../../../diagnostics/source.js";
import { readIfPresent } from "../../../project/files.js";
import { ignoringGenerated } from "../../../project/ignore-file.js";

const GENERATED = "**/*.gen.*";

/** Edits to JSON and line files, each on top of the last. */
export class ProjectFiles {
  readonly texts: Map<string, string> = new Map();

  read(path: string): string | undefined {
    return this.texts.get(path) ?? readIfPresent(path)?.toString();
  }

  /** Adds an item to a list in a JSON file, in the file's own indentation. `first` start a list that is not there. */
  addToList(path: string, place: JSONPath, item: unknown, first: readonly unknown[] = []): void {
    const text = this.read(path) ?? "{}\n";
    const list: unknown = place.reduce((value, key) => value?.[key], parse(text));
    if (JSON.stringify(list ?? "").includes(".gen.")) return;
    const indent = /^[ \t]+/m.exec(text)?.[0] ?? "  ";
    const formattingOptions = {
      insertSpaces: indent[0] === " ",
      tabSize: indent.length,
      eol: lineEndOf(text),
    };
    const edits = Array.isArray(list)
      ? modify(text, [...place, -1], item, { formattingOptions })
      : modify(text, place, [...(list === undefined ? first : [list]), item], {
          formattingOptions,
        });
    this.texts.set(path, applyEdits(text, edits));
  }

  addToIgnoreFile(path: string, attributes?: string): void {
    const text = ignoringGenerated(this.read(path) ?? "", attributes);
    if (text !== undefined) this.texts.set(path, text);
  }
}

/** The files that a package's scripts give its formatters and linters in place of their usual ones. */
function ignorePathsOf(scripts: object | undefined): { tool: string; path: string }[] {
  const calls = Object.values(scripts ?? {})
    .join(";")
    .matchAll(/\b(prettier|oxfmt|eslint|oxlint)\b([^&|;]*)/g);
  return [...calls].flatMap(([, tool, words]) => {
    const paths = [...words!.matchAll(/--ignore-path[ =]+["']?([^\s"']+)/g)].map(
      ([, path]) => path!,
    );
    const own = paths.find((path) => !path.endsWith(".gitignore")) ?? paths[0];
    return own ? { tool: tool!, path: own } : [];
  });
}

/** False if Prettier will still check the generated files, which it must then format. */
export function ignoreGenerated(folder: string, files: ProjectFiles): boolean {
  const at = (...names: string[]): string | undefined =>
    names.map((name) => join(folder, name)).find((path) => existsSync(path));
  const manifestPath = at("package.json");
  const manifest = (manifestPath && parse(files.read(manifestPath)!)) || {};
  const uses = (tool: string): boolean => tool in { ...manifest.devDependencies, ...manifest };

  const named = ignorePathsOf(manifest.scripts);
  // A line in .gitignore would keep the files out of the repository too.
  const byGit = named.filter(({ path }) => path.endsWith(".gitignore")).map(({ tool }) => tool);
  for (const { tool, path } of named)
    if (!byGit.includes(tool)) files.addToIgnoreFile(join(folder, path));
  // oxfmt reads Prettier's list too.
  const hasFormatter =
    uses("prettier") ||
    uses("oxfmt") ||
    at(".prettierignore", ".prettierrc", ".prettierrc.json", "prettier.config.js");
  if (hasFormatter && !named.some(({ tool }) => /prettier|oxfmt/.test(tool)))
    files.addToIgnoreFile(join(folder, ".prettierignore"));
  // An ESLint that is set to an older language cannot parse the files, and so sees no header.
  if (at(".eslintignore")) files.addToIgnoreFile(at(".eslintignore")!);
  if (byGit.includes("oxfmt")) {
    const config = at(".oxfmtrc.json", ".oxfmtrc.jsonc") ?? join(folder, ".oxfmtrc.json");
    files.addToList(config, ["ignorePatterns"], GENERATED);
  }
  if (uses("xo") && !at("xo.config.js", "xo.config.ts", "xo.config.mjs")) {
    if (Array.isArray(manifest.xo))
      files.addToList(manifestPath!, ["xo"], { ignores: [GENERATED] });
    else files.addToList(manifestPath!, ["xo", "ignores"], GENERATED);
  }
  if (uses("standard")) files.addToList(manifestPath!, ["standard", "ignore"], GENERATED);
  const biome = at("biome.json", "biome.jsonc");
  const isFirstBiome = biome && /schemas\/1\.|"(ignore|include)"\s*:/.test(files.read(biome)!);
  if (biome && isFirstBiome) files.addToList(biome, ["files", "ignore"], GENERATED);
  else if (biome) files.addToList(biome, ["files", "includes"], `!${GENERATED}`, ["**"]);
  for (const [path, list] of [
    [at(".oxlintrc.json"), "ignorePatterns"],
    [at("knip.json", "knip.jsonc"), "ignore"],
  ] as const)
    if (path) files.addToList(path, [list], GENERATED);
  return !byGit.includes("prettier");
}
