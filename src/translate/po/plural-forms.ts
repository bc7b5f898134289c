import { conditionOf, pluralRulesOf } from "../../catalog/locales/plural-rules.js";
import { categoriesOf } from "../../catalog/locales/plurals.js";
import { parseFormula } from "./plural-formula.js";

const PERIOD = 100;
const COMMON_COUNT = 20;

/** The `Plural-Forms` header for a language: one form for each CLDR category that has whole numbers. */
export function pluralFormsHeader(locale: string): string {
  const rules = pluralRulesOf(locale, "plural") ?? pluralRulesOf("en", "plural")!;
  const conditions = rules.map((rule) => conditionOf(rule, { n: "n", i: "n" })).filter(Boolean);
  if (!categoriesOf(locale, "plural").get("other")!.some(Number.isInteger)) conditions.pop();
  const formula =
    conditions.map((test, form) => `${test} ? ${form} : `).join("") + conditions.length;
  const spelled =
    formula === "n==1 ? 0 : 1" ? "(n != 1)" : conditions.length ? `(${formula})` : formula;
  return `nplurals=${conditions.length + 1}; plural=${spelled};`;
}

const known = new Map<string, readonly (readonly string[])[] | undefined>();

/**
 * The variant keys that each form of a header stands for. Other tools write other headers, with
 * fewer forms or in another order, so this goes by where the header sends each category's numbers.
 * With `isExact`, the few numbers on which the header and CLDR disagree get keys of their own.
 */
export function keysByForm(
  header: string,
  locale: string,
  isExact: boolean = false,
): readonly (readonly string[])[] | undefined {
  const key = `${locale} ${isExact} ${header}`;
  if (!known.has(key)) known.set(key, sortForms(header, locale, isExact));
  return known.get(key);
}

/** How many forms a header has, and which of them a number takes. */
export function readHeader(
  header: string,
): { count: number; formula: (n: number) => number } | undefined {
  const [, count, expression] = /nplurals\s*=\s*([1-9])\s*;\s*plural\s*=([^;]+)/.exec(header) ?? [];
  const formula = expression === undefined ? undefined : parseFormula(expression);
  return formula && { count: Number(count), formula };
}

function sortForms(header: string, locale: string, isExact: boolean): string[][] | undefined {
  const { count, formula } = readHeader(header) ?? {};
  if (!formula) return undefined;
  const forms = Array.from({ length: count! }, (): string[] => []);
  const categories = [...categoriesOf(locale, "plural")].map(([name, all]) => {
    const numbers = all.filter(Number.isInteger);
    const votes = forms.map((_, form) => numbers.filter((n) => formula(n) === form).length);
    return { name, numbers, form: Math.max(...votes) > 0 ? votes.indexOf(Math.max(...votes)) : -1 };
  });
  const isTaken = (form: number): boolean => categories.some((category) => category.form === form);
  // Under `n != 1`, most of Icelandic's 1, 21, 31… go to the plural, but a translator who writes
  // for us wrote the singular for all of them.
  for (const category of isExact ? [] : categories) {
    const first = formula(category.numbers.find((n) => n > 0) ?? NaN);
    const isShared = categories.some((other) => other !== category && other.form === category.form);
    if (category.name !== "other" && isShared && forms[first] && !isTaken(first))
      category.form = first;
  }
  for (const { name, form } of categories) forms[form]?.push(name);
  for (const { numbers, form } of categories) {
    const strays = numbers.filter((n) => formula(n) !== form && (isExact || !isTaken(formula(n))));
    // A disagreement that comes back every hundred would take endless keys.
    const isEndless = strays.some((n) => n > PERIOD);
    const keyed = isEndless ? strays.filter((n) => isExact && n <= COMMON_COUNT) : strays;
    for (const n of keyed) forms[formula(n)]?.push(`${n}`);
  }
  // Some services add a form for fractions, which no whole number reaches.
  const fractional = categories
    .filter(({ numbers }) => numbers.length === 0)
    .map(({ name }) => name);
  for (const form of forms) if (form.length === 0) form.push(...fractional.splice(0, 1));
  return forms;
}
