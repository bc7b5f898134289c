// What the translator's page and the command tell each other, as JSON.
import type { CatalogSettings } from "../../catalog/options.js";
import type { Texts } from "../merge.js";
import type { State } from "../status.js";

export interface FileText {
  readonly locale: string;
  readonly path: string;
  readonly text: string;
}

export interface ProjectData {
  readonly name: string;
  /** Tells apart projects of the same name, in the browser's storage. */
  readonly id: string;
  readonly locale: string;
  readonly settings: CatalogSettings;
  /** Each with the translation and those that it falls back to. */
  readonly modules: readonly {
    readonly name: string;
    readonly source: FileText;
    readonly translations: readonly FileText[];
  }[];
  /** The other languages that have a translation. */
  readonly otherLocales: readonly string[];
  /** Their finished texts, where no server can be asked for them. */
  readonly references?: Readonly<Record<string, Reference>>;
  /** By string, the digests of what has been imported. */
  readonly delivered?: Readonly<Record<string, readonly string[]>>;
  /** Where a server saves the work, this changes whenever the files do. */
  readonly revision?: string;
}

/** One language's finished texts, by string. */
export type Reference = Readonly<Record<string, Texts>>;

export interface NoteChange {
  /** The notes to add. */
  readonly notes?: readonly string[];
  /** The notes to take away before that. */
  readonly dropped?: readonly string[];
}

/** What a translator has done to one string, and what they saw meanwhile. */
export interface Change extends NoteChange {
  readonly id: string;
  /** The forms that they have confirmed. */
  readonly texts: Texts;
  /** Each text that they have seen as the translation. */
  readonly base: Texts;
  /** What the source said. */
  readonly wording: string;
}

/** What a translation's file says of one string. */
export interface InFile {
  readonly texts: Texts;
  readonly notes: readonly string[];
  /** The source text that the translation was made from. */
  readonly wording: string;
  readonly state: State;
}

export interface SaveResult {
  readonly file: InFile;
  /** The notes that hold the texts which had a mistake, or met another change. */
  readonly kept: readonly string[];
}

export interface SaveAnswer extends SaveResult {
  /** Before this save and after it. */
  readonly revisions: readonly [string, string];
}

export const TOKEN_HEADER = "x-cticfc-token";
