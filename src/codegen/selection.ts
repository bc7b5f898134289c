import { isExact } from "../catalog/plurals.js";
import type { Selector } from "../grammar/ast.js";
import { call, type Expression } from "./expression.js";
import type { Scope } from "./template.js";

/** One comparison that a variant's key stands for. */
export interface Condition {
  readonly subject: Expression;
  readonly expected: string | number;
}

function conditionOf(selector: Selector, key: string, { phrasing, parameters }: Scope): Condition {
  const value: Expression = { kind: "parameter", key: selector.key };
  const isUntyped =
    parameters.find((parameter) => parameter.key === selector.key)?.type === "value";
  if (selector.kind === "select")
    return { subject: isUntyped ? call("core", "plain", value) : value, expected: key };
  const count = isUntyped ? call("intl", "count", value) : value;
  if (isExact(key)) return { subject: count, expected: Number(key) };
  return { subject: call("intl", selector.kind, phrasing.locale, count), expected: key };
}

/** What must hold for the variant with these keys to show. `other` asks for nothing. */
export function conditionsOf(keys: readonly string[], scope: Scope): Condition[] {
  return keys.flatMap((key, position) =>
    key === "other" ? [] : [conditionOf(scope.phrasing.selectors[position]!, key, scope)],
  );
}
