import { readdirSync, readFileSync } from "node:fs";

/** The licence of each package in a bundle, which must travel with its code. */
export function licencesOf(bundledFiles: readonly string[]): string {
  const folders = bundledFiles.flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  );
  const sections = [...new Set(folders)].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file.`);
    return `${folder.replace(/^.*node_modules\//, "")}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
  });
  return sections.join(`\n${"-".repeat(80)}\n`);
}
