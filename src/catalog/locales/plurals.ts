export type PluralKind = "plural" | "ordinal";

export const CATEGORIES: readonly string[] = ["zero", "one", "two", "few", "many", "other"];

const MILLION = 1_000_000;
const cache = new Map<string, ReadonlyMap<string, readonly number[]>>();

function sampleNumbers(kind: PluralKind): number[] {
  const whole = Array.from({ length: 201 }, (_, number) => number);
  return kind === "ordinal"
    ? [...whole.slice(1), 1000, 0]
    : [...whole, 1000, MILLION, 1.5, 2.5, 0.5, 0.1, 10.1];
}

/** A language's categories in CLDR order, each with the first numbers that fall in it. */
export function categoriesOf(
  locale: string,
  kind: PluralKind,
): ReadonlyMap<string, readonly number[]> {
  let categories = cache.get(`${kind} ${locale}`);
  if (!categories) {
    const rules = new Intl.PluralRules([locale, "en"], {
      type: kind === "plural" ? "cardinal" : "ordinal",
    });
    const used: string[] = rules.resolvedOptions().pluralCategories;
    const found = new Map(
      CATEGORIES.filter((name) => used.includes(name)).map((name) => [name, [] as number[]]),
    );
    for (const number of sampleNumbers(kind)) found.get(rules.select(number))!.push(number);
    cache.set(`${kind} ${locale}`, (categories = found));
  }
  return categories;
}

/** Such as `0, 5, 11`: numbers that differ in kind tell a translator more than neighbours do. */
export function exampleNumbers(numbers: readonly number[]): string {
  const runStarts = numbers.filter(
    (number, index) => numbers[index - 1] !== number - 1 || number === 11,
  );
  const shown = new Set([
    ...runStarts.filter((number) => number < 1000 && Number.isInteger(number)),
    ...numbers,
  ]);
  return [...shown]
    .slice(0, 3)
    .sort((a, b) => a - b)
    .join(", ");
}

/** A string may go without a form for round millions, as in French, or for fractions, as in Czech. */
export function isOptional(numbers: readonly number[]): boolean {
  return numbers[0] === MILLION || !numbers.some(Number.isInteger);
}

export function isExact(key: string): boolean {
  return key < ":" && /^-?\d{1,15}(?:\.\d{1,15})?$/.test(key);
}
