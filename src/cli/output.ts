import { relative } from "node:path";
import { annotationOf } from "../diagnostics/annotation.js";
import { printable, type Diagnostic } from "../diagnostics/diagnostic.js";
import { CticfError, UsageError } from "../diagnostics/errors.js";
import { renderDiagnostic } from "../diagnostics/render.js";
import { toPosix } from "../project/files.js";
import { getColorLevel, withOptions } from "./text/cticf.gen.js";
import { crashed, wrongCall } from "./text/ui.gen.js";

export const EXIT = { faults: 1, wrongCall: 2 } as const;

const prepared = new Set<NodeJS.WriteStream>();

/** Streams are costly to open, so each is touched only when there is something to write. */
export function write(name: "stdout" | "stderr", text: string): void {
  const stream = process[name];
  if (!prepared.has(stream)) {
    prepared.add(stream);
    // The reader has what it wanted, as with `| head -1`.
    stream.on("error", (error: NodeJS.ErrnoException) =>
      process.exit(error.code === "EPIPE" ? process.exitCode : EXIT.faults),
    );
  }
  stream.write(text);
}

export function say(line: string): void {
  write("stdout", `${line}\n`);
}

/** Writes to standard error, coloured for that stream. */
export function complain(render: () => string): void {
  write("stderr", `${withOptions({ stream: process.stderr }, render)}\n`);
}

export function showDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  complain(() =>
    diagnostics
      .map(
        (diagnostic) =>
          renderDiagnostic(diagnostic, getColorLevel() > 0) + (diagnostic.excerpt ? "\n" : ""),
      )
      .join("\n"),
  );
  annotate(diagnostics);
}

/** The runner reads both streams, and standard output may be a script's data. */
export function annotate(diagnostics: readonly Diagnostic[]): void {
  if (process.env["GITHUB_ACTIONS"] !== "true") return;
  const root = process.env["GITHUB_WORKSPACE"] ?? ".";
  for (const diagnostic of diagnostics)
    write("stderr", `${annotationOf(diagnostic, toPosix(relative(root, diagnostic.file)))}\n`);
}

/** Explains a failure without a stack trace, and returns its exit code. */
export function showFailure(failure: unknown): number {
  if (failure instanceof CticfError) showDiagnostics(failure.diagnostics);
  else if (failure instanceof UsageError)
    complain(() => wrongCall({ reason: printable(failure.message) }));
  else {
    const { message, stack } = failure instanceof Error ? failure : new Error(String(failure));
    complain(() => crashed({ reason: (process.env["CTICFC_DEBUG"] && stack) || message }));
  }
  return failure instanceof UsageError ? EXIT.wrongCall : EXIT.faults;
}

/** Settles on Ctrl-C or a request to stop. */
export function interrupted(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => resolve());
  });
}
