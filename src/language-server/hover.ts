import { MarkupKind, type Hover } from "vscode-languageserver";
import { languageName } from "../catalog/locales/tags.js";
import { summaryOf } from "../catalog/queries/plain-text.js";
import { parameterList } from "../codegen/signatures.js";
import { writtenText } from "../grammar/written.js";
import { setColorLevel, setColumns } from "../runtime/core.js";
import { samplesOf } from "../translate/preview/samples.js";
import { notesFor } from "../translate/stubs.js";
import type { Found, CheckedDocument } from "./document.js";
import { holds, subjectAt } from "./occurrences.js";

/** What fits an editor's pop-up. */
const COLUMNS = 60;
const MOST_SAMPLES = 8;

function fenced(text: string, language: string): string {
  const longest = Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}

const prose = (text: string): string => text.replace(/[\\`*_[\]<>#~|&]/g, "\\$&");

function renderings(document: CheckedDocument, { message, definition }: Found): string[] {
  const { locale } = document.own;
  if (message?.translations.get(locale)?.state === "faulty") return [];
  if (!message) return [fenced(summaryOf(definition), "text")];
  setColorLevel(0);
  setColumns(COLUMNS);
  const samples = samplesOf(document.module, message, locale).slice(0, MOST_SAMPLES);
  const shown = samples.map(({ label, text }) =>
    label ? `[${label}]${text.includes("\n") ? "\n" : " "}${text}` : text,
  );
  return [fenced(shown.join("\n"), "text")];
}

function signatureOf({ definition: { exportName, parameters }, message }: Found): string {
  const name = exportName ?? `strings[${message?.index}]`;
  const list = parameterList(parameters, "d.ts").replace(/\$(?=Value|Tone|Look|Tree)/g, "");
  return fenced(`${name}(${list}): string`, "typescript");
}

export function hoverAt(document: CheckedDocument, offset: number): Hover | undefined {
  const subject = subjectAt(document, offset);
  const entry = document.entryAt(offset);
  const found =
    subject?.found ?? (entry && holds(entry, offset) ? document.stringOf(entry) : undefined);
  if (!found) return undefined;
  const parts = found.definition.faulty ? [] : [...renderings(document, found), signatureOf(found)];
  const { message, document: home } = found;
  if (message && !document.isSource)
    parts.push(
      `${languageName(home.own.locale)}:`,
      fenced(writtenText(home.text, message.entry), "cticf"),
    );
  if (message) parts.push(...notesFor(message).map(prose));
  if (parts.length === 0) return undefined;
  return { contents: { kind: MarkupKind.Markdown, value: parts.join("\n\n") } };
}
