import { readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { CLI, ROOT } from "./project.js";

export { blocksOf } from "./blocks.js";

export const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** A process's output as a page shows it. */
export const printed = ({ stdout, stderr }) =>
  `${stripVTControlCharacters(stdout + stderr)
    .replace(/ +$/gm, "")
    .trimEnd()}\n`;

/** Runs a page's commands with the checkout's programs, so that nothing is installed. */
export function inShell(app, commands) {
  const prelude = 'set -e; cticfc() { "$NODE" "$CLI" "$@"; }; npx() { "$@"; }; exec 2>&1';
  const PATH = join(ROOT, "node_modules/.bin") + delimiter + process.env.PATH;
  return app.exec("bash", ["--norc", "-c", `${prelude}\n${commands}`], {
    env: { PATH, CLI, NODE: process.execPath, COLUMNS: "80" },
  });
}
