import { createHash } from "node:crypto";
import { headOf } from "../../catalog/analysis/variants.js";
import type { Module } from "../../catalog/model.js";
import { needsNoTranslation } from "../../catalog/queries/messages.js";
import { translatable, translationIn } from "../status.js";
import { FROM_EXPORT } from "./bases.js";
import { headersOf, messageEntries, outgoingOf } from "./entries.js";
import { privateEntry } from "./privates.js";
import { DIGEST_HEADER } from "./slots.js";
import { writeEntry, writeHeaders, type PoEntry, type PoText } from "./syntax.js";

/** Sums up a translator's work in a PO file, so that a later export can tell whether there is new work. */
function digestOf(entries: readonly PoEntry[]): string {
  const work = entries
    .filter(({ texts, translatorNotes }) => texts.some(Boolean) || translatorNotes.some(Boolean))
    .map(({ context, texts, flags, translatorNotes }) =>
      JSON.stringify([context, texts, flags.includes("fuzzy"), translatorNotes.join("\n").trim()]),
    );
  return createHash("sha256").update(work.sort().join()).digest("hex").slice(0, 16);
}

/** Whether a file's translations are still those that export wrote. */
export function isAsExported({ headers, entries }: PoText): boolean {
  const live = entries.filter(({ isObsolete }) => !isObsolete);
  return headers.get(DIGEST_HEADER.toLowerCase()) === digestOf(live);
}

/** A PO file for one locale, or with none the template. */
export function exportPo(
  modules: readonly Module[],
  locale: string | undefined,
  project: string,
  revised: Date,
  hasLineNumbers: boolean = true,
): string {
  const entries: PoEntry[] = [];
  const written: string[] = [];
  for (const module of modules) {
    const { file } = module.source;
    const path = file.path.replace(/\s/g, "%20");
    for (const message of translatable(module)) {
      const outgoing = outgoingOf(module, message, locale);
      if (
        outgoing.texts.size === 0 &&
        !outgoing.options &&
        !outgoing.notes?.length &&
        needsNoTranslation(message)
      )
        continue;
      const line = hasLineNumbers ? `:${file.locate(headOf(message.entry).start).line}` : "";
      for (const entry of messageEntries(module, message, locale, outgoing)) {
        entries.push(entry);
        written.push(writeEntry(entry, path + line));
      }
    }
    const translation = translationIn(module, locale);
    const own =
      translation?.privates.map((placed) => privateEntry(module, translation.file.text, placed)) ??
      [];
    for (const entry of own.filter(({ id }) => id)) {
      entries.push(entry);
      written.push(writeEntry(entry));
    }
  }
  const headers = {
    ...headersOf(locale, project, revised, FROM_EXPORT),
    [DIGEST_HEADER]: digestOf(entries),
  };
  return [writeHeaders(headers), ...written].join("\n");
}
