import { LIMITS } from "../diagnostics/limits.js";
import type { Reporter } from "../diagnostics/reporter.js";
import type {
  Entry,
  Format,
  Inline,
  Insertion,
  ParameterKey,
  Selector,
  Span,
} from "../grammar/ast.js";
import { spellKey } from "../grammar/insertion.js";
import type { Parameter, ParameterType } from "./model.js";
import { headOf, type KeyedVariant } from "./variants.js";

/** One place where a string uses a parameter. */
export interface Use {
  readonly key: ParameterKey;
  readonly type: ParameterType;
  readonly format: Format | undefined;
  readonly span: Span;
  readonly isSelector: boolean;
}

const FORMAT_TYPES: Readonly<Record<Format, ParameterType>> = {
  number: "number",
  percent: "number",
  date: "date",
  time: "date",
  list: "list",
};

const TYPE_WORDS: Readonly<Record<ParameterType, string>> = {
  value: "any text",
  number: "a number",
  date: "a date",
  list: "a list",
  select: "a choice",
  tone: "a colour",
};

const NO_PARAMETERS: readonly Parameter[] = [];

export function selectorUses(selectors: readonly Selector[]): Use[] {
  return selectors.map((selector) => {
    const isCount = selector.kind !== "select";
    const format = isCount ? "number" : undefined;
    return {
      key: selector.key,
      type: isCount ? "number" : "select",
      format,
      span: selector,
      isSelector: true,
    };
  });
}

export function insertionUses(nodes: readonly Inline[]): Use[] {
  const uses: Use[] = [];
  const add = (
    node: Insertion,
    type: ParameterType = node.format ? FORMAT_TYPES[node.format] : "value",
  ): void => {
    uses.push({ key: node.key, type, format: node.format, span: node, isSelector: false });
  };
  for (const node of nodes) {
    if (node.kind === "insertion") add(node);
    if (node.kind !== "open") continue;
    const { markup } = node;
    if (markup.kind === "link")
      for (const part of markup.target) if (part.kind === "insertion") add(part);
    if (markup.kind !== "color") continue;
    for (const side of [markup.foreground, markup.background])
      if (side?.kind === "insertion") add(side, "tone");
  }
  return uses;
}

export function reportMismatch(use: Use, actual: ParameterType, reporter: Reporter): void {
  const details = {
    insertion: spellKey(use.key),
    actual: TYPE_WORDS[actual],
    wanted: TYPE_WORDS[use.type],
  };
  reporter.report("format-mismatch", use.span, details);
}

/** The parameters of a source string, with the types that its uses ask for. */
export function signatureOf(
  entry: Entry,
  variants: readonly KeyedVariant[],
  reporter: Reporter,
): readonly Parameter[] {
  const selectors = entry.name?.selectors ?? [];
  const uses = selectorUses(selectors);
  for (const variant of entry.variants) uses.push(...insertionUses(variant.nodes));
  if (uses.length === 0) return NO_PARAMETERS;

  const stray = uses.find((use) => typeof use.key !== typeof uses[0]!.key);
  if (stray) reporter.report("insertion-mixed", stray.span, {});
  const byKey = new Map<ParameterKey, Use[]>();
  for (const use of uses) {
    if (byKey.has(use.key)) byKey.get(use.key)!.push(use);
    else byKey.set(use.key, [use]);
  }

  const parameters = [...byKey].map(([key, ownUses]): Parameter => {
    const typed = ownUses.find((use) => use.type !== "value");
    const type = typed?.type ?? "value";
    for (const use of ownUses)
      if (use.type !== "value" && use.type !== type) reportMismatch(use, type, reporter);
    // A number that the source also shows bare, such as a port, stays bare there.
    const staysBare =
      type === "number" && !typed!.isSelector && ownUses.some((use) => use.type === "value");
    const isShownBare = ownUses.some((use) => use.type === "value");
    const shown = (!isShownBare && ownUses.find((use) => use.format && !use.isSelector)) || typed;
    const position = selectors.findIndex((selector) => selector.key === key);
    const choices = type === "select" ? new Set(variants.map(({ keys }) => keys[position]!)) : [];
    return { key, type, format: staysBare ? undefined : shown?.format, choices: [...choices] };
  });
  return stray || typeof uses[0]!.key === "string"
    ? parameters
    : inPositionOrder(parameters, entry, reporter);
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
