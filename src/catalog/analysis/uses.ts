import type {
  Entry,
  Formatting,
  Inline,
  Insertion,
  ParameterKey,
  Reference,
  Span,
} from "../../grammar/ast.js";
import { ruleOf } from "../../grammar/formats.js";
import type { Callees, Definition, Parameter, ParameterType } from "../model.js";

/** One place where a string uses a parameter, and what it asks of it there. */
export interface Use extends Parameter {
  readonly span: Span;
  readonly role: "selector" | "condition" | "text" | "reference";
}

const NO_CHOICES: readonly string[] = [];

const BARE: Formatting = { format: undefined };

/** A format and what follows its name, without the rest of what holds it. */
export function formattingIn({
  format,
  digits,
  currency,
  style,
  quoted,
  length,
}: Formatting): Formatting {
  return format ? { format, digits, currency, style, quoted, length } : BARE;
}

/** What the selectors and `if` of an entry's own name line use. */
export function nameLineUses({ name, variants }: Entry): Use[] {
  const uses = (name?.selectors ?? []).map(({ kind, key, start, end }, position): Use => {
    const span = { start, end };
    if (kind !== "select")
      return { key, type: "number", format: "number", choices: NO_CHOICES, span, role: "selector" };
    const choices = variants.map(({ mark }) => mark?.keys[position]?.text ?? "other");
    return { key, type: "select", format: undefined, choices, span, role: "selector" };
  });
  const span = name?.options?.condition;
  if (span)
    uses.push({
      key: span.key,
      type: "flag",
      format: undefined,
      choices: NO_CHOICES,
      span,
      role: "condition",
    });
  return uses;
}

/** The caller's name for one of a referenced string's values. */
export function callersKey({ renames }: Reference, key: ParameterKey): ParameterKey {
  return renames.find(({ from }) => from.text === key)?.to.text ?? key;
}

function referenceUses(span: Reference, { parameters }: Definition): Use[] {
  const role = "reference";
  if (span.list === undefined)
    return parameters.map((parameter) => ({
      ...parameter,
      key: callersKey(span, parameter.key),
      neededWith: parameter.neededWith && callersKey(span, parameter.neededWith),
      span,
      role,
    }));
  return [
    {
      key: span.list,
      type: "rows",
      format: undefined,
      choices: NO_CHOICES,
      item: parameters,
      isTree: span.isTree,
      isNullable: span.otherwise && true,
      span,
      role,
    },
  ];
}

function insertionUse(span: Insertion, given?: ParameterType): Use {
  const { key, format, cut } = span;
  const type = given ?? (format ? ruleOf(format).type : "value");
  const isTrusted = format === "styled" || undefined;
  return {
    key,
    type,
    ...formattingIn(span),
    cut,
    isTrusted,
    isNullable: span.otherwise && true,
    choices: NO_CHOICES,
    span,
    role: "text",
  };
}

/** Adds the uses in a text to `uses`. */
export function textUses(nodes: readonly Inline[], callees: Callees, uses: Use[] = []): Use[] {
  for (const node of nodes) {
    if (node.kind === "insertion") uses.push(insertionUse(node));
    else if (node.kind === "reference") {
      const callee = callees.get(node.name.text);
      if (callee) uses.push(...referenceUses(node, callee));
    } else if (node.kind === "open") {
      const { markup } = node;
      if (markup.kind === "look") uses.push(insertionUse(markup.name, "look"));
      if (markup.kind === "link")
        for (const part of markup.target)
          if (part.kind === "insertion") uses.push(insertionUse(part));
      if (markup.kind !== "color") continue;
      for (const side of [markup.foreground, markup.background])
        if (side?.kind === "insertion") uses.push(insertionUse(side, "tone"));
    }
    if ("otherwise" in node && node.otherwise) textUses([node.otherwise], callees, uses);
  }
  return uses;
}
