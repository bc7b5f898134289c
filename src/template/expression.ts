import type { Definition } from "../catalog/model.js";
import type { ParameterKey } from "../grammar/ast.js";
import type * as core from "../runtime/core.js";
import type * as intl from "../runtime/intl.js";
import type * as layout from "../runtime/layout.js";

/** The runtime's parts, whose functions a template may call. */
export interface Helpers {
  readonly core: typeof core;
  readonly intl: typeof intl;
  readonly layout: typeof layout;
}

/** A string as the app calls it, as a part of another, or as rows for another's table. */
export type Mode = "whole" | "part" | "rows";

/**
 * A template: constants, and calls into the runtime. Generated code prints it and `render` evaluates
 * it, so the two cannot disagree.
 */
export type Expression =
  | string
  | number
  | boolean
  | { readonly kind: "parameter"; readonly key: ParameterKey }
  /** The argument of the function that `each` calls. */
  | { readonly kind: "item" }
  /** One of that item's values. */
  | { readonly kind: "field"; readonly key: ParameterKey }
  | {
      readonly kind: "choice";
      readonly test: Expression;
      readonly yes: Expression;
      readonly no: Expression;
    }
  /** Its further arguments in a tree: the guides before an item, and under it. */
  | { readonly kind: "guide"; readonly under: boolean }
  | { readonly kind: "record"; readonly fields: Readonly<Record<string, Expression>> }
  | {
      readonly kind: "function";
      readonly body: Expression;
      readonly takesItem: boolean;
      readonly takesGuides?: boolean;
    }
  /** A theme's table of colour names, and the table of styles. */
  | { readonly kind: "colorTable"; readonly theme: string }
  | { readonly kind: "styleTable" }
  /** The language of the string that shows this one, or the reader's. */
  | { readonly kind: "locale"; readonly of: "caller" | "reader" }
  | { readonly kind: "join"; readonly parts: readonly Expression[] }
  | { readonly kind: "array"; readonly items: readonly Expression[] }
  /** `ready` where the room is at least `columns`, and else `otherwise`. */
  | {
      readonly kind: "fitted";
      readonly columns: number;
      readonly ready: string;
      readonly otherwise: Expression;
    }
  | {
      readonly kind: "reference";
      readonly callee: Definition;
      readonly mode: Mode;
      /** One for each of its parameters, unless it takes the item. */
      readonly values: readonly Expression[] | "item";
      /** For a callee that has no language of its own. */
      readonly locale: Expression | undefined;
    }
  | {
      readonly kind: "call";
      readonly part: keyof Helpers;
      readonly name: string;
      readonly args: readonly Expression[];
    };

export function parameter(key: ParameterKey): Expression {
  return { kind: "parameter", key };
}

export function choice(test: Expression, yes: Expression, no: Expression): Expression {
  return { kind: "choice", test, yes, no };
}

export function deferred(body: Expression, takesItem: boolean = false): Expression {
  return { kind: "function", body, takesItem };
}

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

/** What a template is joined from. */
export function partsOf(template: Expression): readonly Expression[] {
  return typeof template === "object" && template.kind === "join" ? template.parts : [template];
}

export function join(parts: readonly Expression[]): Expression {
  const folded: Expression[] = [];
  for (const part of parts) append(folded, part);
  return joined(folded);
}
