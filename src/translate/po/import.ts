import type { Module } from "../../catalog/model.js";
import { diagnose, type Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../diagnostics/source.js";
import { TranslatedString } from "../editing/strings.js";
import { applyEdits, type Edit } from "../edits.js";
import { baseOf, merge, sameTexts } from "../merge.js";
import { ownNotesOf } from "../notes.js";
import { errorsIn, within } from "../problems.js";
import { translationIn } from "../status.js";
import { starterFor, syncTranslation, withTranslation } from "../sync.js";
import { changesIn, type Changes, type Receipts } from "./changes.js";
import { asStored, importEdits, Refusal } from "./entry-text.js";
import { privateEdit, storedPrivate } from "./privates.js";
import type { Arrivals, PoFile } from "./read.js";

export interface Target {
  readonly locale: string;
  readonly path: string;
  /** The file's text as it was saved, if there is one. */
  readonly saved: string | undefined;
  /** What earlier files of the same author have brought. */
  readonly receipts?: Receipts | undefined;
  /** Whether those may have been someone else's. */
  readonly mayBeAnother?: boolean | undefined;
  /** Whether the PO file's texts replace those that their author has not seen. */
  readonly isForced?: boolean | undefined;
}

export interface Imported {
  readonly text: string;
  /** The strings whose translation has changed. */
  readonly count: number;
  /** The notes that are new, drafts among them, each with its string. */
  readonly notes: readonly { readonly context: string; readonly note: string }[];
  /** Whether there is anything to save. */
  readonly hasChanged: boolean;
  /** The strings that were imported before, and have changed in the file since. */
  readonly overtaken: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
  readonly receipts: Receipts;
}

/** A translation's text with the PO file's entries in it. A faulty entry leaves its string as it was. */
export function importInto(
  module: Module,
  { locale, path, saved, receipts, mayBeAnother = false, isForced = false }: Target,
  file: PoFile,
  { messages: incoming, privates }: Arrivals,
): Imported {
  const translation = translationIn(module, locale);
  let base =
    translation && saved !== undefined
      ? syncTranslation(module, translation, saved).text
      : starterFor(module, locale);
  let before = withTranslation(module, locale, path, base);
  const diagnostics: Diagnostic[] = [];
  const refuseEntry = (
    { context, span }: { context: string; span: Span },
    reason: string,
    cure: string,
  ): void => {
    diagnostics.push(
      file.at(span, diagnose("po-entry-faulty", file.path, { context, reason, cure })),
    );
  };
  const refuse = (index: number, reason: string, cure: string): void =>
    refuseEntry(incoming.get(module.messages[index]!)!, reason, cure);

  // Other strings may name these, so they come first. One may name another, so a failure gets a second turn.
  let added = 0;
  const own = privates.filter((given) => given.module === module);
  const queue = [...own];
  for (const [turn, given] of queue.entries()) {
    try {
      const stored = storedPrivate(before, given);
      if (
        file.author &&
        !isForced &&
        stored &&
        given.text.trim() === given.base &&
        stored !== given.base
      )
        continue;
      const { rivals } = merge(
        [["", stored]],
        [["", given.text.trim()]],
        baseOf([["", given.base]]),
      );
      if (file.author && !isForced && rivals.length > 0)
        throw new Refusal(
          "The file's text has changed too.",
          "Copy what you want into the file, or import with --force.",
        );
      const edit = privateEdit(before, given);
      if (!edit) continue;
      const text = applyEdits(base, [edit]);
      const next = withTranslation(before, locale, path, text);
      const known = errorsIn(before, path).map(({ message }) => message);
      const error = errorsIn(next, path).find(({ message }) => !known.includes(message));
      if (error) throw new Refusal(error.message, error.help);
      [base, before, added] = [text, next, added + 1];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (turn < own.length) queue.push(given);
      else refuseEntry(given, error.message, error.cure);
    }
  }

  const edits = new Map<number, Edit[]>();
  const merged = new Map<number, Changes>();
  const isOlder = !mayBeAnother && file.revised < (receipts?.revised ?? 0);
  before.messages.forEach((message, index) => {
    const given = incoming.get(module.messages[index]!);
    const { entry, fileText, stored } = new TranslatedString(before, message, locale);
    if (!given || !entry) return;
    if (file.author) {
      const present = {
        texts: stored,
        notes: ownNotesOf(entry, message),
        asStored: (text: string) => asStored(text, before, message),
      };
      const delivered = receipts?.strings[given.context] ?? [];
      merged.set(index, changesIn(given, present, { delivered, isOlder, mayBeAnother, isForced }));
    }
    try {
      const own = importEdits(
        before,
        message,
        entry,
        fileText,
        merged.get(index)?.arriving ?? given,
        locale,
      );
      if (own.length > 0) edits.set(index, own);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refuse(index, error.message, error.cure);
      merged.delete(index);
    }
  });

  const after = withTranslation(module, locale, path, applyEdits(base, [...edits.values()].flat()));
  const errors = errorsIn(after, path);
  const contextOf = (index: number): string => incoming.get(module.messages[index]!)!.context;
  const notes: Imported["notes"][number][] = [];
  let count = added;
  for (const index of edits.keys()) {
    const [old, now] = [before, after].map(
      (own) => new TranslatedString(own, own.messages[index]!, locale),
    ) as [TranslatedString, TranslatedString];
    if (now.entry && now.message.translations.get(locale)!.state !== "faulty") {
      const [was, is] = [old.inFile, now.inFile];
      const nameLine = ({ fileText, entry }: TranslatedString): string =>
        fileText.slice(entry!.name?.start ?? 0, entry!.name?.end ?? 0);
      if (
        !sameTexts(was.texts, is.texts) ||
        was.wording !== is.wording ||
        nameLine(old) !== nameLine(now)
      )
        count++;
      for (const note of is.notes)
        if (!was.notes.includes(note)) notes.push({ context: contextOf(index), note });
      continue;
    }
    const error = now.entry && errors.find(within(after.translations[0]!.file, now.entry));
    refuse(
      index,
      error?.message ?? "It has an error.",
      error?.help ?? "Compare its marks with the source text.",
    );
    edits.delete(index);
    merged.delete(index);
  }

  for (const [index, { rivals }] of merged) {
    const { context, span } = incoming.get(module.messages[index]!)!;
    const kept = module.classic ? "stays in the PO file" : "is now a note under it";
    if (rivals.length > 0)
      diagnostics.push(file.at(span, diagnose("po-conflict", file.path, { context, path, kept })));
  }
  const brought = [...merged].filter(([, { receipt }]) => receipt.length > 0);
  const isNewer = ([index]: [number, Changes]): boolean =>
    !isOlder || !receipts?.strings[contextOf(index)];
  return {
    text: applyEdits(base, [...edits.values()].flat()),
    count,
    notes,
    hasChanged: edits.size + added > 0,
    overtaken: [...merged].filter(([, own]) => own.isOvertaken).map(([index]) => contextOf(index)),
    diagnostics,
    receipts: {
      revised: file.revised,
      strings: Object.fromEntries(
        brought.filter(isNewer).map(([index, { receipt }]) => [contextOf(index), receipt]),
      ),
    },
  };
}
