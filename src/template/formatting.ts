import type { ValuePiece } from "../catalog/model.js";
import type { Formatting } from "../grammar/ast.js";
import type { Drawing } from "../runtime/core.js";
import { formatter } from "../runtime/intl.js";
import { drawnWith, inDrawing } from "./drawing.js";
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
  scope: Scope,
  drawing: Drawing,
): Expression {
  const { format, currency, style, quoted, length } = formatting;
  const { locale } = scope;
  if (format === "join")
    return call("core", "separated", value, inDrawing(quoted!, scope, drawing));
  if (format === "repeat")
    return call("layout", "repeated", value, drawnWith(quoted ?? " ", "-", scope, drawing));
  if (format === "bar") {
    if (drawing === "none")
      return call("intl", "percent", locale, call("layout", "clamped", value));
    const characters =
      drawing === "ascii" && (!quoted || /[^ -~]/.test(quoted)) ? ["#-"] : quoted ? [quoted] : [];
    return length
      ? call("layout", "bar", value, length, ...characters)
      : call("layout", "stretchingBar", value, ...characters);
  }
  if (style === "compact" || style === "binary")
    return call(
      "intl",
      style === "binary" ? "binaryBytes" : style,
      locale,
      value,
      ...decimalsOf(formatting),
    );
  const name = format as Exclude<typeof format, "styled" | "lines" | "each" | "tree" | undefined>;
  const last = currency ?? style;
  return call("intl", name, locale, value, ...decimalsOf(formatting), ...(last ? [last] : []));
}

/** The number that a format shows for a count, and its decimals: what a plural must follow. */
export function countShown(value: Expression, formatting: Formatting): Expression[] {
  const decimals = decimalsOf(formatting);
  if (formatting.format === "percent")
    return [call("intl", "points", value, ...decimals), decimals[0] ?? 0];
  if (formatting.format === "bytes")
    return [
      call("intl", formatting.style ? "binaryMagnitude" : "magnitude", value, ...decimals),
      ...decimals,
    ];
  return [value, ...decimals];
}
