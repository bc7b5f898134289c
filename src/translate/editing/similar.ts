/** Below this share of common words, another string is no help. */
const LEAST_LIKENESS = 0.5;

function wordsOf(text: string): Set<string> {
  const bare = text.replace(/\$\$\{[^}]*\}|\[~[^\]]*\]|^@\[.*?\]/gm, " ").toLowerCase();
  // Chinese and Japanese have no spaces, so each of their characters counts as a word.
  return new Set(bare.match(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]|[\p{L}\p{M}]+/gu));
}

/** Finds the strings whose source shares most of its words with another's. */
export class SimilarStrings<Item extends { readonly wording: string }> {
  readonly #words = new WeakMap<Item, Set<string>>();

  /** The most similar first. */
  among(candidates: Iterable<Item>, item: Item, count: number): Item[] {
    const own = [...this.#wordsOf(item)];
    const scored: [Item, number][] = [];
    for (const other of candidates) {
      const words = this.#wordsOf(other);
      const likeness =
        (2 * own.filter((word) => words.has(word)).length) / (own.length + words.size);
      if (other !== item && likeness >= LEAST_LIKENESS) scored.push([other, likeness]);
    }
    return scored
      .sort((a, b) => b[1] - a[1])
      .slice(0, count)
      .map(([other]) => other);
  }

  #wordsOf(item: Item): Set<string> {
    if (!this.#words.has(item)) this.#words.set(item, wordsOf(item.wording));
    return this.#words.get(item)!;
  }
}
