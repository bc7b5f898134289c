import { isNumeric } from "../catalog/analysis/variants.js";
import { isExact } from "../catalog/locales/plurals.js";
import type { ValuePiece } from "../catalog/model.js";
import type { ParameterKey, Selector } from "../grammar/ast.js";
import { call, parameter, type Expression } from "./expression.js";
import { countShown, formattingOf } from "./formatting.js";
import { parameterOf, type Scope } from "./scope.js";

/** Where a string's values are found. */
export type ValueOf = (key: ParameterKey) => Expression;

/** One comparison that a variant's key stands for. */
export interface Condition {
  readonly subject: Expression;
  readonly expected: string | number;
}

/** Where a phrasing shows a value, in its most general form that does. */
function lastShown({ phrasing }: Scope, { key }: Selector): ValuePiece | undefined {
  for (const { lines } of phrasing.forms.toReversed())
    for (const { pieces } of lines)
      for (const piece of pieces) if (piece.kind === "value" && piece.key === key) return piece;
  return undefined;
}

function conditionOf(selector: Selector, key: string, scope: Scope, value: Expression): Condition {
  const isUntyped = parameterOf(scope, selector.key)?.type === "value";
  if (selector.kind === "select") {
    const mayBeNoText = key === "true" || key === "false" || isNumeric(key);
    return {
      subject: isUntyped || mayBeNoText ? call("core", "plain", value) : value,
      expected: key,
    };
  }
  const count = isUntyped ? call("intl", "count", value) : value;
  if (isExact(key)) return { subject: call("intl", "count", value), expected: Number(key) };
  const formatting = formattingOf(
    lastShown(scope, selector) ?? { key: selector.key, format: undefined },
    scope,
  );
  const subject = call(
    "intl",
    selector.kind,
    scope.phrasing.locale,
    ...countShown(count, formatting),
  );
  return { subject, expected: key };
}

/** What must hold for the variant with these keys to show. `other` asks for nothing. */
export function conditionsOf(
  keys: readonly string[],
  scope: Scope,
  valueOf: ValueOf = parameter,
): Condition[] {
  return keys.flatMap((key, position) => {
    const selector = scope.phrasing.selectors[position]!;
    return key === "other" ? [] : [conditionOf(selector, key, scope, valueOf(selector.key))];
  });
}

/** The test by which `if(x)` leaves the string empty. */
export function absenceOf(
  { phrasing }: Scope,
  valueOf: ValueOf = parameter,
): Expression | undefined {
  const { condition } = phrasing.options;
  return condition && call("core", "isAbsent", valueOf(condition.key));
}
