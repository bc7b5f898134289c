import { isError, printable, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { UsageError } from "../../diagnostics/errors.js";
import { Builder, type BuildResult } from "../../project/build.js";
import type { Config } from "../../project/config.js";
import { shown } from "../../project/files.js";
import { diagnosticsForBuild } from "../../project/load.js";
import { eachPackage } from "../../project/packages.js";
import { loadSettings, type Settings } from "../../project/settings.js";
import { annotate, complain, EXIT, say, showDiagnostics } from "../output.js";
import * as ui from "../text/ui.gen.js";

export async function compileCommand(flags: Config): Promise<void> {
  await Promise.all(eachPackage(flags).map(compilePackage));
}

async function compilePackage(flags: Config): Promise<void> {
  const settings = loadSettings(flags);
  if (flags.watch && flags.check)
    throw new UsageError("--check writes nothing, so it cannot go with --watch. Leave out one.");
  if (flags.watch || (settings.watch && !settings.check))
    return compileOnEachSave({ ...flags, check: false }, settings);
  const result = await new Builder(settings).buildProject();
  if (!result.ok) process.exitCode = EXIT.faults;
  report(result, result.diagnostics, settings);
}

async function compileOnEachSave(flags: Config, initial: Settings): Promise<void> {
  const { watchProject } = await import("../watching.js");
  const builders = new WeakMap<Settings, Builder>();
  await watchProject(
    () => loadSettings(flags),
    async ({ settings, units, changed }) => {
      const builder = builders.get(settings) ?? new Builder(settings, true);
      builders.set(settings, builder);
      const result = await builder.build(units);
      // What was said of the other modules still stands above.
      const said = new Set(
        units
          .filter((unit) => !changed.includes(unit))
          .flatMap((unit) => diagnosticsForBuild(unit, settings)),
      );
      report(
        result,
        result.diagnostics.filter((diagnostic) => !said.has(diagnostic)),
        settings,
      );
    },
    () => initial.json || say(ui.watching({ paths: initial.paths.map(shown) })),
  );
}

/** With this many translated strings, loading them all takes an app tens of milliseconds. */
const LARGE_MODULE = 10_000;
const suggested = new Set<string>();

function report(result: BuildResult, news: readonly Diagnostic[], { json, split }: Settings): void {
  if (json) {
    annotate(news);
    return say(JSON.stringify(result));
  }
  showDiagnostics(news);
  const rebuilt = result.modules.filter(({ path }) =>
    result.written.some((file) => file.replace(/d\.ts$/, "js") === path),
  );
  for (const { path, strings, locales } of rebuilt) {
    say(ui.compiled({ file: printable(path), strings, locales: locales.join(", ") }));
    if (split || strings * (locales.length - 1) < LARGE_MODULE || suggested.has(path)) continue;
    suggested.add(path);
    say(ui.suggestSplit({ file: printable(path) }));
  }
  const translations = result.modules
    .filter((module) => !rebuilt.includes(module))
    .flatMap(({ path, locales }) => locales.map((tag) => path.replace(/\.gen\.\w+$/, `.${tag}$&`)))
    .filter((path) => result.written.includes(path));
  for (const path of translations) say(ui.compiledTranslation({ file: printable(path) }));
  for (const path of result.removed) say(ui.removed({ file: printable(path) }));

  if (result.ok && rebuilt.length + translations.length === 0)
    say(ui.upToDate({ modules: result.modules.length }));
  // A fault of the output folder is one line that says it all.
  const faults = result.diagnostics.filter(({ code }) => !code.startsWith("output-"));
  const errors = faults.filter(isError).length;
  const failedOnOutput = faults.length < result.diagnostics.length && errors === 0;
  if (!result.ok && !failedOnOutput)
    complain(() => ui.failed({ errors, warnings: faults.length - errors }));
}
