import { CodeActionKind, type CodeAction, type Range } from "vscode-languageserver";
import { fixesFor } from "../translate/fixes.js";
import { forEditor } from "./diagnostics.js";
import type { CheckedDocument } from "./document.js";

/** The fixes for every diagnostic on the lines of a range. */
export function fixesIn(document: CheckedDocument, range: Range): CodeAction[] {
  return document.diagnostics.flatMap((diagnostic) => {
    const shown = forEditor(diagnostic, document);
    if (shown.range.end.line < range.start.line || shown.range.start.line > range.end.line)
      return [];
    return fixesFor(diagnostic, document).map(([title, edits], index) => ({
      title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [shown],
      isPreferred: index === 0,
      edit: { changes: { [document.uri]: document.textEdits(edits) } },
    }));
  });
}
