// What the preview page's script reads.
import type { Drawing } from "../../runtime/core.js";
import type { State } from "../status.js";

export const STATES: readonly State[] = ["translated", "stale", "warned", "faulty", "missing"];

/**
 * The screen is HTML, or where it varies one for each width, theme and drawing, or 0 where it is
 * the source's. The line is 0 where the file lacks the string.
 */
export type Pane = readonly [
  state: number,
  line: number,
  screen: string | string[] | 0,
  problems?: string,
];

export interface Choices {
  readonly widths: readonly number[];
  readonly themes: readonly string[];
  readonly drawings: readonly Drawing[];
}

export interface Outline extends Choices {
  /** The theme that the page starts with. */
  readonly theme: string | undefined;
  readonly outlines: readonly {
    readonly path: string;
    readonly strings: readonly (readonly [name: string, notes: string])[];
  }[];
}

/** One language. Its files and panes are in the outline's order. */
export interface LocaleColumn {
  readonly locale: string;
  readonly files: readonly { readonly path: string; readonly panes: readonly Pane[] }[];
}
