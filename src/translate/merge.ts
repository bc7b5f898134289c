// Decides which text wins, for the server, the page and import alike.

/** A string's texts by variant keys, joined with spaces. A string with one form has the key "". */
export type Texts = readonly (readonly [keys: string, text: string])[];

export const textAt = (texts: Texts, keys: string): string =>
  texts.find(([own]) => own === keys)?.[1] ?? "";

export function sameTexts(a: Texts, b: Texts): boolean {
  return [...a, ...b].every(([keys]) => textAt(a, keys).trimEnd() === textAt(b, keys).trimEnd());
}

/** The texts with some forms replaced. */
export const overlaid = (texts: Texts, forms: Texts): Texts => [...new Map([...texts, ...forms])];

/** The forms of `after` that `before` lacks, and an empty text for each that is gone. */
export function changedForms(before: Texts, after: Texts): Texts {
  const emptied = before.map(([keys]) => [keys, ""] as const);
  return overlaid(emptied, after).filter(([keys, text]) => text !== textAt(before, keys));
}

/** Whether the author of a change had seen this text of a form. */
export type Base = (keys: string, text: string) => boolean;

export function baseOf(seen: Texts): Base {
  return (keys, text) =>
    seen.some((form) => form[0] === keys && form[1].trimEnd() === text.trimEnd());
}

export interface Merged {
  /** The forms that become the translation. */
  readonly taken: Texts;
  /** The forms that met a text which their author has not seen. That text stays, and these go beside it. */
  readonly rivals: Texts;
}

/** A text is only ever replaced by someone who has seen it. */
export function merge(stored: Texts, changed: Texts, hasSeen: Base): Merged {
  const fits = ([keys, text]: Texts[number]): boolean => {
    const present = textAt(stored, keys);
    return !present || present.trimEnd() === text.trimEnd() || hasSeen(keys, present);
  };
  return {
    taken: changed.filter(fits),
    rivals: changed.filter((form) => !fits(form) && form[1].trim()),
  };
}
