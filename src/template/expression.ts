import type { ParameterKey } from "../grammar/ast.js";
import type * as core from "../runtime/core.js";
import type * as intl from "../runtime/intl.js";
import type * as layout from "../runtime/layout.js";

/** The runtime parts whose functions a template may call. */
export interface Helpers {
  readonly core: Pick<
    typeof core,
    "text" | "plain" | "url" | "enclosed" | "target" | "lines" | "tone"
  >;
  readonly intl: typeof intl;
  readonly layout: typeof layout;
}

/**
 * A template: constants, and calls into the runtime. Generated code prints it and `render` evaluates
 * it, so the two cannot disagree.
 */
export type Expression =
  | string
  | number
  | { readonly kind: "parameter"; readonly key: ParameterKey }
  /** The module's table of colour names. */
  | { readonly kind: "tones" }
  | { readonly kind: "join"; readonly parts: readonly Expression[] }
  | { readonly kind: "array"; readonly items: readonly Expression[] }
  | {
      readonly kind: "call";
      readonly part: keyof Helpers;
      readonly name: string;
      readonly args: readonly Expression[];
    };

export function call<Part extends keyof Helpers>(
  part: Part,
  name: keyof Helpers[Part] & string,
  ...args: Expression[]
): Expression {
  return { kind: "call", part, name, args };
}

export function array(items: readonly Expression[]): Expression {
  return { kind: "array", items };
}

/** Adds to a list of parts, folding neighbouring constants into one. */
export function append(folded: Expression[], part: Expression): void {
  const last = folded.length - 1;
  if (part === "") return;
  if (typeof part === "object" && part.kind === "join") {
    for (const inner of part.parts) append(folded, inner);
  } else if (typeof part === "string" && last >= 0 && typeof folded[last] === "string")
    folded[last] += part;
  else folded.push(part);
}

/** The concatenation of parts that `append` has folded. */
export function joined(folded: readonly Expression[]): Expression {
  return folded.length > 1 ? { kind: "join", parts: folded } : (folded[0] ?? "");
}

export function join(parts: readonly Expression[]): Expression {
  const folded: Expression[] = [];
  for (const part of parts) append(folded, part);
  return joined(folded);
}
