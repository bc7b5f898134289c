import { SymbolKind, type DocumentSymbol, type Location } from "vscode-languageserver";
import { headOf } from "../catalog/variants.js";
import { shorten } from "../diagnostics/diagnostic.js";
import { isBlank } from "../grammar/parse-file.js";
import { writtenText } from "../grammar/written.js";
import { mentionsOf, nameSpanOf, subjectAt, valuesIn } from "./mentions.js";
import type { Sheet } from "./sheet.js";

const SUMMARY_LENGTH = 60;

/** From a reference, a value or anywhere in a translation, to the source. */
export function definitionAt(sheet: Sheet, offset: number): Location | undefined {
  const subject = subjectAt(sheet, offset);
  const found = subject?.found ?? sheet.stringOf(sheet.entryAt(offset));
  if (!found) return undefined;
  const { sheet: home, entry } = found;
  const value = valuesIn(home, entry).find(({ text }) => text === subject?.key);
  return home.locationOf(value ?? nameSpanOf(home, entry) ?? headOf(entry));
}

export function referencesAt(sheet: Sheet, offset: number, withDefinition: boolean): Location[] {
  const subject = subjectAt(sheet, offset);
  const mentions = subject ? mentionsOf(subject) : [];
  return mentions
    .slice(withDefinition || subject?.key !== undefined ? 0 : 1)
    .map((mention) => mention.sheet.locationOf(mention.span));
}

export function outlineOf(sheet: Sheet): DocumentSymbol[] {
  const entries = sheet.own.syntax.entries.filter((entry) => entry.name || !isBlank(entry));
  return entries.map((entry) => ({
    name: entry.name?.text ?? "(unnamed)",
    detail: shorten(writtenText(sheet.text, entry).split("\n", 1)[0]!, SUMMARY_LENGTH),
    kind: SymbolKind.String,
    range: sheet.rangeOf(entry),
    selectionRange: sheet.rangeOf(nameSpanOf(sheet, entry) ?? entry),
  }));
}
