import { LIMITS } from "../../diagnostics/limits.js";
import type { Reporter } from "../../diagnostics/reporter.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import type { Entry, Selector, Span, Variant } from "../../grammar/ast.js";
import { keyName } from "../../grammar/text/insertion.js";
import {
  CATEGORIES,
  categoriesOf,
  exampleNumbers,
  isExact,
  isOptional,
} from "../locales/plurals.js";
import { languageName } from "../locales/tags.js";

export interface KeyedVariant {
  readonly keys: readonly string[];
  readonly variant: Variant;
  /** Its written keys, where it only stands in for a missing `other`. */
  readonly standsIn?: readonly string[];
  readonly isForUnknownKey?: boolean;
}

const NO_KEYS: readonly string[] = [];

/** Where a diagnostic about a whole string points. */
export function headOf(entry: Entry): Span {
  return entry.name ?? entry.variants[0]?.body ?? entry;
}

export function spellSelector({ kind, key }: Pick<Selector, "kind" | "key">): string {
  return `${kind}(${keyName(key)})`;
}

export function isCatchAll(keys: readonly string[]): boolean {
  return keys.every((key) => key === "other");
}

/** The keys of the all-`other` variant. */
export function catchAllKeys(selectors: readonly Selector[]): readonly string[] {
  return selectors.length ? selectors.map(() => "other") : NO_KEYS;
}

/** A variant's keys, with numbers in one spelling. Text without a mark is the all-`other` variant. */
export function keysOf(variant: Variant, selectors: readonly Selector[]): readonly string[] {
  if (!variant.mark) return catchAllKeys(selectors);
  return variant.mark.keys.map(({ text }, index) =>
    selectors[index]?.kind !== "select" && isExact(text) ? String(Number(text)) : text,
  );
}

/** Checks a string's variant keys, and returns the sound variants in the order in which they are tried. */
export function orderVariants(
  entry: Entry,
  selectors: readonly Selector[],
  locale: string,
  reporter: Reporter,
  isWritten: (variant: KeyedVariant) => boolean = () => true,
  takesAnyWord: (selector: Selector) => boolean = () => false,
  /** For a translation, the keys of each closed `select` of its source. */
  sourceKeysOf?: (selector: Selector) => readonly string[] | undefined,
): KeyedVariant[] {
  const first = entry.variants[0];
  if (!first?.mark)
    return first ? [{ keys: keysOf(first, selectors), variant: first }].filter(isWritten) : [];
  if (selectors.length === 0) {
    reporter.report("variant-without-selector", first.mark, {});
    return [];
  }

  const found = new Map<string, KeyedVariant>();
  const catchAll = catchAllKeys(selectors).join(" ");
  let keysAreSound = true;
  for (const variant of entry.variants) {
    const keys = keysOf(variant, selectors);
    const joined = keys.join(" ");
    if (!checkKeys(variant, selectors, catchAll, reporter)) keysAreSound = false;
    else if (found.has(joined))
      reporter.report("variant-duplicate", variant.mark!, { keys: joined });
    else found.set(joined, { keys, variant });
  }
  const unwritten = [...found.values()].filter((variant) => !isWritten(variant));
  const begun = unwritten.length > 0 ? new Map(found) : found;
  for (const { keys } of unwritten) found.delete(keys.join(" "));
  for (const variants of new Set([begun, found]))
    addStandIns(variants, selectors, locale, takesAnyWord);
  const closed = selectors.map((selector, position) => {
    if (selector.kind !== "select") return undefined;
    const written = [...new Set([...begun.values()].map(({ keys }) => keys[position]!))];
    return isClosed(written) ? (sourceKeysOf ? sourceKeysOf(selector) : written) : undefined;
  });
  const needed = closed.some(Boolean)
    ? combinationsOf(closed.map((keys) => keys ?? ["other"])).map((keys) => keys.join(" "))
    : [catchAll];
  const lacking = needed.find((keys) => !begun.has(keys));
  // A translation that lacks a key of a closed select falls back, with a warning of its own.
  if (keysAreSound && lacking && !(sourceKeysOf && lacking !== catchAll))
    reporter.report("variant-other-missing", headOf(entry), { keys: lacking });
  if (closed.some(Boolean) && needed.every((keys) => found.has(keys)))
    found.set(
      catchAll,
      unknownKeyVariant(
        selectors,
        selectors[closed.findIndex(Boolean)]!,
        found.get(needed.at(-1)!)!,
      ),
    );

  const rank = ({ keys }: KeyedVariant): number =>
    keys.reduce((sum, key) => sum * 3 + (key === "other" ? 2 : isExact(key) ? 0 : 1), 0);
  // Variants of one rank exclude each other, so their written order is kept out of the output.
  const spelling = ({ keys }: KeyedVariant): string =>
    keys.map((key) => `${CATEGORIES.indexOf(key)}${key}`).join(" ");
  return [...found.values()].sort(
    (a, b) => rank(a) - rank(b) || (spelling(a) < spelling(b) ? -1 : 1),
  );
}

