import { resolve } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { compileAt, GENERATED, type PluginOptions, type Watched } from "./compile.js";

interface EsbuildMessage {
  text: string;
  location?: { file: string; line?: number; column?: number; length?: number; lineText?: string };
  notes?: { text: string }[];
}

/** The part of esbuild's interface that is used, so that the types need no esbuild. */
interface Build {
  readonly initialOptions: { readonly absWorkingDir?: string };
  onStart(callback: () => Promise<{ errors: EsbuildMessage[]; warnings: EsbuildMessage[] }>): void;
  onResolve(
    options: { filter: RegExp },
    callback: () => { watchFiles: string[]; watchDirs: string[] },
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
      let watched: Watched = { files: [], folders: [] };
      build.onStart(async () => {
        const compiled = await compileAt(
          build.initialOptions.absWorkingDir ?? process.cwd(),
          options,
        );
        watched = compiled;
        return {
          errors: compiled.errors.map(messageOf),
          warnings: compiled.warnings.map(messageOf),
        };
      });
      // With no path in the answer, esbuild resolves the import as usual.
      build.onResolve({ filter: GENERATED }, () => ({
        watchFiles: watched.files,
        watchDirs: watched.folders,
      }));
    },
  };
}
