import type { Module } from "../catalog/model.js";
import { exportNameOf, isReserved } from "../catalog/queries/names.js";
import { writtenOptions } from "../grammar/outline/name-line.js";
import { writtenText } from "../grammar/written.js";
import { asNotes } from "../translate/stubs.js";

const NAME_WORDS = 4;
const MOST_WORDS = 8;
const LONGEST_NAME = 150;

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

const withoutReferences = (contents: string): string => contents.replace(/\$\$\{@[^\s}]*/g, "");

/** A name that is too long loses its middle, since keys differ most at their ends. */
function nameOf(words: readonly string[]): string {
  const kept = [...words];
  while (kept.join("-").length > LONGEST_NAME) kept.splice(kept.length >> 1, 1);
  return kept.join("-");
}

/** A resource file's strings, and those that are to be added to it. Nothing that is there is ever changed. */
export class StringTable {
  /** By export name, a string's options and text, or nothing while it has only a name. */
  readonly #contents = new Map<string, string | undefined>();
  readonly #byContents = new Map<string, string>();
  readonly #existing = new Set<string>();
  readonly #unclaimed = new Map<string, string[]>();
  /** By export name, all the words that it was made from. */
  readonly #words = new Map<string, readonly string[]>();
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
      const key = withoutReferences(this.#contents.get(exportName!)!);
      if (!this.#unclaimed.get(key)?.push(name)) this.#unclaimed.set(key, [name]);
    }
  }

  /** The name of a string with just these options and this text. */
  find(options: readonly string[], body: string): string | undefined {
    return this.#byContents.get(contentsOf(options, body));
  }

  /** The name of a string that was there with these contents, references aside. Each is given out once. */
  reclaim(contents: string): string | undefined {
    const name = this.#unclaimed
      .get(withoutReferences(contents))
      ?.find((own) => this.#existing.has(exportNameOf(own)));
    if (name) this.#existing.delete(exportNameOf(name));
    return name;
  }

  /**
   * Takes a free name made of the first words, and of the later ones that tell it from the strings
   * which start alike. A string that was there with the same `contents` gives up its name.
   */
  claim(all: readonly string[], fewest: number = NAME_WORDS, contents?: string): string {
    const words = /^\p{ID_Start}/u.test(all[0] ?? "") ? all : ["text", ...all];
    const chosen = words.slice(0, fewest);
    let rest = words.slice(fewest);
    for (let number = 1; ;) {
      const name = nameOf(chosen) + (number > 1 ? `-${number}` : "");
      const exportName = exportNameOf(name);
      const isOwn =
        contents !== undefined &&
        this.#existing.has(exportName) &&
        withoutReferences(this.#contents.get(exportName)!) === withoutReferences(contents);
      if (isOwn || (!this.#contents.has(exportName) && !isReserved(exportName))) {
        if (isOwn) this.#existing.delete(exportName);
        else this.#contents.set(exportName, undefined);
        this.#words.set(exportName, words);
        return name;
      }
      const rival = this.#words.get(exportName) ?? [];
      const next = Math.max(
        rest.findIndex((word) => !rival.includes(word)),
        0,
      );
      if (rest.length === 0 || chosen.length >= Math.max(fewest, MOST_WORDS)) number++;
      else chosen.push(rest[next]!);
      rest = rest.slice(next + 1);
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
  const lastLineEnd = /[\r\n]$/.test(saved) ? "" : "\n";
  const separator = endsUnnamed ? "$§\n" : "\n";
  const opening = saved.trim() === "" ? "" : lastLineEnd + separator;
  return saved + (opening + entries.join("\n")).replaceAll("\n", lineEnd);
}
