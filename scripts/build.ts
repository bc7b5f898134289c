import { appendFileSync, chmodSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build, type BuildOptions, type Plugin } from "esbuild";
import manifest from "../package.json" with { type: "json" };
import { configSchema } from "../src/project/config.js";
import { buildIdModule } from "./build-id.js";
import { cldrModule } from "./cldr-tables.js";
import { writeDeclarations } from "./declarations.js";
import { licencesOf } from "./licences.js";
import { runtimeSourcesModule } from "./runtime-sources.js";

writeFileSync("src/catalog/locales/cldr.gen.ts", cldrModule());
writeFileSync("src/codegen/runtime-sources.gen.ts", runtimeSourcesModule());
writeFileSync("src/project/build-id.gen.ts", buildIdModule());
rmSync("dist", { recursive: true, force: true });

// What every run needs is bundled, since Chevrotain alone is hundreds of files. The rest is a dependency.
const shared: BuildOptions = {
  bundle: true,
  platform: "node",
  target: "node20.19",
  external: Object.keys(manifest.dependencies),
  // jsonc-parser's other build loads its parts by a require that no bundler follows.
  alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" },
  logLevel: "warning",
};

/** commander loads child_process, and with it the network modules, for a feature that is not used here. */
const lazyChildProcess: Plugin = {
  name: "lazy-child-process",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes("commander") ? { path, namespace: "lazy" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "lazy" }, () => ({
      contents: 'exports.spawn = (...args) => require("child_process").spawn(...args);',
    }));
  },
};

/** Most runs need none of these, so each is a file that is loaded on demand. */
const VENDORED = [
  "@babel/parser",
  "@babel/traverse",
  "@formatjs/icu-messageformat-parser",
  "diff",
  "enhanced-resolve",
  "get-tsconfig",
  "jsonc-parser",
  "magic-string",
  "vscode-languageserver",
  "vscode-languageserver-textdocument",
];
const vendorName = (name: string): string => `vendor/${name.replace("@", "").replace("/", "-")}`;
const fromVendor: Plugin = {
  name: "from-vendor",
  setup(bundler) {
    bundler.onResolve(
      { filter: new RegExp(`^(${VENDORED.join("|")})(/node.js)?$`) },
      ({ path }) => ({ path: path.replace("/node.js", ""), namespace: "vendor" }),
    );
    bundler.onResolve({ filter: /./, namespace: "vendor" }, ({ path }) => ({
      path,
      external: true,
    }));
    bundler.onLoad({ filter: /./, namespace: "vendor" }, ({ path }) => ({
      contents: `module.exports = require("./${vendorName(path)}.cjs");`,
    }));
  },
};
const vendor = await build({
  ...shared,
  entryPoints: Object.fromEntries(
    VENDORED.map((name) => [
      vendorName(name),
      createRequire(import.meta.url).resolve(shared.alias![name] ?? name),
    ]),
  ),
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  format: "cjs",
  minify: true,
  metafile: true,
});

const command = await build({
  ...shared,
  entryPoints: ["src/cli/main.ts"],
  outfile: "dist/command.cjs",
  format: "cjs",
  minify: true,
  write: false,
  metafile: true,
  define: { "import.meta.url": "__filename" },
  plugins: [lazyChildProcess, fromVendor],
});
// ASCII needs no decoding. esbuild escapes strings, but not regular expressions.
const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
const pages = await build({
  entryPoints: ["preview", "translate"].flatMap((page) => [
    `src/pages/${page}/main.ts`,
    `src/pages/${page}/style.css`,
  ]),
  outdir: "dist/pages",
  bundle: true,
  minify: true,
  metafile: true,
  target: "es2022",
  logLevel: "warning",
});
// A page is sent on by itself, so it carries the licences of what is in it.
for (const [path, { inputs }] of Object.entries(pages.metafile.outputs)) {
  const licences = licencesOf(Object.keys(inputs));
  if (licences) appendFileSync(path, `/*\n${licences.replace(/\r|\*\//g, "")}*/\n`);
}
writeFileSync(
  "dist/bundled-licences.txt",
  licencesOf([
    ...Object.keys({ ...command.metafile.inputs, ...vendor.metafile.inputs }),
    "node_modules/cldr-core",
  ]),
);
// A script that comes from the bytecode cache cannot call import(), so the launcher does it.
const lateImport = new RegExp(`\\bimport(?=\\("(?:${shared.external!.join("|")})"\\))`, "g");
writeFileSync(
  "dist/command.cjs",
  command.outputFiles[0]!.text.replace(/[^\0-\x7f]/g, unicodeEscape).replace(
    lateImport,
    "importPackage",
  ),
);
await build({
  ...shared,
  entryPoints: ["src/cli/launch.ts"],
  outfile: "dist/cli.cjs",
  format: "cjs",
  banner: { js: "#!/usr/bin/env node" },
});
chmodSync("dist/cli.cjs", 0o755);

const library: BuildOptions = {
  ...shared,
  entryPoints: { index: "src/library/index.ts", terminal: "src/terminal/index.ts" },
  outdir: "dist",
  // Names stay, since they show in an app's stack traces.
  minifyWhitespace: true,
  lineLimit: 200,
};
const commonJs: BuildOptions = {
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  define: { "import.meta.url": "__filename" },
};
await build({ ...library, format: "esm" });
await build({ ...library, ...commonJs });
await build({
  ...library,
  ...commonJs,
  entryPoints: { plugin: "src/plugin/index.ts" },
  minify: true,
  plugins: [fromVendor],
});
// The plugin has no state, so one copy serves both module systems.
writeFileSync(
  "dist/plugin.js",
  'import plugin from "./plugin.cjs";\nexport const { cticfc, esbuild } = plugin;\nexport default cticfc;\n',
);
writeDeclarations(["library", "terminal", "plugin"]);
writeFileSync("dist/cticf.config.schema.json", `${JSON.stringify(configSchema(), null, 2)}\n`);

const extension = await build({
  ...shared,
  entryPoints: ["editors/vscode/extension.mts"],
  outfile: "editors/vscode/dist/extension.cjs",
  external: ["vscode"],
  format: "cjs",
  minify: true,
  metafile: true,
});
writeFileSync(
  "editors/vscode/dist/bundled-licences.txt",
  licencesOf(Object.keys(extension.metafile.inputs)),
);
