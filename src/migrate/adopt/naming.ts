// Gives each foreign message and each of its parts a name, and writes them as markup.
import { NoEqual, optionsOf, write, type Wording, type Written } from "../markup.js";
import { contentsOf, wordsOf, type StringTable } from "../string-table.js";
import type { ForeignWording, Item } from "./item.js";

function resolved(
  { selector, variants }: ForeignWording,
  nameOf: (key: string, isPart: boolean) => string | undefined,
): Wording {
  const own = variants.map(([keys, pieces]) => {
    const segments = pieces.map((piece) => {
      if (typeof piece === "string" || "mark" in piece) return piece;
      const name = "part" in piece ? nameOf(piece.part, true) : nameOf(piece.key, false);
      if (!name) throw new NoEqual("it shows a message that was left out");
      return { mark: `$\${@${name}${"renames" in piece ? piece.renames : ""}}` };
    });
    return [keys, segments] as const;
  });
  return { selector, variants: own };
}

function contentsFor(wording: ForeignWording, options: readonly string[]): string | undefined {
  try {
    const written = write(resolved(wording, () => "a"));
    return contentsOf([...optionsOf(written), ...options], written.body);
  } catch (error) {
    if (error instanceof NoEqual) return undefined;
    throw error;
  }
}

export class Naming {
  readonly #stringTable: StringTable;
  /** By old key, and for a part by that key and its suffix. */
  readonly #names = new Map<string, string>();

  /** A string that an earlier run adopted keeps its name. */
  constructor(stringTable: StringTable, items: readonly Item[], hasStrings: boolean) {
    this.#stringTable = stringTable;
    for (const { key, words, isKeyed, source } of items) {
      const contents = hasStrings ? contentsFor(source.wording, []) : undefined;
      const known = !isKeyed && contents !== undefined ? stringTable.reclaim(contents) : undefined;
      const name =
        known ?? stringTable.claim(words, isKeyed ? words.length + 1 : undefined, contents);
      this.#names.set(key, name);
      for (const [suffix, part] of source.wording.parts ?? [])
        this.#claimPart(key, suffix, contentsFor(part, ["private"]));
    }
  }

  nameOf({ key }: Item): string {
    return this.#names.get(key)!;
  }

  /** Its own name, and those of its source's parts. */
  namesOf(item: Item): string[] {
    const suffixes = [...(item.source.wording.parts?.keys() ?? [])];
    return [
      this.nameOf(item),
      ...suffixes.map((suffix) => this.#names.get(`${item.key}\0${suffix}`)!),
    ];
  }

  /** A message and its parts, each under its name. A part that only a translation has gets a new one. */
  strings(item: Item, wording: ForeignWording, isTranslation: boolean): [name: string, Written][] {
    const nameOf = (other: string, isPart: boolean): string | undefined =>
      isPart
        ? (this.#names.get(`${item.key}\0${other}`) ?? this.#claimPart(item.key, other))
        : this.#names.get(other);
    const own = [
      [this.nameOf(item), wording] as const,
      ...[...(wording.parts ?? [])].map(([suffix, part]) => [nameOf(suffix, true)!, part] as const),
    ];
    return own.map(([name, part]) => [name, write(resolved(part, nameOf), isTranslation)]);
  }

  #claimPart(key: string, suffix: string, contents?: string): string {
    const words = [this.#names.get(key)!, ...wordsOf(suffix)];
    const name = this.#stringTable.claim(words, words.length, contents);
    this.#names.set(`${key}\0${suffix}`, name);
    return name;
  }
}
