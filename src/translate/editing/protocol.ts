// What the translator's page and the command tell each other, as JSON.
import type { CatalogSettings } from "../../catalog/options.js";

/** A string's texts by variant keys, joined with spaces. A string with one form has the key "". */
export type Texts = readonly (readonly [keys: string, text: string])[];

export interface FileText {
  readonly locale: string;
  readonly path: string;
  readonly text: string;
}

export interface ProjectData {
  readonly name: string;
  readonly locale: string;
  readonly settings: CatalogSettings;
  /** Each with the translation and those that it falls back to. */
  readonly modules: readonly {
    readonly name: string;
    readonly source: FileText;
    readonly translations: readonly FileText[];
  }[];
  /** Where a server saves the work, this changes whenever the files do. */
  readonly revision?: string;
}

/** What a translator typed for one string, and what they saw meanwhile. */
export interface Change {
  readonly id: string;
  readonly texts: Texts;
  /** What the translation's file said. */
  readonly base: Texts;
  /** What the source said. */
  readonly wording: string;
}

export interface SaveResult {
  /** A `draft` has a mistake, and a `conflict` met another change. Both are kept in notes. */
  readonly outcome: "saved" | "draft" | "conflict";
  /** What the file says now. */
  readonly stored: Texts;
}

export interface SaveAnswer extends SaveResult {
  /** Before this save and after it. */
  readonly revisions: readonly [string, string];
}

export const TOKEN_HEADER = "x-cticfc-token";
