// Keeps the project's ESLint as quiet about the changed files as it was. Rules may need types, so it reads them from disk.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { lineEndOf } from "../../../diagnostics/source.js";
import { readInput, writeAll } from "../../../project/files.js";
import { manifestIn } from "../../../project/manifest.js";
import { parseCode, type CodeFile } from "../../code/source-files.js";
import { formatted } from "./formatter.js";

interface Finding {
  readonly ruleId: string | null;
  readonly line: number;
  readonly fix?: unknown;
}

/** By file. */
export type Findings = ReadonlyMap<string, readonly Finding[]>;

const WHY = "-- the text moved to a resource file";

/** Nothing, where the project has no ESLint or that does not run. */
export function lint(files: readonly string[], ...flags: string[]): Findings | undefined {
  const { devDependencies } = manifestIn(".");
  if (files.length === 0 || !JSON.stringify(devDependencies ?? {}).includes("eslint"))
    return undefined;
  try {
    const home = dirname(
      createRequire(join(process.cwd(), "package.json")).resolve("eslint/package.json"),
    );
    const { stdout } = spawnSync(
      process.execPath,
      [join(home, "bin", "eslint.js"), "--format", "json", ...flags, ...files],
      { encoding: "utf8", maxBuffer: 1 << 28 },
    );
    const results = JSON.parse(stdout) as { filePath: string; messages: Finding[] }[];
    return new Map(results.map(({ filePath, messages }) => [filePath, messages]));
  } catch {
    return undefined;
  }
}

/** The lines that start inside a template or between elements, where a comment would be text. */
function linesOfText({ program }: CodeFile): Set<number> {
  const lines = new Set<number>();
  program.traverse({
    "TemplateElement|JSXText"({ node: { loc } }) {
      for (let line = loc!.start.line + 1; line <= loc!.end.line; line++) lines.add(line);
    },
  });
  return lines;
}

function withExemptions(file: CodeFile, findings: readonly Finding[]): string {
  const inText = linesOfText(file);
  const lines = file.text.split(/(?<=\n)/).map((text, index) => {
    const rules = findings.filter(({ line }) => line === index + 1).map(({ ruleId }) => ruleId);
    if (rules.length === 0 || inText.has(index + 1)) return text;
    const comment = `// eslint-disable-next-line ${[...new Set(rules)].join(", ")} ${WHY}`;
    return /^[ \t]*/.exec(text)![0] + comment + lineEndOf(file.text) + text;
  });
  return lines.join("");
}

/**
 * Lets ESLint mend the layout, which changes no behaviour, and exempts each line that breaks a rule
 * which its file kept before. Gives the number of those findings.
 */
export async function settleLint(before: Findings): Promise<number> {
  const files = [...before.keys()];
  const written = new Map(files.map((path) => [path, readInput(path).toString()]));
  // A file that had something to mend keeps that, since it is no part of this change.
  const tidy = files.filter((file) => !before.get(file)!.some(({ fix }) => fix));
  const after = [
    ...(lint(tidy, "--fix", "--fix-type", "layout,directive") ?? []),
    ...(lint(files.filter((file) => !tidy.includes(file))) ?? []),
  ];
  const texts = new Map<string, string>();
  let count = 0;
  for (const [path, findings] of after) {
    const known = before.get(path)!.map(({ ruleId }) => ruleId);
    const added = findings.filter(({ ruleId }) => ruleId && !known.includes(ruleId));
    const file = parseCode(path);
    if ("reason" in file) continue;
    const text = withExemptions(file, added);
    if (text !== written.get(path))
      texts.set(path, await formatted(text, written.get(path), path, "."));
    count += added.length;
  }
  writeAll(texts);
  // ESLint fails while that file names a finding which is gone.
  if (existsSync("eslint-suppressions.json")) lint(files, "--prune-suppressions");
  return count;
}
