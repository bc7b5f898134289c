import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";

/** A digest of all that the compiler is made from. Unlike the version, it changes with every edit. */
export function buildIdModule(): string {
  const sources = readdirSync("src", { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".ts") && !path.endsWith("build-id.gen.ts"))
    .sort();
  const hash = createHash("sha256");
  for (const path of ["package.json", ...sources.map((own) => `src/${own}`), "package-lock.json"])
    hash.update(readFileSync(path));
  return `// The build writes this.\nexport const BUILD_ID = "${hash.digest("hex")}";\n`;
}
