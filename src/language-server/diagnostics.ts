import {
  DiagnosticSeverity,
  Range,
  type Diagnostic as EditorDiagnostic,
} from "vscode-languageserver";
import { isError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { causeOf } from "../diagnostics/reporter.js";
import type { CheckedDocument } from "./document.js";

const SOURCE = "cticfc";

function lineAt(line: number, column: number, length: number): Range {
  return Range.create(line - 1, column - 1, line - 1, column - 1 + length);
}

/** A file that could not be read has no document. */
export function forEditor(
  diagnostic: Diagnostic,
  document: CheckedDocument | undefined,
): EditorDiagnostic {
  const { code, message, help, line = 1, column = 1, excerpt, original } = diagnostic;
  const cause = causeOf(diagnostic);
  return {
    range:
      document && cause
        ? document.rangeOf(cause)
        : lineAt(line, column, excerpt?.marked.length ?? 0),
    severity: isError(diagnostic) ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code,
    source: SOURCE,
    message: `${message} ${help}`,
    ...(document &&
      original && {
        relatedInformation: [
          {
            location: { uri: document.all[0]!.uri, range: lineAt(original.line, 1, 0) },
            message: `The source: ${original.text}`,
          },
        ],
      }),
  };
}

/** What keeps a file from being checked at all. */
export function faultAt(message: string): EditorDiagnostic {
  const line = Number(/cticf\.config\.json: .* near line (\d+)/.exec(message)?.[1] ?? 1);
  return { range: lineAt(line, 1, 0), severity: DiagnosticSeverity.Error, source: SOURCE, message };
}
