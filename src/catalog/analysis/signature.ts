import { LIMITS } from "../../diagnostics/limits.js";
import type { Reporter } from "../../diagnostics/reporter.js";
import type { Entry, ParameterKey } from "../../grammar/ast.js";
import { spellKey } from "../../grammar/text/insertion.js";
import type { Callees, Parameter, ParameterType } from "../model.js";
import { formattingIn, nameLineUses, textUses, type Use } from "./uses.js";
import { headOf } from "./variants.js";

const TYPE_WORDS: Readonly<Record<ParameterType, string>> = {
  flag: "only there or not",
  value: "any text",
  number: "a number",
  date: "a date",
  list: "a list",
  lines: "a list of lines",
  rows: "a list of rows",
  select: "a choice",
  tone: "a colour",
  look: "a style",
};

const NO_PARAMETERS: readonly Parameter[] = [];

export function reportMismatch(use: Use, actual: ParameterType, reporter: Reporter): void {
  const details = {
    insertion: spellKey(use.key),
    actual: TYPE_WORDS[actual],
    wanted: use.type === actual ? "a list of other rows" : TYPE_WORDS[use.type],
  };
  reporter.report("format-mismatch", use.span, details);
}

/** Whether a value of the parameter's type can serve where the other is wanted. */
export function serves(parameter: Parameter, wanted: Parameter): boolean {
  const { type } = parameter;
  if (wanted.type === "flag" || (wanted.type === "lines" && type === "list")) return true;
  if (wanted.type === "value") return type !== "flag" && type !== "rows" && type !== "lines";
  const servesField = (field: Parameter): boolean => {
    const own = parameter.item!.find(({ key }) => key === field.key);
    const mayLack = !!(field.isOptional ?? field.isNullable);
    return own ? serves(own, field) && (!own.isOptional || mayLack) : mayLack;
  };
  return (
    wanted.type === type &&
    (!wanted.isTree || !!parameter.isTree) &&
    (wanted.item ?? []).every(servesField)
  );
}

function groupedByKey<Item extends Parameter>(items: readonly Item[]): Item[][] {
  const groups = new Map<ParameterKey, Item[]>();
  for (const item of items) if (!groups.get(item.key)?.push(item)) groups.set(item.key, [item]);
  return [...groups.values()];
}

/** A plural takes `other` for a missing count, and `if` only tests it, so those need no `else`. */
function isNullable(all: readonly (Parameter | Use)[]): boolean {
  const needsNone = (use: Parameter | Use): boolean =>
    use.type === "flag" || ("role" in use && use.role === "selector" && use.type === "number");
  return all.some((use) => use.isNullable) && all.every((use) => use.isNullable ?? needsNone(use));
}

/** Merges the uses of one value into a parameter, whose type is the most specific of theirs. */
function merged(all: readonly Parameter[]): Parameter {
  const first =
    all.find(({ type }) => type !== "value" && type !== "flag") ??
    all.find(({ type }) => type === "value") ??
    all[0]!;
  const type =
    first.type === "lines" && all.some((other) => other.type === "list") ? "list" : first.type;
  const choices = type === "select" ? [...new Set(all.flatMap((other) => other.choices))] : [];
  const fields = type === "rows" ? all.flatMap(({ item }) => item ?? []) : undefined;
  return {
    key: first.key,
    type,
    format: undefined,
    choices,
    ...(fields && { item: all.length > 1 ? groupedByKey(fields).map(merged) : fields }),
    ...(all.some(({ isTree }) => isTree) && { isTree: true }),
    ...(all[0]!.neededWith !== undefined &&
      all.every(({ neededWith }) => neededWith === all[0]!.neededWith) && {
        neededWith: all[0]!.neededWith,
      }),
    ...(all.every(({ isOptional }) => isOptional) && { isOptional: true }),
    ...(isNullable(all) && { isNullable: true }),
    ...(all.some(({ isTrusted }) => isTrusted) && { isTrusted: true }),
  };
}

