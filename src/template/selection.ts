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
  if (selector.kind === "select") return { subject: call("core", "plain", value), expected: key };
  const count = isUntyped ? call("intl", "count", value) : value;
  if (isExact(key)) return { subject: count, expected: Number(key) };
  // A plural follows the number that is shown.
  const inherited = parameters.find((parameter) => parameter.key === selector.key)?.format;
  const piece = phrasing.forms
    .flatMap(({ lines }) => lines.flatMap(({ pieces }) => pieces))
    .findLast((candidate) => candidate.kind === "value" && candidate.key === selector.key);
  const format = (piece?.kind === "value" && piece.format) || inherited;
  const shown = format === "percent" ? [call("intl", "points", count), 0] : [count];
  return { subject: call("intl", selector.kind, phrasing.locale, ...shown), expected: key };
}

/** What must hold for the variant with these keys to show. `other` asks for nothing. */
export function conditionsOf(keys: readonly string[], scope: Scope): Condition[] {
  return keys.flatMap((key, position) =>
    key === "other" ? [] : [conditionOf(scope.phrasing.selectors[position]!, key, scope)],
  );
}
