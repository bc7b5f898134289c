import { didYouMean } from "../../diagnostics/suggest.js";
import { checkCategories, headOf, keysOf } from "../analysis/variants.js";
import { isExact } from "../locales/plurals.js";
import type { Translated } from "./rule.js";

/** One form may serve every count, until a translation starts to tell its categories apart. */
function tellsVariantsApart({ entry, variants, source }: Translated): boolean {
  if (entry.name?.selectors.length || source.source.forms.length > 1) return true;
  return variants.some(({ keys }) => keys.some((key) => key !== "other" && !isExact(key)));
}

export function pluralCategories(translated: Translated): void {
  const { entry, variants, phrasing, reporter } = translated;
  if (tellsVariantsApart(translated))
    checkCategories(entry, variants, phrasing.selectors, phrasing.locale, reporter);
}

/** Variants that were begun and left empty, and the `select` keys that have no text. */
export function unwrittenVariants({
  entry,
  variants,
  phrasing: { selectors },
  source: message,
  reporter,
}: Translated): void {
  if (!entry.variants[0]?.mark) return;
  const lacking = selectors.flatMap(({ kind, key }, position) => {
    const choices = message.parameters.find((parameter) => parameter.key === key)?.choices ?? [];
    const written = variants.map(({ keys }) => keys[position]!);
    // A key that is misspelt has a warning of its own.
    if (
      kind !== "select" ||
      written.some((choice) => choice !== "other" && !choices.includes(choice))
    )
      return [];
    return choices.filter((choice) => !written.includes(choice));
  });
  if (lacking.length > 0)
    reporter.report("select-key-missing", headOf(entry), { keys: lacking.join(", ") });
  for (const variant of entry.variants) {
    const keys = keysOf(variant, selectors);
    if (keys.some(isExact) && !variants.some((written) => written.variant === variant))
      reporter.report("variant-empty", variant.mark!, { keys: keys.join(" ") });
  }
}

/** `@[weiblich]` for `@[female]` would never show. */
export function unknownKeys({
  variants,
  phrasing: { selectors },
  source: message,
  reporter,
}: Translated): void {
  selectors.forEach((selector, position) => {
    const choices = message.parameters.find(({ key }) => key === selector.key)?.choices ?? [];
    if (selector.kind !== "select" || choices.length < 2) return;
    for (const { keys, variant } of variants) {
      const key = keys[position]!;
      if (key !== "other" && !choices.includes(key))
        reporter.report("variant-key-unknown", variant.mark!, {
          key,
          guess: didYouMean(key, choices),
        });
    }
  });
}
