import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { compile } from "../../src/codegen/compile.js";

const require = createRequire(import.meta.url);

export function writeFiles(folder, files) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
}

const asFiles = (sources) => (typeof sources === "string" ? { "ui.cticf": sources } : sources);

export function diagnosticsOf(sources, options) {
  return compile(asFiles(sources), options).diagnostics;
}

/** Such as `ui.de.cticf:2 insertion-unknown`. */
export function faultsOf(sources, options) {
  return diagnosticsOf(sources, options).map(({ file, line, code }) => `${file}:${line} ${code}`);
}

/** Compiles `ui.cticf` and loads it as Node would, with a runtime of its own at level 3 in English. */
export function load(sources, options) {
  const result = compile(asFiles(sources), { ...options, js: true });
  if (result.files.length === 0) return result;
  const folder = mkdtempSync(join(tmpdir(), "cticfc-module-"));
  try {
    const code = result.files.filter(({ path }) => path.endsWith(".js"));
    writeFiles(folder, {
      "package.json": JSON.stringify({ type: options?.module === "cjs" ? "commonjs" : "module" }),
      ...Object.fromEntries(code.map(({ path, text }) => [path, text])),
    });
    const ui = require(join(folder, `${result.catalog.modules[0].name}.gen.js`));
    const runtime = require(join(folder, "cticf.gen.js"));
    // A split translation must be loaded while its file is there.
    if (options?.split) for (const locale of runtime.locales) void runtime.loadLocale(locale);
    runtime.setColorLevel(3);
    runtime.setHyperlinks(true);
    runtime.setLocale("en");
    return { ...result, ui, runtime };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function moduleOf(sources, options) {
  return compile(asFiles(sources), options).catalog.modules[0];
}
