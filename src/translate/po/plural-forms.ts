import { createRequire } from "node:module";
import { languageOf } from "../../catalog/locale.js";
import { categoriesOf } from "../../catalog/plurals.js";
import { parseFormula } from "./plural-formula.js";

type Rules = Readonly<Record<string, string>>;

function cldrRules(locale: string): Rules {
  const data = createRequire(import.meta.url)("cldr-core/supplemental/plurals.json") as {
    supplemental: { "plurals-type-cardinal": Readonly<Record<string, Rules>> };
  };
  const byLocale = data.supplemental["plurals-type-cardinal"];
  return byLocale[locale] ?? byLocale[languageOf(locale)] ?? byLocale["en"]!;
}

/** One CLDR relation, such as `i % 10 = 2..4`, in C. gettext counts whole numbers, so other operands are 0. */
function relationInC(relation: string): string | boolean {
  const [, operand, modulus, operator, list] = /^(\w)(?: % (\d+))? (!?=) (.+)$/.exec(relation)!;
  const ranges = list!.split(",").map((range) => range.split("..").map(Number));
  const isEqual = operator === "=";
  if (operand !== "n" && operand !== "i") return ranges.some(([low]) => low === 0) === isEqual;
  const value = modulus ? `n%${modulus}` : "n";
  const tests = ranges.map(([low, high]) => {
    if (high === undefined) return `${value}${isEqual ? "==" : "!="}${low}`;
    return isEqual
      ? `${value}>=${low} && ${value}<=${high}`
      : `(${value}<${low} || ${value}>${high})`;
  });
  return isEqual && tests.length > 1 ? `(${tests.join(" || ")})` : tests.join(" && ");
}

function conditionInC(rule: string): string {
  const alternatives = rule
    .split("@")[0]!
    .trim()
    .split(" or ")
    .map((alternative) => alternative.split(" and ").map(relationInC));
  return alternatives
    .filter((relations) => !relations.includes(false))
    .map((relations) => relations.filter((relation) => relation !== true).join(" && ") || "1")
    .join(" || ");
}

/** The `Plural-Forms` header for a language: one form for each CLDR category that has whole numbers. */
export function pluralFormsHeader(locale: string): string {
  const rules = Object.values(cldrRules(locale)).filter((rule) => rule.includes("@integer"));
  const branches = rules.slice(0, -1).map((rule, form) => `${conditionInC(rule)} ? ${form} : `);
  const formula = branches.join("") + String(rules.length - 1);
  return `nplurals=${rules.length}; plural=${formula === "n==1 ? 0 : 1" ? "(n != 1)" : rules.length > 1 ? `(${formula})` : formula};`;
}

/**
 * The CLDR categories that each form of a header stands for. Other tools write other headers, with
 * fewer forms or in another order, so this goes by where the header sends each category's numbers.
 */
export function categoriesByForm(header: string, locale: string): string[][] | undefined {
  const [, count, expression] = /nplurals\s*=\s*([1-9])\s*;\s*plural\s*=([^;]+)/.exec(header) ?? [];
  const formula = expression === undefined ? undefined : parseFormula(expression);
  if (!formula) return undefined;
  const forms = Array.from({ length: Number(count) }, (): string[] => []);
  const fractional: string[] = [];
  for (const [category, numbers] of categoriesOf(locale, "plural")) {
    const votes = forms.map(
      (_, form) =>
        numbers.filter((number) => Number.isInteger(number) && formula(number) === form).length,
    );
    if (Math.max(...votes) > 0) forms[votes.indexOf(Math.max(...votes))]!.push(category);
    else fractional.push(category);
  }
  // Some services add a form for fractions, which no whole number reaches.
  for (const form of forms) if (form.length === 0) form.push(...fractional.splice(0, 1));
  return forms;
}
