import type { Reporter } from "../../diagnostics/reporter.js";
import type { Entry, NameLine } from "../../grammar/ast.js";
import type { Message } from "../model.js";

const RESERVED: ReadonlyMap<string, string> = new Map([
  ["then", "await import() would take the module for a promise"],
  ["strings", "that is the list of unnamed strings"],
]);

export function isReserved(exportName: string): boolean {
  return RESERVED.has(exportName);
}

/** `file-not-found` and `file.not.found` both give `fileNotFound`. */
export function exportNameOf(name: string): string {
  return name.includes("-") || name.includes(".")
    ? name.replace(/[.-](.)/gu, (_, initial: string) => initial.toUpperCase())
    : name;
}

/** The named entries by export name. An entry whose name is taken or reserved is left out. */
export function indexByName(entries: readonly Entry[], reporter: Reporter): Map<string, Entry> {
  const index = new Map<string, Entry>();
  for (const entry of entries) {
    if (!entry.name) continue;
    const exportName = exportNameOf(entry.name.text);
    const reason = RESERVED.get(exportName);
    const earlier = index.get(exportName)?.name;
    if (reason) reporter.report("name-reserved", entry.name, { name: entry.name.text, reason });
    else if (earlier) reportTaken(entry.name, earlier, reporter);
    else index.set(exportName, entry);
  }
  return index;
}

function reportTaken(later: NameLine, earlier: NameLine, reporter: Reporter): void {
  const name = later.text;
  const { line } = reporter.source.locate(earlier.start);
  if (name === earlier.text) reporter.report("name-duplicate", later, { name, line });
  else
    reporter.report("name-clash", later, {
      name,
      other: earlier.text,
      line,
      export: exportNameOf(name),
    });
}

/** Whether a word from the command line means this message: its name in any spelling, or its index. */
export function isCalled(message: Message, word: string): boolean {
  return message.exportName === exportNameOf(word.normalize()) || String(message.index) === word;
}
