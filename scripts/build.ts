import { execFileSync } from "node:child_process";
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { build, type BuildOptions } from "esbuild";
import manifest from "../package.json" with { type: "json" };
import { runtimeSourcesModule } from "./runtime-sources.js";
import { wideTableSource } from "./wide-table.js";

writeFileSync("src/runtime/wide.ts", wideTableSource());
writeFileSync("src/codegen/runtime-sources.gen.ts", runtimeSourcesModule());
rmSync("dist", { recursive: true, force: true });

// What every run needs is bundled, since Chevrotain alone is hundreds of files. The rest is a dependency.
const shared: BuildOptions = {
  bundle: true,
  platform: "node",
  target: "node20.19",
  external: Object.keys(manifest.dependencies),
  logLevel: "warning",
};

await build({
  ...shared,
  entryPoints: ["src/cli/main.ts"],
  outfile: "dist/cli.cjs",
  format: "cjs",
  define: { "import.meta.url": "__filename" },
  banner: { js: "#!/usr/bin/env node" },
});
chmodSync("dist/cli.cjs", 0o755);

await build({
  ...shared,
  entryPoints: { index: "src/library/index.ts", terminal: "src/terminal/index.ts" },
  outdir: "dist",
  format: "esm",
});
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"], {
  stdio: "inherit",
});
