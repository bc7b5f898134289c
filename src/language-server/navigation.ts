import { SymbolKind, type DocumentSymbol, type Location } from "vscode-languageserver";
import { headOf } from "../catalog/analysis/variants.js";
import { shorten } from "../diagnostics/diagnostic.js";
import { isBlank } from "../grammar/parse-file.js";
import { writtenText } from "../grammar/written.js";
import type { CheckedDocument } from "./document.js";
import { occurrencesOf, nameSpanOf, subjectAt, valuesIn } from "./occurrences.js";

const SUMMARY_LENGTH = 60;

/** From a reference, a value or anywhere in a translation, to the source. */
export function definitionAt(document: CheckedDocument, offset: number): Location | undefined {
  const subject = subjectAt(document, offset);
  const found = subject?.found ?? document.stringOf(document.entryAt(offset));
  if (!found) return undefined;
  const { document: home, entry } = found;
  const value = valuesIn(home, entry).find(({ text }) => text === subject?.key);
  return home.locationOf(value ?? nameSpanOf(home, entry) ?? headOf(entry));
}

export function referencesAt(
  document: CheckedDocument,
  offset: number,
  withDefinition: boolean,
): Location[] {
  const subject = subjectAt(document, offset);
  const occurrences = subject ? occurrencesOf(subject) : [];
  return occurrences
    .slice(withDefinition || subject?.key !== undefined ? 0 : 1)
    .map((occurrence) => occurrence.document.locationOf(occurrence.span));
}

export function outlineOf(document: CheckedDocument): DocumentSymbol[] {
  const entries = document.own.syntax.entries.filter((entry) => entry.name || !isBlank(entry));
  return entries.map((entry) => ({
    name: entry.name?.text ?? "(unnamed)",
    detail: shorten(writtenText(document.text, entry).split("\n", 1)[0]!, SUMMARY_LENGTH),
    kind: SymbolKind.String,
    range: document.rangeOf(entry),
    selectionRange: document.rangeOf(nameSpanOf(document, entry) ?? entry),
  }));
}
