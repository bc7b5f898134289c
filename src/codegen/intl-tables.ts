// Settles at compile time what the runtime would otherwise ask Intl. A row is written only if it
// gives what Intl gives for a set of samples.
import { partsOf } from "../catalog/locales/fallbacks.js";
import { conditionOf, pluralRulesOf, type PluralRule } from "../catalog/locales/plural-rules.js";
import type { PluralKind } from "../catalog/locales/plurals.js";
import { localeKey } from "../runtime/core.js";
import {
  BYTE_UNITS,
  bySymbols,
  formatter,
  styleOptions,
  TIME_UNITS,
  type Symbols,
} from "../runtime/intl.js";

/** Regions with many readers, besides a language's likeliest. Readers elsewhere are served by Intl. */
const USUAL_REGIONS: Readonly<Record<string, readonly string[]>> = {
  en: ["GB"],
  es: ["MX"],
  pt: ["PT"],
};

const SAMPLES = [0, 1, 2, 3, 5, 11, 21, 100, 0.5, 1.5, 1234, 12345, 1234567.5];
/** CLDR's operands, from a number and the digits after its point. No range holds a fraction. */
const OPERANDS = {
  n: "(n % 1 ? -1 : n)",
  i: "Math.floor(n)",
  v: "d.length",
  t: `d.replace(/0+$/, "")`,
  f: "d",
};

/** The tags that the runtime looks up for readers of these locales. */
function readerTags(locales: readonly string[]): string[] {
  const tags = locales.flatMap((locale) => {
    const { language, likelyRegion } = partsOf(locale);
    const stem = /^\w+(-\w{4}\b)?/.exec(locale)![0];
    return [
      locale,
      ...[likelyRegion, ...(USUAL_REGIONS[language] ?? [])].map((region) => `${stem}-${region}`),
    ];
  });
  return [...new Set(tags.map(localeKey))].filter((tag) => !tag.endsWith("-"));
}

function numberFormat(tag: string, options?: Intl.NumberFormatOptions): Intl.NumberFormat {
  return formatter(Intl.NumberFormat, tag, {
    ...options,
    minimumFractionDigits: 0,
    maximumFractionDigits: 3,
  });
}

function symbolsOf(tag: string): Symbols | undefined {
  const { format } = numberFormat(tag);
  const [, group, decimal] = /^1(\D)234\D567(\D)5$/.exec(format(1234567.5)) ?? [];
  if (!group || !decimal) return undefined;
  const symbols = group + decimal + (format(1234).includes(group) ? 4 : 5);
  return SAMPLES.every((value) => bySymbols(symbols, value, 0, 3) === format(value))
    ? symbols
    : undefined;
}

function affixesOf(tag: string, style: string): string[] | undefined {
  const symbols = symbolsOf(tag);
  if (!symbols) return undefined;
  const { format } = numberFormat(tag, styleOptions(style));
  const affixes = format(7).split("7");
  const fits = (value: number): boolean =>
    affixes.join(bySymbols(symbols, value, 0, 3)) === format(value);
  return affixes.length === 2 && SAMPLES.every(fits) ? affixes : undefined;
}

function jointsOf(tag: string, type: string): string[] | undefined {
  const list = formatter(Intl.ListFormat, tag, { type: type as Intl.ListFormatType });
  const [start, pair, end] = list.format(["\0", "\0"]).split("\0");
  const [lead, first, middle, last, tail] = list.format(["\0", "\0", "\0", "\0"]).split("\0");
  return start || end || lead || tail ? undefined : [pair!, first!, middle!, last!];
}

function stylesOf(format: string): string[] {
  if (format === "bytes") return BYTE_UNITS.map((unit) => `${unit} short`);
  if (format === "duration") return TIME_UNITS.map(([unit]) => `${unit} narrow`);
  return format === "percent" || /^[A-Z]{3}$/.test(format) ? [format] : [];
}

/** A number with no decimals is its own whole part, which makes the usual rules shorter. */
function conditionIn(rule: PluralRule): string {
  const conditions = rule.alternatives.map((relations) => {
    const isWhole = relations.some(
      ({ operand, isEqual, ranges }) => operand === "v" && isEqual && `${ranges}` === "0",
    );
    const operands = isWhole ? { ...OPERANDS, i: "n" } : OPERANDS;
    return conditionOf({ ...rule, alternatives: [relations] }, operands).replace(
      "d.length==0",
      "!d",
    );
  });
  return conditions.filter(Boolean).join(" || ") || "false";
}

function rulesTable(locales: readonly string[], kind: PluralKind): string {
  const rows = locales.flatMap((locale) => {
    const rules = pluralRulesOf(locale, kind);
    const branches = rules?.map((rule) => `${conditionIn(rule)} ? "${rule.category}" : `);
    return branches
      ? `  "${locale}": (${branches.length > 0 ? "n, d" : ""}) => ${branches.join("")}"other",\n`
      : [];
  });
  return `{\n${rows.join("")}}`;
}

/** The code of each table of the runtime's Intl part, by its name. */
export function intlTables(
  locales: readonly string[],
  formats: readonly string[],
): Record<string, string> {
  const table = (
    kinds: readonly string[],
    rowOf: (tag: string, kind: string) => unknown,
  ): string => {
    const keyed = kinds.flatMap((kind) =>
      readerTags(locales).map((tag) => [`${tag} ${kind}`.trim(), rowOf(tag, kind)]),
    );
    return JSON.stringify(Object.fromEntries(keyed));
  };
  const styles = formats.flatMap(stylesOf);
  const showsNumbers =
    styles.length > 0 || formats.includes("number") || formats.includes("amount");
  const lists = formats.flatMap((format) =>
    format === "list" ? "conjunction" : format === "or" ? "disjunction" : [],
  );
  return {
    CARDINALS: rulesTable(formats.includes("plural") ? locales : [], "plural"),
    ORDINALS: rulesTable(formats.includes("ordinal") ? locales : [], "ordinal"),
    SYMBOLS: table(showsNumbers ? [""] : [], symbolsOf),
    AFFIXES: table(styles, affixesOf),
    JOINTS: table(lists, jointsOf),
  };
}
