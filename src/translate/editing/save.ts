import type { Module } from "../../catalog/model.js";
import { applyEdits } from "../edits.js";
import { baseOf, merge, overlaid } from "../merge.js";
import { waitingNotes } from "../notes.js";
import { Refusal } from "../po/entry-text.js";
import { errorsIn } from "../problems.js";
import { translationIn } from "../status.js";
import { starterFor, syncTranslation, withTranslation } from "../sync.js";
import type { Change, SaveResult } from "./protocol.js";
import { stringsOf, type TranslatedString } from "./strings.js";

export interface Saved extends SaveResult {
  /** The whole file, as it is to be saved. */
  readonly text: string;
}

/** A translation's file with one string changed. `saved` is its text on disk, if it is there. */
export function withChange(
  module: Module,
  { locale, path, saved }: { locale: string; path: string; saved: string | undefined },
  change: Change,
): Saved {
  const stringIn = (own: Module): TranslatedString => stringsOf([own], locale).get(change.id)!;
  const checked = (text: string): TranslatedString =>
    stringIn(withTranslation(module, locale, path, text));

  let [string, before] = [stringIn(module), saved ?? ""];
  if (!string.entry) {
    const translation = translationIn(module, locale);
    before = translation
      ? syncTranslation(module, translation, before).text
      : starterFor(module, locale);
    string = checked(before);
  }
  const { taken, rivals } = merge(string.stored, change.texts, baseOf(change.base));
  const { dropped = [], wording } = change;
  const result = (text: string, after: TranslatedString, kept: string[]): Saved => ({
    text,
    file: after.inFile,
    kept,
  });
  const withNotes = (kept: string[]): Saved => {
    const notes = [...(change.notes ?? []), ...kept];
    const text = module.classic
      ? before
      : applyEdits(before, string.noteEditsFor({ notes, dropped }));
    return result(text, checked(text), kept);
  };
  const kept = waitingNotes("Other version", rivals);
  if (taken.length === 0) return withNotes(kept);

  try {
    const notes = [...(change.notes ?? []), ...kept];
    const edits = string.editsFor(
      { texts: overlaid(string.stored, taken), wording },
      { notes, dropped },
    );
    const text = applyEdits(before, edits);
    const after = checked(text);
    const isSound =
      after.entry &&
      after.message.translations.get(locale)!.state !== "faulty" &&
      errorsIn(after.module, path).length <= errorsIn(string.module, path).length;
    if (isSound) return result(text, after, kept);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return withNotes([...waitingNotes("Draft", taken), ...kept]);
}
