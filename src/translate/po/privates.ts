// The private strings that a translation adds have no source, so their entries carry all of them.
import type { Module, Placed } from "../../catalog/model.js";
import type { Span } from "../../diagnostics/source.js";
import { sameWording, writtenText } from "../../grammar/written.js";
import type { Edit } from "../edits.js";
import { contained, requireNameLine } from "./entry-text.js";
import { optionsIn } from "./options.js";
import { OPTIONS_MARK } from "./slots.js";
import type { PoEntry, ReadEntry } from "./syntax.js";

export interface IncomingPrivate {
  readonly module: Module;
  readonly context: string;
  readonly name: string;
  readonly options: string;
  readonly text: string;
  /** The text that it was exported with. */
  readonly base: string;
  readonly span: Span;
}

const optionsOf = (text: string, { name }: Placed["entry"]): string =>
  text
    .slice(name!.start, name!.end)
    .replace(/^\S+\s*/, "")
    .trimEnd();

export function privateEntry(module: Module, text: string, { definition, entry }: Placed): PoEntry {
  const written = writtenText(text, entry);
  return {
    context: `${module.name}:${definition.name}`,
    id: written.trim(),
    plural: undefined,
    texts: [written.trim() && written],
    translatorNotes: [OPTIONS_MARK + optionsOf(text, entry)],
    sourceNotes: ["Only this translation has this string."],
    flags: [],
    previousContext: undefined,
    previousId: undefined,
  };
}

export function incomingPrivate(
  { context = "", id, translatorNotes, texts, flags, span }: ReadEntry,
  modules: readonly Module[],
): IncomingPrivate | undefined {
  const options = optionsIn(translatorNotes) ?? "";
  const [, moduleName, name] = /^(.*):([^:\s]+)$/.exec(context) ?? [];
  const module = modules.find((candidate) => candidate.name === moduleName);
  const isOne = module && /\bprivate\b/.test(options) && !flags.includes("fuzzy");
  return isOne
    ? { module, context, name: name!, options, text: texts[0]!, base: id, span }
    : undefined;
}

/** What a module's only translation says for such a string now. */
export function storedPrivate({ translations: [own] }: Module, { name }: IncomingPrivate): string {
  const entry = own!.privates.find(({ definition }) => definition.name === name)?.entry;
  return entry ? writtenText(own!.file.text, entry).trim() : "";
}

/** The edit that gives a module's only translation this string, or nothing if it has it. Throws a `Refusal`. */
export function privateEdit(
  module: Module,
  { name, options, text }: IncomingPrivate,
): Edit | undefined {
  const { file, syntax, privates } = module.translations[0]!;
  const entry = privates.find(({ definition }) => definition.name === name)?.entry;
  if (
    entry &&
    optionsOf(file.text, entry) === options &&
    sameWording(writtenText(file.text, entry), text)
  )
    return undefined;
  const written = `${requireNameLine(name, options)}\n${contained(text, module, /\braw\b/.test(options), true)}`;
  if (entry) {
    const notes = entry.notes
      .filter(({ start }) => start > entry.name!.start)
      .map(({ start, end }) => `\n${file.text.slice(start, end)}`);
    const end = entry.start + file.text.slice(entry.start, entry.end).trimEnd().length;
    return {
      start: entry.name!.start,
      end,
      text: written.replace("\n", () => `${notes.join("")}\n`),
    };
  }
  const last = syntax.entries.findLast((candidate) => candidate.name);
  const end = last?.end ?? file.text.length;
  return { start: end, end, text: `\n${last ? "" : "$§\n"}${written}\n` };
}
