import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { SourceFile } from "../diagnostics/source.js";
import type {
  Column,
  Entry,
  Format,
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
}

export interface LocaleFile {
  readonly locale: string;
  readonly file: SourceFile;
  readonly syntax: ResourceFile;
}

export interface Message {
  /** Absent for an unnamed string. */
  readonly name: string | undefined;
  readonly exportName: string | undefined;
  /** Its place in `strings`. */
  readonly index: number;
  readonly entry: Entry;
  /** Whether its source string has an error. If so, it cannot be rendered. */
  readonly faulty: boolean;
  /** Positional ones are in order, without gaps. */
  readonly parameters: readonly Parameter[];
  readonly source: Phrasing;
  /** Those of its module. */
  readonly locales: readonly string[];
  /** By locale, for each locale of the module but the source's. */
  readonly translations: ReadonlyMap<string, Translation>;
}

export type ParameterType = "value" | "number" | "date" | "list" | "select" | "tone";

export interface Parameter {
  readonly key: ParameterKey;
  readonly type: ParameterType;
  /** What an insertion that names no format uses. */
  readonly format: Format | undefined;
  /** The keys of a `select`. */
  readonly choices: readonly string[];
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
  /** The first that fits is shown; the last fits always. */
  readonly forms: readonly Form[];
}

/** One variant's text, with its styles worked out. */
export interface Form {
  /** One for each selector. */
  readonly keys: readonly string[];
  readonly lines: readonly Line[];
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
}

export type Target = readonly (string | { readonly key: ParameterKey })[];

export type Piece = TextPiece | ValuePiece | FillPiece | TargetPiece;

export interface TextPiece {
  readonly kind: "text";
  readonly pen: Pen;
  readonly text: string;
}

export interface ValuePiece {
  readonly kind: "value";
  readonly pen: Pen;
  readonly key: ParameterKey;
  readonly format: Format | undefined;
  readonly column: Column | undefined;
}

export interface FillPiece {
  readonly kind: "fill";
  readonly pen: Pen;
  readonly character: string;
}

/** The ` (target)` that follows a label where links are off. */
export interface TargetPiece {
  readonly kind: "target";
  readonly pen: Pen;
  readonly target: Target;
  /** Absent where the label cannot equal the target. */
  readonly label: Target | undefined;
}
