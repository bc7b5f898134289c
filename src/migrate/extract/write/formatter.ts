// Runs the formatter that a project has installed.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type * as Prettier from "prettier";
import { nearestWith } from "../../../project/app-tools.js";
import { manifestIn } from "../../../project/manifest.js";

type Format = (text: string, path: string) => Promise<string | undefined>;

function byCommand(name: string, argumentsFor: (path: string) => string[]): Format {
  return async (text, path) => {
    const folder = nearestWith(dirname(path), [join("node_modules", ".bin", name)]);
    const result =
      folder &&
      spawnSync(join(folder, "node_modules", ".bin", name), argumentsFor(path), {
        input: text,
        encoding: "utf8",
      });
    return result && result.status === 0 && result.stdout ? result.stdout : undefined;
  };
}

const byPrettier: Format = async (text, path) => {
  try {
    const prettier = createRequire(path)("prettier") as typeof Prettier;
    const { ignored } = await prettier.getFileInfo(path, { ignorePath: ".prettierignore" });
    return ignored
      ? undefined
      : await prettier.format(text, {
          ...(await prettier.resolveConfig(path, { editorconfig: true })),
          filepath: path,
        });
  } catch {
    return undefined;
  }
};

function formattersOf(home: string): Format[] {
  const manifests = [home, process.cwd()].map(manifestIn);
  const tools = Object.assign(
    {},
    ...manifests,
    ...manifests.map(({ devDependencies }) => devDependencies),
  ) as object;
  const hasConfig = [
    ".prettierrc",
    ".prettierrc.json",
    ".prettierrc.js",
    "prettier.config.js",
  ].some((name) => existsSync(name));
  return [
    ...("oxfmt" in tools ? [byCommand("oxfmt", (path) => ["--stdin-filepath", path])] : []),
    ...("@biomejs/biome" in tools
      ? [byCommand("biome", (path) => ["format", `--stdin-file-path=${path}`])]
      : []),
    ...("prettier" in tools || hasConfig ? [byPrettier] : []),
  ];
}

/** A file that was not formatted before stays as it is, since the change would drown in the rest. */
export async function formatted(
  text: string,
  old: string | undefined,
  path: string,
  home: string,
): Promise<string> {
  for (const format of formattersOf(home))
    if (old === undefined || (await format(old, path)) === old)
      return (await format(text, path)) ?? text;
  return text;
}
