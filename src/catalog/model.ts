import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { SourceFile } from "../diagnostics/source.js";
import type {
  Column,
  Cut,
  Entry,
  Formatting,
  Options,
  ParameterKey,
  ResourceFile,
  Selector,
} from "../grammar/ast.js";
import type { Style } from "../style/style.js";
import type { Theme } from "../style/theme.js";

/** Everything that was checked. Later stages read only this. */
export interface Catalog {
  readonly modules: readonly Module[];
  /** The source locale first. */
  readonly locales: readonly string[];
}

/** One source file with its translations. */
export interface Module {
  /** Its path under the resource folder, without locale or extension: `ui`, `admin/users`. */
  readonly name: string;
  readonly source: LocaleFile;
  readonly translations: readonly LocaleFile[];
  /** The source locale first. */
  readonly locales: readonly [string, ...string[]];
  readonly messages: readonly Message[];
  readonly theme: Theme;
  readonly classic: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** The message that a reference names, unless that is a translation's own string. */
  messageOf(callee: Definition): Message | undefined;
}

export interface LocaleFile {
  readonly locale: string;
  readonly file: SourceFile;
  readonly syntax: ResourceFile;
  /** The private strings that only this translation has. */
  readonly privates: readonly Placed[];
  /** The translated strings that have a warning. */
  readonly warned: ReadonlySet<Entry>;
}

/** A checked string, apart from where it stands and how it is translated. */
export interface Definition {
  /** Absent for an unnamed string. */
  readonly name: string | undefined;
  readonly exportName: string | undefined;
  /** The locale of the translation that defines it, if the source does not. */
  readonly owner: string | undefined;
  /** Whether it has an error. If so, it cannot be rendered. */
  readonly faulty: boolean;
  readonly isRaw: boolean;
  /** Positional ones are in order, without gaps. */
  readonly parameters: readonly Parameter[];
  readonly source: Phrasing;
}

export interface Placed {
  readonly definition: Definition;
  readonly entry: Entry;
}

/** The strings that a string names, by their names as it spells them. */
export type Callees = ReadonlyMap<string, Definition>;

export interface Message extends Definition {
  /** Its place in `strings`, or -1 for a private string. */
  readonly index: number;
  readonly entry: Entry;
  /** The locales of its module. */
  readonly locales: readonly string[];
  /** By locale, for each locale of the module but the source's. */
  readonly translations: ReadonlyMap<string, Translation>;
}

/** A `flag` is only tested by `if`. A `tone` names a colour, and a `look` a style. */
export type ParameterType =
  "value" | "number" | "date" | "list" | "select" | "tone" | "look" | "flag" | "lines" | "rows";

/** A value that the caller passes. An insertion that names no format takes the one here. */
export interface Parameter extends Formatting {
  readonly key: ParameterKey;
  readonly type: ParameterType;
  /** The keys of a `select`. */
  readonly choices: readonly string[];
  /** The values of each of the `rows`. */
  readonly item?: readonly Parameter[] | undefined;
  /** Whether each of the `rows` may have `children` like itself. */
  readonly isTree?: boolean | undefined;
  readonly cut?: Cut | undefined;
  readonly isOptional?: true | undefined;
  /** Whether it has an `else` wherever it shows, and so may be `null` or left out. */
  readonly isNullable?: true | undefined;
  /** The condition of the `if` string that alone uses it. Without that value, this one is not needed. */
  readonly neededWith?: ParameterKey | undefined;
  /** Whether the source lets it keep its colours. */
  readonly isTrusted?: true | undefined;
}

export interface Translation {
  /** `inherited` strings are missing, but fall back within their language, as `de-AT` does to `de`. */
  readonly state: "translated" | "inherited" | "missing" | "stale" | "faulty";
  readonly entry: Entry | undefined;
  /** Absent where the string falls back. */
  readonly phrasing: Phrasing | undefined;
}

/** A message in one language. */
export interface Phrasing {
  /** The language that it is written in, which gives its plural rules and formats. */
  readonly locale: string;
  readonly selectors: readonly Selector[];
  readonly width: number | undefined;
  /** A translation's own options, merged over those of its source. */
  readonly options: Options;
  readonly callees: readonly Definition[];
  /** Whether it, or a string inside it, is laid out for the terminal's width. */
  readonly usesRoom: boolean;
  /** Whether it, or a string inside it, is a table or cuts a value, and so stays whole in a pipe. */
  readonly holdsRecords: boolean;
  /** The first that fits is shown; the last fits always. */
  readonly forms: readonly Form[];
}

/** One variant's text, with its styles worked out. */
export interface Form {
  /** One for each selector. */
  readonly keys: readonly string[];
  readonly lines: readonly Line[];
  /** Its lines under each of the config's themes, if it names a style or a colour. */
  readonly themed?: ReadonlyMap<string, readonly Line[]> | undefined;
  /** The keys that were written, where it only stands in for a missing `other`. */
  readonly standsIn?: readonly string[] | undefined;
  /** Whether it only shows a key that a closed `select` does not know. */
  readonly isForUnknownKey?: boolean | undefined;
}

export interface Line {
  /** Its offset in the file. */
  readonly start: number;
  readonly pieces: readonly Piece[];
  /** What is in force at its end. After the last line, that is what directives leave on. */
  readonly after: Pen;
}

export interface Pen {
  readonly style: Style;
  readonly link: Target | undefined;
  /** Styles that the caller names, each with the style under it. `style` lies over the last. */
  readonly looks?: readonly { readonly under: Style; readonly key: ParameterKey }[] | undefined;
}

export type Target = readonly (string | { readonly key: ParameterKey })[];

export type Piece = TextPiece | ValuePiece | ReferencePiece | FillPiece | EmptyPiece | TargetPiece;

export interface TextPiece {
  readonly kind: "text";
  readonly pen: Pen;
  readonly text: string;
}

export interface ReferencePiece {
  readonly kind: "reference";
  readonly pen: Pen;
  readonly callee: Definition;
  /** For each of the callee's parameters, the caller's key. */
  readonly keys: readonly ParameterKey[];
  /** The list for whose items it repeats. */
  readonly list: ParameterKey | undefined;
  readonly isTree?: boolean | undefined;
  readonly column: Column | undefined;
  readonly cut?: Cut | undefined;
  readonly otherwise?: OtherwisePiece | undefined;
}

/** What `else` shows in place of a missing value or list. */
export type OtherwisePiece = TextPiece | ReferencePiece;

export interface ValuePiece extends Formatting {
  readonly kind: "value";
  readonly pen: Pen;
  readonly key: ParameterKey;
  readonly column: Column | undefined;
  readonly cut?: Cut | undefined;
  readonly otherwise?: OtherwisePiece | undefined;
}

export interface FillPiece {
  readonly kind: "fill";
  readonly pen: Pen;
  readonly character: string;
  readonly isRule?: true | undefined;
}

export interface EmptyPiece {
  readonly kind: "empty";
  readonly pen: Pen;
}

/** The ` (target)` that follows a label where links are off. */
export interface TargetPiece {
  readonly kind: "target";
  readonly pen: Pen;
  readonly target: Target;
  /** Absent where the label cannot equal the target. */
  readonly label: Target | undefined;
}
