import { isBoolean, isClosed, isNumeric } from "../catalog/analysis/variants.js";
import type { Parameter, ParameterType } from "../catalog/model.js";
import { argumentOf, propertyName, quote } from "./syntax.js";

const TYPES: Readonly<Record<Exclude<ParameterType, "select" | "rows">, string>> = {
  value: "$Value",
  number: "number | bigint",
  date: "Date",
  list: "readonly (string | number | bigint)[]",
  lines: "readonly $Value[]",
  tone: "$Tone",
  look: "$Look",
  flag: "$Value | boolean | object",
};

function presentType({ type, choices, item, isTree }: Parameter): string {
  if (isTree) return `readonly $Tree<${item!.length > 0 ? objectType(item!) : "object"}>[]`;
  if (type === "rows")
    return item!.length > 0 ? `readonly ${objectType(item!)}[]` : "readonly unknown[]";
  if (type !== "select") return TYPES[type];
  if (isBoolean(choices)) return "boolean";
  const takesBoolean = choices.includes("true") || choices.includes("false");
  const numbers = choices.filter(isNumeric);
  const others = isClosed(choices)
    ? numbers
    : ["(string & {})", ...(numbers.length > 0 ? ["number"] : [])];
  return [...choices.map(quote), ...others, ...(takesBoolean ? ["boolean"] : [])].join(" | ");
}

function typeOf(parameter: Parameter): string {
  const { isOptional, isNullable } = parameter;
  return (
    presentType(parameter) +
    (isOptional ? " | false" : "") +
    (isOptional || isNullable ? " | null | undefined" : "")
  );
}

const mayBeLeftOut = ({ isOptional, isNullable, neededWith }: Parameter): boolean =>
  !!isOptional || !!isNullable || neededWith !== undefined;

function fieldsOf(
  parameters: readonly Parameter[],
  isOptional: (field: Parameter) => boolean,
): string {
  const fields = parameters.map(
    (field) =>
      `${propertyName(field.key as string)}${isOptional(field) ? "?" : ""}: ${typeOf(field)}`,
  );
  return `{ ${fields.join("; ")} }`;
}

/** Each condition is either absent, or comes with the values that its string needs. */
function objectType(parameters: readonly Parameter[]): string {
  const all = fieldsOf(parameters, mayBeLeftOut);
  const conditions = [...new Set(parameters.flatMap(({ neededWith }) => neededWith ?? []))].map(
    (condition) => {
      const needed = parameters.filter(({ neededWith }) => neededWith === condition);
      return `({ ${propertyName(condition as string)}?: false | null | undefined } | ${fieldsOf(needed, () => false)})`;
    },
  );
  return conditions.length > 0 ? `(${[all, ...conditions].join(" & ")})` : all;
}

/** The names that a function's arguments have. */
export function argumentList(parameters: readonly Parameter[]): string {
  return typeof parameters[0]?.key === "string"
    ? "values"
    : parameters.map(({ key }) => argumentOf(key)).join(", ");
}

/** A function's parameters, for a file with this extension. */
export function parameterList(
  parameters: readonly Parameter[],
  extension: "ts" | "js" | "d.ts",
): string {
  const required = parameters.findLastIndex((parameter) => !mayBeLeftOut(parameter)) + 1;
  if (typeof parameters[0]?.key === "string") {
    const fallback = required ? "" : " = {}";
    if (extension === "js") return `values${fallback}`;
    const type = objectType(parameters);
    return extension === "ts"
      ? `values: ${type}${fallback}`
      : `values${required ? "" : "?"}: ${type}`;
  }
  if (extension === "js") return argumentList(parameters);
  return parameters
    .map((one, index) => `${argumentOf(one.key)}${index < required ? "" : "?"}: ${typeOf(one)}`)
    .join(", ");
}
