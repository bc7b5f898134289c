import type { Range, WorkspaceEdit } from "vscode-languageserver";
import { checkModule, optionsOf } from "../catalog/analysis/module.js";
import { exportNameOf, isReserved } from "../catalog/queries/names.js";
import { UsageError } from "../diagnostics/errors.js";
import { SourceFile } from "../diagnostics/source.js";
import type { Reference } from "../grammar/ast.js";
import { nameLineLikeness } from "../grammar/outline/name-line.js";
import { readParameterKey } from "../grammar/text/insertion.js";
import { noteLines, sameWording } from "../grammar/written.js";
import { realPath } from "../project/files.js";
import { replaceCopy } from "../translate/annotate.js";
import { applyEdits, type Edit } from "../translate/edits.js";
import { asNotes, sourceLines } from "../translate/stubs.js";
import type { CheckedDocument } from "./document.js";
import {
  callsOf,
  occurrencesOf,
  passesOn,
  referencesOf,
  subjectAt,
  textsOf,
  type Subject,
} from "./occurrences.js";

interface Change extends Edit {
  readonly document: CheckedDocument;
}

export function renameableAt(document: CheckedDocument, offset: number): Range | undefined {
  const subject = subjectAt(document, offset);
  return subject && document.rangeOf(subject.span);
}

function refusalOf({ found, key }: Subject, name: string): string | undefined {
  const { document, definition } = found;
  const [unread] = document.unit.unreadable;
  if (unread)
    return `The ${unread} translation cannot be read, so it would keep the old name. Mend it first.`;
  if (key !== undefined) {
    const isTaken = name !== key && definition.parameters.some((known) => known.key === name);
    if (readParameterKey(name) !== name)
      return `"${name}" cannot name a value. Use one word, such as count.`;
    if (!definition.parameters.some((known) => known.key === key))
      return `The source has no value ${key}. Mend it here, in place of renaming it.`;
    return isTaken ? `This string already has a value ${name}. Choose another name.` : undefined;
  }
  if (/\s/.test(name) || nameLineLikeness(`@${name}`) !== "sure" || isReserved(exportNameOf(name)))
    return `"${name}" cannot name a string. Use a name such as file-not-found.`;
  const isTaken = (found.message ? document.all : [document, document.all[0]!]).some(({ own }) =>
    own.syntax.entries.some(
      (entry) => entry.name && exportNameOf(entry.name.text) === exportNameOf(name),
    ),
  );
  return isTaken && exportNameOf(name) !== definition.exportName
    ? `There is already a string @${name}. Choose another name.`
    : undefined;
}

/** Values reach a referenced string by name, so each reference must now say which is which. */
function bridges({ found }: Subject, key: string, name: string): Change[] {
  const bridge = (document: CheckedDocument, reference: Reference, text: string): Change[] => {
    const { end } = reference.renames.at(-1)?.to ?? reference.name;
    return passesOn(document, reference, key) ? [{ document, start: end, end, text }] : [];
  };
  return [
    ...textsOf(found).flatMap(({ document, entry }) =>
      referencesOf(entry).flatMap((reference) => bridge(document, reference, ` ${key}=${name}`)),
    ),
    ...callsOf(found).flatMap(({ document, reference }) =>
      bridge(document, reference, ` ${name}=${key}`),
    ),
  ];
}

/** A translation that was up to date stays so: its copy of the source changes with the source. */
function copies(source: CheckedDocument, changes: readonly Change[]): Change[] {
  const { module, text, own } = source;
  const edits = changes.filter(({ document }) => document.isSource);
  const renamed = checkModule(
    module.name,
    new SourceFile(own.file.path, applyEdits(text, edits)),
    new Map(),
    optionsOf(module),
  );
  return module.messages.flatMap((message, index) => {
    const before = sourceLines(module, message).join("\n");
    const after = sourceLines(renamed, renamed.messages[index]!);
    if (after.join("\n") === before) return [];
    return source.all.slice(1).flatMap((document) => {
      const entry = document.entryOf(message);
      const isCurrent = entry && sameWording(noteLines(entry, "copy").join("\n"), before);
      const lines = asNotes("copy", after);
      return isCurrent ? replaceCopy(entry, lines).map((edit) => ({ ...edit, document })) : [];
    });
  });
}

/** A translation may be a link to another file, which must be edited once: where it is open, or else where it lies. */
function distinctFiles(documents: readonly CheckedDocument[]): CheckedDocument[] {
  const realOf = ({ absolute }: CheckedDocument): string => realPath(absolute);
  const rank = (document: CheckedDocument): number =>
    2 * Number(document.isOpen) + Number(realOf(document) === document.absolute);
  const best = new Map(
    documents.toSorted((a, b) => rank(a) - rank(b)).map((document) => [realOf(document), document]),
  );
  return documents.filter((document) => best.get(realOf(document)) === document);
}

/** Throws a `UsageError` where the new name would break something. */
export function renameAt(
  document: CheckedDocument,
  offset: number,
  typed: string,
): WorkspaceEdit | undefined {
  const subject = subjectAt(document, offset);
  if (!subject) return undefined;
  const name = typed.trim().replace(/^@/, "").normalize();
  const refusal = refusalOf(subject, name);
  if (refusal) throw new UsageError(refusal);

  const { key } = subject;
  const changes = [
    ...occurrencesOf(subject).map(({ document, span: { start, end } }) => ({
      document,
      start,
      end,
      text: name,
    })),
    ...(key !== undefined && key !== name ? bridges(subject, key, name) : []),
  ];
  const { all } = document;
  changes.push(...copies(all[0]!, changes));
  const byFile = distinctFiles(all).map(
    (one) =>
      [
        one.uri,
        one.textEdits(changes.filter((change) => change.document.uri === one.uri)),
      ] as const,
  );
  return { changes: Object.fromEntries(byFile.filter(([, edits]) => edits.length > 0)) };
}
