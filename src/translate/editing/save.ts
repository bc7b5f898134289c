import type { Module } from "../../catalog/model.js";
import { UsageError } from "../../diagnostics/errors.js";
import { applyEdits } from "../edits.js";
import { Refusal } from "../po/entry-text.js";
import { errorsIn } from "../problems.js";
import { translationIn } from "../status.js";
import { starterFor, syncTranslation, withTranslation } from "../sync.js";
import type { Change, SaveResult } from "./protocol.js";
import { sameTexts, stringsOf, TranslatedString } from "./strings.js";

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

  let [string, base] = [stringIn(module), saved ?? ""];
  if (!string.entry) {
    const translation = translationIn(module, locale);
    base = translation
      ? syncTranslation(module, translation, base).text
      : starterFor(module, locale);
    string = checked(base);
  }
  const { stored } = string;
  const asDraft = (outcome: "draft" | "conflict"): Saved => {
    if (module.classic && outcome === "draft")
      throw new UsageError("A classic file has no place for a draft. Mend the mistake.");
    const edits = module.classic ? [] : string.draftEditsFor(change.texts);
    return { outcome, stored, text: applyEdits(base, edits) };
  };
  if (!sameTexts(stored, change.base) && !sameTexts(stored, change.texts))
    return asDraft("conflict");

  try {
    const text = applyEdits(base, string.editsFor(change));
    const after = checked(text);
    const isSound =
      after.entry &&
      after.message.translations.get(locale)!.state !== "faulty" &&
      errorsIn(after.module, path).length <= errorsIn(string.module, path).length;
    return isSound ? { outcome: "saved", stored: after.stored, text } : asDraft("draft");
  } catch (error) {
    if (error instanceof Refusal) return asDraft("draft");
    throw error;
  }
}
