import type { Target } from "../catalog/model.js";
import { call, join, parameter, type Expression } from "./expression.js";

const plainOf = (part: Target[number]): Expression =>
  typeof part === "string" ? part : call("core", "plain", parameter(part.key));

/** A link's label, with its values as plain text. */
export function plainParts(parts: Target): Expression {
  return join(parts.map(plainOf));
}

/** What would end a value's place in a URL, or nothing if the value may go on as it likes. */
function separatorAt(target: Target, index: number): "&" | "?" | undefined {
  const before = target.slice(0, index).map((part) => (typeof part === "string" ? part : "v"));
  const written = before.join("");
  if (/[?&][^?&#]*=[^&#]*$/.test(written)) return "&";
  if (index === 0 || /[?#]/.test(written)) return undefined;
  const next = target[index + 1];
  const pathGoesOn = typeof next === "string" && !/^[&#]/.test(next);
  return /^file:/i.test(written) || pathGoesOn ? "?" : undefined;
}

/** A link's target, with each value encoded for its place. */
export function addressParts(target: Target): Expression[] {
  return target.map((part, index) => {
    const separator = typeof part === "string" ? undefined : separatorAt(target, index);
    return separator ? call("core", "enclosed", plainOf(part), separator) : plainOf(part);
  });
}
