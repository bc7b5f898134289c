// Which files are the program itself, and not its tests, tools or built output.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { UsageError } from "../../../diagnostics/errors.js";
import { isInside, toPosix } from "../../../project/files.js";
import { manifestIn } from "../../../project/manifest.js";
import { findCode } from "../../code/source-files.js";
import { packageOf, ships } from "../plan/manifest.js";

const TEST =
  /(?:^|\/)(?:tests?|testing|specs?|e2e|__\w+__|fixtures?|test-?(?:utils|helpers))(?:\/|\.\w+$)|[.-](?:test|spec|test-d|bench|stories)\.\w+$/;
const BESIDE_THE_PROGRAM =
  /^(?:scripts|tools|examples?|demos?|docs?|site|website|www|bench(?:marks?)?|perf)\//;
const BUILT = /^(?:dist|build|coverage|out|vendor|templates?)\//;
const TOOL_CONFIG = /^(?:[^/]+\.config(?:\.\w+)?|(?:gulp|grunt|danger)file)\.\w+$/i;

function ignoredByGit(files: readonly string[]): Set<string> {
  const { stdout } = spawnSync("git", ["check-ignore", "--stdin", "-z"], {
    input: files.join("\0"),
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  return new Set(stdout?.split("\0"));
}

/** A path that is named is taken, whatever it is called. */
export function programFiles(paths: readonly string[]): string[] {
  const roots = (paths.length > 0 ? paths : ["."]).map((path) => resolve(path));
  const all = findCode(paths);
  const ignored = ignoredByGit([...roots, ...all]);
  return all.filter((file) => {
    const root = roots.findLast((named) => isInside(file, named))!;
    const home = packageOf(file);
    const below = toPosix(relative(root, file));
    const own = isInside(home, root) ? toPosix(relative(home, file)) : "";
    const isShipped = (): boolean => !!manifestIn(home).files && ships(home, file);
    const isAside =
      BUILT.test(own) ||
      (BESIDE_THE_PROGRAM.test(below) && home !== root) ||
      ((BESIDE_THE_PROGRAM.test(own) || TOOL_CONFIG.test(own)) && !isShipped());
    return (
      below === "" || !(TEST.test(below) || isAside || (ignored.has(file) && !ignored.has(root)))
    );
  });
}

/** The files that were named, with the rest of the program. */
export function wholeProgram(paths: readonly string[], named: ReadonlySet<string>): string[] {
  try {
    return [...new Set([...(paths.length > 0 ? programFiles([]) : []), ...named])].sort();
  } catch (error) {
    // All of the code may lie where it is only read by name.
    if (error instanceof UsageError) return [...named];
    throw error;
  }
}

/** By name, the source file that each package of a workspace starts from. */
export function workspaceEntries(files: readonly string[]): Map<string, string> {
  const entries = new Map<string, string>();
  for (const home of new Set(files.map((file) => packageOf(file)))) {
    const { name } = manifestIn(home);
    const entry = ["ts", "tsx", "js"]
      .map((extension) => join(home, "src", `index.${extension}`))
      .find((path) => existsSync(path));
    if (name && entry) entries.set(name, entry);
  }
  return entries;
}
