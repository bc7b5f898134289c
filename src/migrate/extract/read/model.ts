// A message as it is read from code, whatever expression it was written as.
import type { Path } from "../../code/source-files.js";
import { VALUE } from "../find/prose.js";

/**
 * How the old code made text of a value: as a template does, as `+` does, as an argument of
 * `console.log`, or for a directive such as `%s`. After the first two may stand the operator that
 * tells for which values it showed nothing.
 */
export type Conversion = `${"template" | "sum"}${"" | " ??" | " ||"}` | "argument" | `%${string}`;

export interface Value {
  readonly kind: "value";
  readonly path: Path;
  readonly conversion?: Conversion;
  /** Whether it is the system's line end, `os.EOL`. */
  readonly isLineEnd?: boolean;
  /** Whether it is read only in one branch of a choice, where its type may be narrower. */
  readonly isConditional?: boolean;
}

/** A count or a condition that chooses among wordings. */
export interface Choice {
  readonly kind: "plural" | "select";
  readonly path: Path;
  readonly branches: readonly (readonly [key: string, parts: readonly Part[]])[];
}

export type Tag =
  { readonly kind: "open"; readonly styles: readonly string[] } | { readonly kind: "close" };

/** Text that a template engine fills in later. It is passed as a value, so that no translation changes it. */
export interface Placeholder {
  readonly kind: "placeholder";
  readonly text: string;
}

export type Part = string | Tag | Value | Choice;

export interface Message {
  /** The stretch of code that it replaces. */
  readonly start: number;
  readonly end: number;
  /** The expression whose value is the text. */
  readonly path: Path;
  readonly parts: readonly Part[];
  readonly isJsx?: boolean;
  /** Whether it holds several arguments or items of a list. */
  readonly isJoined?: boolean;
  /** Whether arguments follow it, which a `%` in its text would take. */
  readonly needsFormat?: boolean;
}

export const isChoice = (part: Part): part is Choice =>
  typeof part !== "string" && "branches" in part;
export const isValue = (part: Part | undefined): part is Value =>
  typeof part === "object" && part.kind === "value";

/** The parts, with those of every branch after their choice. */
export function everyPart(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) =>
    isChoice(part) ? [part, ...part.branches.flatMap(([, own]) => everyPart(own))] : [part],
  );
}

/** Gives a conversion to the values that have none yet. */
export function converted(conversion: Conversion, parts: readonly Part[]): Part[] {
  return parts.map((part) => {
    if (isValue(part)) return { conversion, ...part };
    if (!isChoice(part)) return part;
    const branches = part.branches.map(([key, own]) => [key, converted(conversion, own)] as const);
    return { ...part, branches };
  });
}

/** The text without styles. A choice gives its longest branch. */
export function textOf(parts: readonly Part[]): string {
  const texts = parts.map((part) => {
    if (typeof part === "string") return part;
    if (isValue(part)) return part.isLineEnd ? "\n" : VALUE;
    if (!isChoice(part)) return "";
    return part.branches
      .map(([, own]) => textOf(own))
      .reduce((longest, own) => (own.length > longest.length ? own : longest));
  });
  return texts.join("");
}

export const isStyled = (parts: readonly Part[]): boolean =>
  everyPart(parts).some((part) => typeof part === "object" && part.kind === "open");
