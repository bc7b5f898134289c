// Whether a translation uses only the values that the program gives it, and as what they are.
import type { Reporter } from "../../diagnostics/reporter.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import type { Options } from "../../grammar/ast.js";
import { spellKey } from "../../grammar/text/insertion.js";
import { reportMismatch, serves } from "../analysis/signature.js";
import type { Use } from "../analysis/uses.js";
import type { Definition, Parameter } from "../model.js";

export function checkUse(
  use: Use,
  { parameters }: Definition,
  { condition }: Options,
  reporter: Reporter,
): void {
  const parameter = parameters.find(({ key }) => key === use.key);
  if (!parameter) {
    if (use.isOptional) return;
    reporter.report("insertion-unknown", use.span, () => {
      const names = parameters.map(({ key }) => key).filter((key) => typeof key === "string");
      const available = parameters.map(({ key }) => spellKey(key)).join(", ");
      return {
        insertion: typeof use.key === "number" ? `value number ${use.key + 1}` : spellKey(use.key),
        guess: didYouMean(String(use.key), names, spellKey),
        available: available
          ? `It has ${available}; their names are not translated.`
          : "It has no values, so delete this.",
      };
    });
    return;
  }
  // Any value can choose a variant, so that a language may need more of them than the source.
  const choosesByText =
    (use.role === "selector" || use.type === "select") && parameter.type === "value";
  const insertion = spellKey(use.key);
  const mayBeAbsent = use.isOptional || use.role === "condition" || condition?.key === use.key;
  if (!choosesByText && !serves(parameter, use)) reportMismatch(use, parameter.type, reporter);
  else if (parameter.isOptional && !mayBeAbsent)
    reporter.report("insertion-optional", use.span, { insertion });
  else if (trustsMore(use, parameter))
    reporter.report("insertion-untrusted", use.span, { insertion });
  else if (
    parameter.neededWith !== undefined &&
    ![use.neededWith, condition?.key].includes(parameter.neededWith) &&
    !mayBeAbsent
  )
    reporter.report("insertion-conditional", use.span, {
      insertion,
      condition: spellKey(parameter.neededWith),
    });
}

function trustsMore(use: Parameter, given: Parameter | undefined): boolean {
  if (use.isTrusted && !given?.isTrusted) return true;
  return !!use.item?.some((field) =>
    trustsMore(
      field,
      given?.item?.find(({ key }) => key === field.key),
    ),
  );
}
