import { existsSync, realpathSync } from "node:fs";
import type { Range, WorkspaceEdit } from "vscode-languageserver";
import { checkModule, optionsOf } from "../catalog/module.js";
import { exportNameOf, isReserved } from "../catalog/names.js";
import { UsageError } from "../diagnostics/errors.js";
import { SourceFile } from "../diagnostics/source.js";
import type { Reference } from "../grammar/ast.js";
import { readParameterKey } from "../grammar/insertion.js";
import { nameLineLikeness } from "../grammar/name-line.js";
import { noteLines, sameWording } from "../grammar/written.js";
import { replaceCopy } from "../translate/annotate.js";
import { applyEdits, type Edit } from "../translate/edits.js";
import { asNotes, sourceLines } from "../translate/stubs.js";
import {
  callsOf,
  mentionsOf,
  passesOn,
  referencesIn,
  subjectAt,
  textsOf,
  type Subject,
} from "./mentions.js";
import type { Sheet } from "./sheet.js";

interface Change extends Edit {
  readonly sheet: Sheet;
}

export function renameableAt(sheet: Sheet, offset: number): Range | undefined {
  const subject = subjectAt(sheet, offset);
  return subject && sheet.rangeOf(subject.span);
}

function refusalOf({ found, key }: Subject, name: string): string | undefined {
  const { sheet, definition } = found;
  const [unread] = sheet.unit.unreadable;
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
  const isTaken = (found.message ? sheet.all : [sheet, sheet.all[0]!]).some(({ own }) =>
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
  const bridge = (sheet: Sheet, reference: Reference, text: string): Change[] => {
    const { end } = reference.renames.at(-1)?.to ?? reference.name;
    return passesOn(sheet, reference, key) ? [{ sheet, start: end, end, text }] : [];
  };
  return [
    ...textsOf(found).flatMap(({ sheet, entry }) =>
      referencesIn(entry).flatMap((reference) => bridge(sheet, reference, ` ${key}=${name}`)),
    ),
    ...callsOf(found).flatMap(({ sheet, reference }) =>
      bridge(sheet, reference, ` ${name}=${key}`),
    ),
  ];
}

/** A translation that was up to date stays so: its copy of the source changes with the source. */
function copies(source: Sheet, changes: readonly Change[]): Change[] {
  const { module, text, own } = source;
  const edits = changes.filter(({ sheet }) => sheet.isSource);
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
    return source.all.slice(1).flatMap((sheet) => {
      const entry = sheet.entryOf(message);
      const isCurrent = entry && sameWording(noteLines(entry, "copy").join("\n"), before);
      const lines = asNotes("copy", after);
      return isCurrent ? replaceCopy(entry, lines).map((edit) => ({ ...edit, sheet })) : [];
    });
  });
}

/** A translation may be a link to another file, which must be edited once: where it is open, or else where it lies. */
function distinctFiles(sheets: readonly Sheet[]): Sheet[] {
  const realOf = ({ absolute }: Sheet): string =>
    existsSync(absolute) ? realpathSync(absolute) : absolute;
  const rank = (sheet: Sheet): number =>
    2 * Number(sheet.isOpen) + Number(realOf(sheet) === sheet.absolute);
  const best = new Map(
    sheets.toSorted((a, b) => rank(a) - rank(b)).map((sheet) => [realOf(sheet), sheet]),
  );
  return sheets.filter((sheet) => best.get(realOf(sheet)) === sheet);
}

/** Throws a `UsageError` where the new name would break something. */
export function renameAt(sheet: Sheet, offset: number, typed: string): WorkspaceEdit | undefined {
  const subject = subjectAt(sheet, offset);
  if (!subject) return undefined;
  const name = typed.trim().replace(/^@/, "").normalize();
  const refusal = refusalOf(subject, name);
  if (refusal) throw new UsageError(refusal);

  const { key } = subject;
  const changes = [
    ...mentionsOf(subject).map(({ sheet, span: { start, end } }) => ({
      sheet,
      start,
      end,
      text: name,
    })),
    ...(key !== undefined && key !== name ? bridges(subject, key, name) : []),
  ];
  const { all } = sheet;
  changes.push(...copies(all[0]!, changes));
  const byFile = distinctFiles(all).map(
    (one) =>
      [one.uri, one.textEdits(changes.filter((change) => change.sheet.uri === one.uri))] as const,
  );
  return { changes: Object.fromEntries(byFile.filter(([, edits]) => edits.length > 0)) };
}
