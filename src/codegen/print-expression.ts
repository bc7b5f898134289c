import type { Definition } from "../catalog/model.js";
import { takesCallersLocale } from "../catalog/queries/messages.js";
import type { Theme } from "../style/theme.js";
import type { Expression, Helpers, Mode } from "../template/expression.js";
import { colorTableOf } from "../template/style-tables.js";
import { argumentOf, propertyName, quote, templateText } from "./syntax.js";

export const NAMESPACES: Readonly<Record<keyof Helpers, string>> = {
  core: "$",
  intl: "$intl",
  layout: "$layout",
};

/** A string in one of its modes, which is one generated function. */
export interface Part {
  readonly callee: Definition;
  readonly mode: Mode;
}

/** What printed code refers to, so that its file declares that and no more. */
export class Needs {
  /** Runtime parts, `locale`, `colors <theme>`, `format <name>` and `helper <part> <name>`. */
  readonly names: string[] = [];
  readonly parts: Part[] = [];

  add(name: string): void {
    if (!this.names.includes(name)) this.names.push(name);
  }

  addCall({ part, name, args }: Extract<Expression, { kind: "call" }>): void {
    this.add(part);
    if (part !== "intl") return;
    const isGrouped = (name === "digits" && args.length > 2) || name === "binaryBytes";
    this.add(`format ${name === "currency" ? args.at(-1) : isGrouped ? "number" : name}`);
  }
}

export interface Printing {
  readonly needs: Needs;
  readonly theme: Theme;
  /** What stands before the name of a source string's function. */
  readonly partsPrefix: string;
}

export function partName({ callee: { exportName, owner }, mode }: Part): string {
  return `$${mode}_${exportName}${owner ? `$${owner.replaceAll("-", "_")}` : ""}`;
}

/** What a string's function takes after its values. */
export function extraParameters({ callee, mode }: Part): string {
  return mode !== "whole" && takesCallersLocale(callee) ? ", language" : "";
}

export function colorTableName(theme: string): string {
  return theme === "default" ? "$tones" : `$tones_${theme.replaceAll("-", "$")}`;
}

function printList(items: readonly Expression[], printing: Printing): string {
  let list = "";
  for (const item of items) list += list ? `, ${print(item, printing)}` : print(item, printing);
  return list;
}

function printValues(
  { parameters }: Definition,
  values: readonly Expression[] | "item",
  printing: Printing,
): string {
  if (parameters.length === 0) return "";
  if (values === "item") return values;
  const given = values.map((value) => print(value, printing));
  if (parameters.every(({ key }, index) => given[index] === argumentOf(key))) return "values";
  return `{ ${parameters.map(({ key }, index) => `${propertyName(key as string)}: ${given[index]}`).join(", ")} }`;
}

export function print(expression: Expression, printing: Printing): string {
  if (typeof expression === "string") return quote(expression);
  if (typeof expression !== "object") return String(expression);
  const { needs, theme } = printing;
  switch (expression.kind) {
    case "parameter":
      return argumentOf(expression.key);
    case "item":
      return "item";
    case "field":
      return argumentOf(expression.key).replace("values", "item");
    case "choice":
      return `(${print(expression.test, printing)} ? ${print(expression.yes, printing)} : ${print(expression.no, printing)})`;
    case "guide":
      return expression.under ? "under" : "lead";
    case "record":
      return `{ ${Object.entries(expression.fields)
        .map(([name, field]) => `${name}: ${print(field, printing)}`)
        .join(", ")} }`;
    case "function":
      return `(${expression.takesGuides ? "item, lead, under" : expression.takesItem ? "item" : ""}) => ${print(expression.body, printing)}`;
    case "colorTable": {
      const own = theme.variants.get(expression.theme) ?? theme;
      const isUsual =
        own === theme || JSON.stringify(colorTableOf(own)) === JSON.stringify(colorTableOf(theme));
      const name = isUsual ? "default" : expression.theme;
      needs.add(`colors ${name}`);
      return colorTableName(name);
    }
    case "locale":
      if (expression.of === "caller") return "language";
      needs.add("core");
      needs.add("locale");
      return "$locale()";
    case "styleTable":
      return "$.LOOKS";
    case "join": {
      let inside = "";
      for (const part of expression.parts)
        inside += typeof part === "string" ? templateText(part) : `\${${print(part, printing)}}`;
      return `\`${inside}\``;
    }
    case "array":
      return `[${printList(expression.items, printing)}]`;
    case "fitted":
      return `$.room() >= ${expression.columns} ? ${quote(expression.ready)} : ${print(expression.otherwise, printing)}`;
    case "reference": {
      const { callee, values, locale } = expression;
      needs.parts.push(expression);
      return `${callee.owner ? "" : printing.partsPrefix}${partName(expression)}(${printValues(callee, values, printing)}${locale ? `, ${print(locale, printing)}` : ""})`;
    }
    case "call": {
      const { part, name, args } = expression;
      needs.addCall(expression);
      return `${NAMESPACES[part]}.${name}(${printList(args, printing)})`;
    }
  }
}