/** The use whose format an insertion inherits if it names none. */
function exemplarOf(uses: readonly Use[], { type }: Parameter): Use | undefined {
  // A count that also draws a bar or a row of marks is first of all a number.
  const draws = ({ format }: Use): number => Number(format === "bar" || format === "repeat");
  const formatted = uses
    .filter(({ format }) => format && format !== "lines")
    .sort((a, b) => draws(a) - draws(b));
  if (!uses.some((use) => use.role === "text" && use.type === "value" && !use.format))
    return formatted.find(({ role }) => role !== "selector") ?? formatted[0];
  // A value that the source also shows with no format, such as a port, passes no format on, unless it is a count.
  return type === "number" || type === "value"
    ? formatted.find(({ role }) => role === "selector")
    : formatted[0];
}

/** The parameters of a source string, with the types that its uses ask for. */
export function signatureOf(
  entry: Entry,
  callees: Callees,
  reporter: Reporter,
): readonly Parameter[] {
  const uses = nameLineUses(entry);
  for (const variant of entry.variants) textUses(variant.nodes, callees, uses);
  if (uses.length === 0) return NO_PARAMETERS;

  const stray = uses.find((use) => typeof use.key !== typeof uses[0]!.key);
  if (stray) reporter.report("insertion-mixed", stray.span, {});
  const parameters = groupedByKey(uses).map((own): Parameter => {
    const parameter = merged(own);
    for (const use of own)
      if (!serves(parameter, use)) reportMismatch(use, parameter.type, reporter);
    const exemplar = exemplarOf(own, parameter);
    const condition = entry.name?.options?.condition?.key;
    const isCondition = condition === parameter.key;
    const shown = own.filter(({ role }) => role === "text");
    const cut = shown.every((use) => use.cut) ? shown[0]?.cut : undefined;
    const isGuarded =
      typeof condition === "string" &&
      !isCondition &&
      !parameter.isOptional &&
      !parameter.isNullable &&
      !parameter.neededWith;
    if (!exemplar && !isCondition && !cut && !isGuarded) return parameter;
    return {
      ...parameter,
      ...formattingIn(exemplar ?? parameter),
      ...(cut && { cut }),
      ...(isCondition && { isOptional: true }),
      ...(isGuarded && { neededWith: condition }),
    };
  });
  return stray || typeof uses[0]!.key === "string"
    ? parameters.map((parameter) => withoutNeedlessCondition(parameter, parameters))
    : inPositionOrder(parameters, entry, reporter);
}

/** Drops `neededWith` where that condition is itself required, since the value is then always needed. */
function withoutNeedlessCondition(parameter: Parameter, all: readonly Parameter[]): Parameter {
  const isAlwaysNeeded =
    parameter.neededWith !== undefined &&
    !all.find(({ key }) => key === parameter.neededWith)?.isOptional;
  return isAlwaysNeeded ? { ...parameter, neededWith: undefined } : parameter;
}

function inPositionOrder(
  parameters: readonly Parameter[],
  entry: Entry,
  reporter: Reporter,
): Parameter[] {
  const count = Math.max(...parameters.map(({ key }) => key as number)) + 1;
  if (count - parameters.length > LIMITS.unusedPositions) {
    reporter.exceeded(headOf(entry), LIMITS.unusedPositions, "unused positions in a string");
    return [];
  }
  const ordered: (Parameter | undefined)[] = [];
  for (const parameter of parameters) ordered[parameter.key as number] = parameter;
  const gap = ordered.findIndex((parameter) => !parameter);
  if (gap >= 0 && !entry.faulty)
    reporter.report("insertion-skipped", headOf(entry), { position: gap + 1 });
  return Array.from(
    ordered,
    (parameter, key) => parameter ?? { key, type: "value", format: undefined, choices: [] },
  );
}