/** Each way to take one key from each list. It stops at more than a string may have. */
export function combinationsOf(lists: readonly (readonly string[])[]): string[][] {
  return lists.reduce<string[][]>(
    (earlier, keys) =>
      earlier.flatMap((start) => keys.map((key) => [...start, key])).slice(0, 2 * LIMITS.variants),
    [[]],
  );
}

/** Whether a `select` takes only these keys. With `true` and no `false`, or the reverse, a variant was forgotten, so it is not closed. */
export function isClosed(keys: readonly string[]): boolean {
  return (
    keys.length > 0 &&
    !keys.includes("other") &&
    keys.includes("true") === keys.includes("false") &&
    !isBoolean(keys)
  );
}

/** An untyped caller may pass any key, which then shows as itself. */
function unknownKeyVariant(
  selectors: readonly Selector[],
  { key, start, end }: Selector,
  last: KeyedVariant,
): KeyedVariant {
  const nodes = [
    { kind: "insertion", key, format: undefined, column: undefined, start, end } as const,
  ];
  return {
    keys: catchAllKeys(selectors),
    variant: { ...last.variant, nodes },
    standsIn: last.standsIn ?? last.keys,
    isForUnknownKey: true,
  };
}

/**
 * Where `other` may be left out, another variant takes its place: `false` beside `true`, and `few`
 * in Russian and Polish, whose `other` is for fractions alone.
 */
function addStandIns(
  found: Map<string, KeyedVariant>,
  selectors: readonly Selector[],
  locale: string,
  takesAnyWord: (selector: Selector) => boolean,
): void {
  selectors.forEach((selector, position) => {
    const isPossible =
      selector.kind === "select"
        ? isBoolean([...found.values()].map(({ keys }) => keys[position]!)) &&
          !takesAnyWord(selector)
        : isOptional(categoriesOf(locale, selector.kind).get("other")!);
    if (!isPossible) return;
    for (const { keys, variant, standsIn = keys } of found.values()) {
      const general = keys.with(position, "other");
      if (
        keys[position] === (selector.kind === "select" ? "false" : "few") &&
        !found.has(general.join(" "))
      )
        found.set(general.join(" "), { keys: general, variant, standsIn });
    }
  });
}

/** Whether a `select` key is how a number is written, so that the number chooses it too. */
export const isNumeric = (key: string): boolean => /^-?\d/.test(key) && `${Number(key)}` === key;

/** Whether these are the keys of a `select` that takes only a boolean. */
export function isBoolean(choices: readonly string[]): boolean {
  return [...new Set(choices)].sort().join() === "false,true";
}

function checkKeys(
  variant: Variant,
  selectors: readonly Selector[],
  example: string,
  reporter: Reporter,
): boolean {
  const mark = variant.mark!;
  if (mark.keys.length !== selectors.length) {
    const count = selectors.length === 1 ? "one key" : `${selectors.length} keys`;
    reporter.report("variant-key-count", mark, {
      count,
      selectors: selectors.map(spellSelector).join(" "),
      example,
    });
    return false;
  }
  const wrong = mark.keys.filter(
    ({ text }, index) =>
      selectors[index]!.kind !== "select" && !isExact(text) && !CATEGORIES.includes(text),
  );
  for (const key of wrong) {
    reporter.report("variant-key-invalid", key, {
      key: key.text,
      guess: didYouMean(key.text, CATEGORIES),
    });
  }
  return wrong.length === 0;
}

/** Warns of plural categories that the language needs and the string lacks, and the reverse. */
export function checkCategories(
  entry: Entry,
  variants: readonly KeyedVariant[],
  selectors: readonly Selector[],
  locale: string,
  reporter: Reporter,
): void {
  selectors.forEach((selector, position) => {
    if (selector.kind === "select") return;
    const categories = categoriesOf(locale, selector.kind);
    const written = new Set(variants.map(({ keys }) => keys[position]!));
    for (const { keys, variant } of variants) {
      const key = keys[position]!;
      if (isExact(key) || categories.has(key)) continue;
      reporter.report("plural-category-unused", variant.mark!, () => ({
        key,
        locale: languageName(locale),
      }));
    }
    if ([...categories.keys()].every((name) => written.has(name))) return;
    const missing = [...categories]
      .filter(([name]) => !written.has(name))
      .map(([name, numbers]) => [name, numbers.filter((n) => !written.has(String(n)))] as const)
      .filter(([, unserved]) => !isOptional(unserved));
    if (missing.length === 0) return;
    reporter.report("plural-category-missing", headOf(entry), () => ({
      locale: languageName(locale),
      categories: missing
        .map(([name, numbers]) => `${name}: ${exampleNumbers(numbers)}`)
        .join("; "),
      example: selectors
        .map((_, index) => (index === position ? missing[0]![0] : "other"))
        .join(" "),
    }));
  });
}
