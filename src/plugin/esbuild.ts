import { resolve } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { compileAt, GENERATED, inputsAt } from "./compile.js";
import type { PluginOptions } from "./home.js";
import { Lookout } from "./lookout.js";

interface EsbuildMessage {
  text: string;
  location?: { file: string; line?: number; column?: number; length?: number; lineText?: string };
  notes?: { text: string }[];
}

interface Watches {
  watchFiles: string[];
}

/** The part of esbuild's interface that is used, so that the types need no esbuild. */
interface Build {
  readonly initialOptions: { readonly absWorkingDir?: string };
  onStart(callback: () => Promise<{ errors: EsbuildMessage[]; warnings: EsbuildMessage[] }>): void;
  onDispose(callback: () => void): void;
  onLoad(options: { filter: RegExp }, callback: () => Watches): void;
  onResolve(
    options: { filter: RegExp },
    callback: (args: { path: string }) => (Watches & { path: string; external: true }) | undefined,
  ): void;
}

export interface EsbuildPlugin {
  name: string;
  setup(build: Build): void;
}

/** esbuild counts columns in bytes, within the line that it is given. */
function messageOf(problem: Diagnostic | string): EsbuildMessage {
  if (typeof problem === "string") return { text: problem };
  const { message: text, help, line, excerpt } = problem;
  const file = resolve(problem.file);
  const place = excerpt && {
    line: line!,
    column: Buffer.byteLength(excerpt.before),
    length: Buffer.byteLength(excerpt.marked),
    lineText: excerpt.before + excerpt.marked + excerpt.after,
  };
  return { text, location: { file, ...place }, notes: [{ text: help }] };
}

/** The plugin for esbuild. */
export function esbuild(options: PluginOptions = {}): EsbuildPlugin {
  return {
    name: "cticfc",
    setup(build) {
      let watches: Watches = { watchFiles: [] };
      const root = build.initialOptions.absWorkingDir ?? process.cwd();
      const place = { root, start: root };
      const lookout = new Lookout();
      build.onDispose(lookout.close);
      let hasFailed = false;
      build.onStart(async () => {
        const files = inputsAt(place, options);
        lookout.follow(files, () => inputsAt(place, options));
        watches = { watchFiles: [...files, lookout.path] };
        const { errors, warnings } = await compileAt(place, options);
        hasFailed = errors.length > 0;
        return { errors: errors.map(messageOf), warnings: warnings.map(messageOf) };
      });
      // With no contents in the answer, esbuild reads the file as usual.
      build.onLoad({ filter: GENERATED }, () => watches);
      // After an error there may be no file to load, and that needs no error of its own.
      build.onResolve({ filter: GENERATED }, ({ path }) =>
        hasFailed ? { ...watches, path, external: true } : undefined,
      );
    },
  };
}
