import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const FOLDER = "dist/types";

/** Writes the types of these entry points, for `import` and for `require`. */
export function writeDeclarations(entries: readonly string[]): void {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"], {
    stdio: "inherit",
  });
  // TypeScript declares every file that the code needs, and few of those are part of a public type.
  const reached = new Set(entries.map((entry) => join(FOLDER, entry, "index.d.ts")));
  for (const path of reached)
    for (const [, specifier] of readFileSync(path, "utf8").matchAll(/"(\.[^"]*)\.js"/g))
      reached.add(join(dirname(path), `${specifier}.d.ts`));
  for (const name of readdirSync(FOLDER, { recursive: true, encoding: "utf8" }))
    if (name.endsWith(".d.ts") && !reached.has(join(FOLDER, name))) rmSync(join(FOLDER, name));
  // TypeScript tells the two kinds of declaration apart by the package that they lie in.
  cpSync(FOLDER, `${FOLDER}-cjs`, { recursive: true });
  writeFileSync(`${FOLDER}-cjs/package.json`, '{ "type": "commonjs" }\n');
}
