import { CodeActionKind, type CodeAction, type Range } from "vscode-languageserver";
import { fixesFor } from "../translate/fixes.js";
import { forEditor } from "./diagnostics.js";
import type { Sheet } from "./sheet.js";

/** The fixes for every diagnostic on the lines of a range. */
export function fixesIn(sheet: Sheet, range: Range): CodeAction[] {
  return sheet.diagnostics.flatMap((diagnostic) => {
    const shown = forEditor(diagnostic, sheet);
    if (shown.range.end.line < range.start.line || shown.range.start.line > range.end.line)
      return [];
    return fixesFor(diagnostic, sheet).map(([title, edits], index) => ({
      title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [shown],
      isPreferred: index === 0,
      edit: { changes: { [sheet.uri]: sheet.textEdits(edits) } },
    }));
  });
}
