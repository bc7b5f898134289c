import type { ParameterKey } from "../grammar/ast.js";
import type * as core from "../runtime/core.js";
import type * as intl from "../runtime/intl.js";
import type * as layout from "../runtime/layout.js";

/** The runtime parts whose functions a template may call. */
export interface Helpers {
  readonly core: Pick<typeof core, "text" | "plain" | "url" | "target" | "lines" | "tone">;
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

/** Concatenates, folding neighbouring constants into one. */
export function join(parts: readonly Expression[]): Expression {
  const folded: Expression[] = [];
  const add = (part: Expression): void => {
    const last = folded.at(-1);
    if (typeof part === "object" && part.kind === "join") part.parts.forEach(add);
    else if (typeof part === "string" && typeof last === "string")
      folded[folded.length - 1] = last + part;
    else if (part !== "") folded.push(part);
  };
  parts.forEach(add);
  return folded.length > 1 ? { kind: "join", parts: folded } : (folded[0] ?? "");
}
