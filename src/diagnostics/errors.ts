import { isError, type Diagnostic } from "./diagnostic.js";
import { renderDiagnostic } from "./render.js";

/** A wrong call or setting. Its message is one line that includes the cure. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** Faults in markup or in a resource file. */
export class CticfError extends Error {
  override readonly name = "CticfError";
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(
      diagnostics
        .filter(isError)
        .map((diagnostic) => renderDiagnostic(diagnostic))
        .join("\n"),
    );
    this.diagnostics = diagnostics;
  }
}

/** An action's result, or the `CticfError` that it throws. */
export function attempt<Result>(action: () => Result): Result | CticfError {
  try {
    return action();
  } catch (error) {
    if (error instanceof CticfError) return error;
    throw error;
  }
}
