// A message as it is read from code, whatever expression it was written as.
import type { Path } from "../../code/source-files.js";
import { VALUE } from "../find/prose.js";

export interface Value {
  readonly kind: "value";
  readonly path: Path;
  /** ansis shows nothing for `null` and `undefined`. */
  readonly dropsNull?: boolean;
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

export type Part = string | Tag | Value | Choice;

export interface Message {
  /** The stretch of code that it replaces. */
  readonly start: number;
  readonly end: number;
  /** The expression whose value is the text. */
  readonly path: Path;
  readonly parts: readonly Part[];
  readonly isJsx?: boolean;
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

/** The text without styles. A choice gives its longest branch. */
export function textOf(parts: readonly Part[]): string {
  const texts = parts.map((part) => {
    if (typeof part === "string" || !isChoice(part))
      return typeof part === "string" ? part : isValue(part) ? VALUE : "";
    return part.branches
      .map(([, own]) => textOf(own))
      .reduce((longest, own) => (own.length > longest.length ? own : longest));
  });
  return texts.join("");
}

export const isStyled = (parts: readonly Part[]): boolean =>
  everyPart(parts).some((part) => typeof part === "object" && part.kind === "open");
