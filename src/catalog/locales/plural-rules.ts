import { CARDINAL_RULES, ORDINAL_RULES } from "./cldr.gen.js";
import type { PluralKind } from "./plurals.js";
import { languageOf } from "./tags.js";

/** One CLDR relation, such as `i % 10 = 2..4`. */
export interface Relation {
  readonly operand: string;
  readonly modulus: string | undefined;
  readonly isEqual: boolean;
  readonly ranges: readonly (readonly [low: number, high?: number])[];
}

/** A category other than `other`. It holds if all the relations of one alternative do. */
export interface PluralRule {
  readonly category: string;
  readonly alternatives: readonly (readonly Relation[])[];
}

function relationOf(written: string): Relation {
  const [, operand, modulus, operator, list] = /^(\w)(?: % (\d+))? (!?=) (.+)$/.exec(written)!;
  const ranges = list!.split(",").map((range) => range.split("..").map(Number) as [number]);
  return { operand: operand!, modulus, isEqual: operator === "=", ranges };
}

/** A language's rules, or nothing if CLDR has none for it. */
export function pluralRulesOf(locale: string, kind: PluralKind): PluralRule[] | undefined {
  const table = kind === "plural" ? CARDINAL_RULES : ORDINAL_RULES;
  const rules = (table[locale] ?? table[languageOf(locale)])?.split(";").filter(Boolean);
  return rules?.map((rule) => {
    const [category, condition] = rule.split(":") as [string, string];
    const alternatives = condition.split(" or ").map((part) => part.split(" and ").map(relationOf));
    return { category, alternatives };
  });
}

function relationInC({ operand, modulus, isEqual, ranges }: Relation, name: string): string {
  const value = modulus ? `${name}%${modulus}` : name;
  const tests = ranges.map(([low, high]) => {
    if (high === undefined) return `${value}${isEqual ? "==" : "!="}${low}`;
    // A range holds whole numbers only, and only `n` can be a fraction.
    const isFraction = operand === "n" && name === "x";
    return isEqual
      ? `${value}>=${low} && ${value}<=${high}${isFraction ? " && t==0" : ""}`
      : `(${value}<${low} || ${value}>${high}${isFraction ? " || t>0" : ""})`;
  });
  return isEqual && tests.length > 1 ? `(${tests.join(" || ")})` : tests.join(" && ");
}

/** A rule's condition in C or JavaScript, or "" if it never holds. An operand with no name is 0. */
export function conditionOf(rule: PluralRule, names: Readonly<Record<string, string>>): string {
  const alternatives = rule.alternatives.map((relations) =>
    relations.map((relation) => {
      const name = names[relation.operand];
      return name
        ? relationInC(relation, name)
        : relation.ranges.some(([low]) => low === 0) === relation.isEqual;
    }),
  );
  return alternatives
    .filter((relations) => !relations.includes(false))
    .map((relations) => relations.filter((relation) => relation !== true).join(" && ") || "1")
    .join(" || ");
}
