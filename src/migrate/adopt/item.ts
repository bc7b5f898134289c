import type { Parameter } from "../../catalog/model.js";
import type { ParameterKey } from "../../grammar/ast.js";
import { NoEqual, type Segment } from "../markup.js";

/** Another message by its old key, or by its suffix one of this message's own parts. */
export type Piece =
  Segment | { readonly key: string; readonly renames: string } | { readonly part: string };

export interface ForeignWording {
  readonly selector?: string | undefined;
  readonly variants: readonly (readonly [key: string, pieces: readonly Piece[]])[];
  /** Inline plurals and selects, which become private strings. */
  readonly parts?: ReadonlyMap<string, ForeignWording> | undefined;
}

/** A message in one language, and where it was read. */
export interface Sourced {
  readonly wording: ForeignWording;
  readonly place: string;
  readonly notes?: readonly string[];
}

/** One message of a foreign catalogue. */
export interface Item {
  readonly key: string;
  readonly words: readonly string[];
  /** Whether the words are a key's, and so all belong in the name. */
  readonly isKeyed: boolean;
  readonly source: Sourced;
  readonly translations: Map<string, Sourced>;
  /** By locale, texts that the old tool did not show, such as fuzzy ones. */
  readonly suggestions?: Map<string, readonly string[]>;
}

/** One call, and what the old tool gives for it. */
export interface Probe {
  readonly values: Readonly<Record<ParameterKey, unknown>>;
  readonly count: number | undefined;
  readonly text: string;
  /** Why ours would differ, if the oracle can tell. */
  readonly cause?: string | undefined;
}

/** Asks the old tool about a message. `parameters` are those of the string that it became. */
export type Oracle = (item: Item, locale: string, parameters: readonly Parameter[]) => Probe[];

/** What a set of foreign files holds. */
export interface Catalogue {
  readonly items: readonly Item[];
  /** Absent where the old tool is not at hand. */
  readonly oracle: Oracle | undefined;
}

export interface Remark {
  readonly place: string;
  readonly key: string;
  /** Remarks are grouped by this. */
  readonly text: string;
  readonly detail?: string | undefined;
  readonly isLeftOut: boolean;
}

/** Lists what has no equal. */
export class Remarks {
  readonly all: Remark[] = [];

  readonly #differing = new Set<string>();

  differs(place: string, key: string, text: string, detail?: string): void {
    this.all.push({ place, key, text, detail, isLeftOut: false });
    this.#differing.add(`${place}\0${key}`);
  }

  has(place: string, key: string): boolean {
    return this.#differing.has(`${place}\0${key}`);
  }

  leftOut(place: string, key: string, text: string): void {
    this.all.push({ place, key, text, isLeftOut: true });
  }

  /** The result, or nothing and a remark if the message has no equal. */
  attempt<Result>(
    place: string,
    key: string,
    convert: (differs: (text: string) => void) => Result,
  ): Result | undefined {
    try {
      const texts = new Set<string>();
      const result = convert((text) => texts.add(text));
      for (const text of texts) this.differs(place, key, text);
      return result;
    } catch (error) {
      if (!(error instanceof NoEqual)) throw error;
      return void this.leftOut(place, key, error.message);
    }
  }
}

export function insertion(
  key: string | number,
  ...formats: (string | false | undefined)[]
): Segment {
  const format = formats.filter(Boolean).join(" ");
  return { mark: `$\${${key}${format && `:${format}`}}` };
}

/** A foreign value's name as one that an insertion may have. */
export function valueName(name: string): string {
  const joined = name.replace(/\.(\p{L})/gu, (_, initial: string) => initial.toUpperCase());
  const fit = joined.replace(/[^\p{ID_Continue}-]/gu, "_");
  return /^\p{L}/u.test(fit) ? fit : `value${fit}`;
}
