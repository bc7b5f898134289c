import type { Module } from "../catalog/model.js";
import { exportNameOf, isReserved } from "../catalog/names.js";
import { writtenOptions } from "../grammar/name-line.js";
import { writtenText } from "../grammar/written.js";
import { asNotes } from "../translate/stubs.js";

const NAME_WORDS = 4;
const MOST_WORDS = 8;

/** The words of a text, fit for a name. */
export function wordsOf(text: string): string[] {
  return (
    text
      .normalize()
      .replace(/['’]/g, "")
      .match(/[\p{L}\p{Nd}][\p{L}\p{Nd}\p{Mn}\p{Mc}]{0,20}/gu)
      ?.filter((word) => /^\p{ID_Continue}+$/u.test(word)) ?? []
  );
}

/** A resource file's strings, and those that are to be added to it. Nothing that is there is ever changed. */
export class Shelf {
  /** By export name, a string's options and text, or nothing while it has only a name. */
  readonly #contents = new Map<string, string | undefined>();
  readonly #byContents = new Map<string, string>();
  readonly #existing = new Set<string>();
  readonly #added = new Map<string, string>();

  constructor(module: Module | undefined) {
    for (const { entry, name, exportName } of module?.messages ?? []) {
      if (!name) continue;
      const { text } = module!.source.file;
      const options = writtenOptions(text.slice(entry.name!.start, entry.name!.end)).map(
        ([, written]) => written,
      );
      this.#contents.set(exportName!, contentsOf(options, writtenText(text, entry)));
      this.#byContents.set(this.#contents.get(exportName!)!, name);
      this.#existing.add(exportName!);
    }
  }

  /** The name of a string with just these options and this text. */
  find(options: readonly string[], body: string): string | undefined {
    return this.#byContents.get(contentsOf(options, body));
  }

  /** Takes a name made of these words: one that is free, or one of the file's for which `isSame` holds. */
  claim(
    all: readonly string[],
    fewest: number = NAME_WORDS,
    isSame?: (contents: string) => boolean,
  ): string {
    const words = /^\p{ID_Start}/u.test(all[0] ?? "") ? all : ["text", ...all];
    for (let turn = 0; ; turn++) {
      const count = Math.min(fewest + turn, words.length, Math.max(fewest, MOST_WORDS));
      const number = fewest + turn - Math.max(count, Math.min(fewest, MOST_WORDS));
      const name =
        words.slice(0, count).join("-").slice(0, 150).replace(/-$/, "") +
        (number > 0 ? `-${number + 1}` : "");
      const exportName = exportNameOf(name);
      const isOwn = this.#existing.has(exportName) && isSame?.(this.#contents.get(exportName)!);
      if (isOwn) this.#existing.delete(exportName);
      else if (this.#contents.has(exportName) || isReserved(exportName)) continue;
      else this.#contents.set(exportName, undefined);
      return name;
    }
  }

  add(name: string, options: readonly string[], body: string, notes: readonly string[] = []): void {
    if (this.#contents.get(exportNameOf(name)) !== undefined) return;
    this.#added.set(name, entryText(name, options, asNotes("note", notes), body));
    this.#byContents.set(contentsOf(options, body), name);
  }

  drop(name: string): boolean {
    return this.#added.delete(name);
  }

  get added(): readonly string[] {
    return [...this.#added.values()];
  }
}

export function contentsOf(options: readonly string[], body: string): string {
  return `${options.toSorted().join(" ")}\n${body}`;
}

export function entryText(
  name: string,
  options: readonly string[],
  notes: readonly string[],
  body: string,
): string {
  return `${[[`@${name}`, ...options].join(" "), ...notes, body].join("\n")}\n`;
}

/** A file's saved text with strings after its own. */
export function appended(
  saved: string,
  endsUnnamed: boolean,
  entries: readonly string[],
  lineEnd: string,
): string {
  if (entries.length === 0) return saved;
  const opening =
    saved.trim() === "" ? "" : `${/[\r\n]$/.test(saved) ? "" : "\n"}${endsUnnamed ? "$§" : ""}\n`;
  return saved + (opening + entries.join("\n")).replaceAll("\n", lineEnd);
}
