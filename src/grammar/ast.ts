import type { Span } from "../diagnostics/source.js";
import type { Format } from "./formats.js";

export type { Format, Span };

export interface Word extends Span {
  readonly text: string;
}

/** One `.cticf` file. */
export interface ResourceFile {
  readonly path: string;
  /** Where the strings start, after the header. */
  readonly bodyStart: number;
  readonly entries: readonly Entry[];
}

/** One string. Its span covers the name line and notes, but no `$§`. */
export interface Entry extends Span {
  readonly name: NameLine | undefined;
  readonly notes: readonly Note[];
  /** A string without variant lines has one variant, without keys. */
  readonly variants: readonly Variant[];
  /** Whether an error was reported in it. */
  readonly faulty: boolean;
}

export interface NameLine extends Span {
  readonly text: string;
  readonly raw: boolean;
  readonly width: number | undefined;
  readonly selectors: readonly Selector[];
  /** Absent where it has none of these. */
  readonly options?: Options;
}

export interface Options {
  readonly isPrivate?: true;
  readonly condition?: Span & { readonly key: ParameterKey };
  readonly before?: string;
  readonly after?: string;
  readonly isForStderr?: true;
  readonly spansTerminal?: true;
  readonly wraps?: true;
  /** One of `<`, `>` and `^` for each column that names its alignment. */
  readonly columns?: string;
  /** Whether its columns hold records, and so never leave their row. */
  readonly isTable?: true;
  readonly isHeaded?: true;
  readonly isRuled?: true;
  readonly grid?: Border;
  readonly box?: Border;
  readonly isTitled?: true;
}

export interface Border {
  readonly frame: FrameName;
  readonly styles: readonly Word[];
}

export type FrameName = "single" | "round" | "double" | "heavy" | "ascii";

/** A parameter's name, or its position from 0. */
export type ParameterKey = string | number;

export interface Selector extends Span {
  readonly kind: "plural" | "ordinal" | "select";
  readonly key: ParameterKey;
}

/** An `@#`, `@=` or `@!` line. */
export interface Note extends Span {
  readonly kind: "note" | "copy" | "previous";
  readonly text: string;
}

export interface Variant {
  /** The `@[…]` that starts it. */
  readonly mark: (Span & { readonly keys: readonly Word[] }) | undefined;
  /** The trimmed text. Notes may lie inside it. */
  readonly body: Span;
  readonly nodes: readonly Inline[];
}

/** Spans may interlace, so they are no tree: each `close` names its `open` by id. */
export type Inline = Text | Insertion | Reference | Directive | Reset | Fill | Empty | Open | Close;

export interface Text extends Word {
  readonly kind: "text";
}

export interface Column {
  readonly align: "<" | ">" | "^" | "wrap";
  readonly width: number;
  /** Whether a longer value stays whole. */
  readonly grows?: true;
}

/** A format with what follows its name. */
export interface Formatting {
  readonly format: Format | undefined;
  readonly digits?: number | undefined;
  readonly currency?: string | undefined;
  /** A word such as `binary` or `iso`. */
  readonly style?: string | undefined;
  /** What stands in quotes. */
  readonly quoted?: string | undefined;
  /** A bar's cells, unless it stretches. */
  readonly length?: number | undefined;
}

/** Where a value loses text, if it must to fit. */
export type Cut = "end" | "start" | "middle";

/** `$${@name a=b}`, or with `list` `$${list:each @name}`. */
export interface Reference extends Span {
  readonly kind: "reference";
  readonly name: Word;
  readonly renames: readonly { readonly from: Word; readonly to: Word }[];
  readonly list: ParameterKey | undefined;
  /** Whether the list's items have children. */
  readonly isTree?: boolean | undefined;
  readonly column: Column | undefined;
  readonly cut?: Cut | undefined;
  readonly otherwise?: Otherwise | undefined;
}

/** What `else` shows in place of a missing value. */
export type Otherwise = Text | Reference;

export interface Insertion extends Span, Formatting {
  readonly kind: "insertion";
  readonly key: ParameterKey;
  readonly column: Column | undefined;
  readonly cut?: Cut | undefined;
  readonly otherwise?: Otherwise | undefined;
}

/** `§§rbf`; the code is its three letters. */
export interface Directive extends Span {
  readonly kind: "directive";
  readonly code: string;
}

export interface Reset extends Span {
  readonly kind: "reset";
}

export interface Fill extends Span {
  readonly kind: "fill";
  readonly character: string;
  /** Whether it is written `§{rule}`. */
  readonly isRule?: true;
}

/** `§{}`, which shows nothing and holds a place. */
export interface Empty extends Span {
  readonly kind: "empty";
}

export type Markup =
  | { readonly kind: "bold" | "italic" | "underline" }
  | { readonly kind: "link"; readonly target: readonly (Text | Insertion)[] }
  | { readonly kind: "look"; readonly name: Insertion }
  | { readonly kind: "tag"; readonly styles: readonly Word[] }
  | {
      readonly kind: "color";
      readonly foreground: Text | Insertion | undefined;
      readonly background: Text | Insertion | undefined;
    };

export interface Open extends Span {
  readonly kind: "open";
  readonly id: number;
  readonly markup: Markup;
}

export interface Close extends Span {
  readonly kind: "close";
  readonly id: number;
}
