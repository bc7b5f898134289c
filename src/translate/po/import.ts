import type { Module } from "../../catalog/model.js";
import { diagnose, type Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../diagnostics/source.js";
import { applyEdits, type Edit } from "../edits.js";
import { errorsIn, within } from "../problems.js";
import { translationIn } from "../status.js";
import { starterFor, syncTranslation, withTranslation } from "../sync.js";
import { importEdit, Refusal } from "./entry-text.js";
import { privateEdit } from "./privates.js";
import type { Arrivals, PoFile } from "./read.js";

export interface Target {
  readonly locale: string;
  readonly path: string;
  /** The file's text as it was saved, if there is one. */
  readonly saved: string | undefined;
}

export interface Imported {
  readonly text: string;
  readonly count: number;
  readonly diagnostics: readonly Diagnostic[];
}

/** A translation's text with the PO file's entries in it. A faulty entry leaves its string as it was. */
export function importInto(
  module: Module,
  { locale, path, saved }: Target,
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

  const edits = new Map<number, Edit>();
  before.messages.forEach((message, index) => {
    const given = incoming.get(module.messages[index]!);
    const entry = message.translations.get(locale)?.entry;
    try {
      const edit =
        given &&
        entry &&
        importEdit(before, message, entry, before.translations[0]!.file.text, given, locale);
      if (edit) edits.set(index, edit);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refuse(index, error.message, error.cure);
    }
  });

  const after = withTranslation(module, locale, path, applyEdits(base, [...edits.values()]));
  const errors = errorsIn(after, path);
  for (const index of edits.keys()) {
    const { state, entry } = after.messages[index]!.translations.get(locale)!;
    if (state !== "faulty" && entry) continue;
    const error = entry && errors.find(within(after.translations[0]!.file, entry));
    refuse(
      index,
      error?.message ?? "It has an error.",
      error?.help ?? "Compare its marks with the source text.",
    );
    edits.delete(index);
  }
  return { text: applyEdits(base, [...edits.values()]), count: edits.size + added, diagnostics };
}
