import type { ValuePiece } from "../catalog/model.js";
import type { Formatting } from "../grammar/ast.js";
import { formatter } from "../runtime/intl.js";
import { call, type Expression } from "./expression.js";
import { parameterOf, type Scope } from "./scope.js";

const BARE: Formatting = { format: undefined };

/** An insertion's own format, or the one that it inherits. */
export function formattingOf(
  piece: Pick<ValuePiece, "key" | keyof Formatting>,
  scope: Scope,
): Formatting {
  if (scope.isOpen) return BARE;
  return piece.format ? piece : (parameterOf(scope, piece.key) ?? BARE);
}

function decimalsOf({ digits, currency }: Formatting): number[] {
  if (digits !== undefined || !currency) return digits === undefined ? [] : [digits];
  const options = { style: "currency", currency } as const;
  return [formatter(Intl.NumberFormat, "en", options).resolvedOptions().maximumFractionDigits!];
}

/** The call that formats a number, a date or a list. */
export function formatted(
  value: Expression,
  formatting: Formatting,
  locale: Expression,
): Expression {
  const { format, currency } = formatting;
  const name = format as Exclude<typeof format, "styled" | "lines" | "each" | undefined>;
  return call(
    "intl",
    name,
    locale,
    value,
    ...decimalsOf(formatting),
    ...(currency ? [currency] : []),
  );
}

/** The number that a format shows for a count, and its decimals: what a plural must follow. */
export function countShown(value: Expression, formatting: Formatting): Expression[] {
  const decimals = decimalsOf(formatting);
  if (formatting.format === "percent")
    return [call("intl", "points", value, ...decimals), decimals[0] ?? 0];
  if (formatting.format === "bytes")
    return [call("intl", "magnitude", value, ...decimals), ...decimals];
  return [value, ...decimals];
}
