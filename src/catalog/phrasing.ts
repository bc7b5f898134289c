import type { Reporter } from "../diagnostics/reporter.js";
import { isBlank } from "../grammar/parse-file.js";
import type { Theme } from "../style/theme.js";
import { checkWidth } from "./layout-checks.js";
import { linesOf } from "./lines.js";
import { fallbacksOf, sharesWriting } from "./kinship.js";
import type { Form, Message, Phrasing } from "./model.js";
import type { KeyedVariant } from "./variants.js";

/** What checking one file needs. */
export interface FileContext {
  readonly locale: string;
  readonly theme: Theme;
  readonly reporter: Reporter;
}

export function formsOf(
  variants: readonly KeyedVariant[],
  width: number | undefined,
  context: FileContext,
): Form[] {
  return variants.map(({ keys, variant }) => {
    const lines = linesOf(variant.nodes, variant.body.start, context.theme, context.reporter);
    checkWidth(variant.nodes, lines, width, context.reporter);
    return { keys, lines };
  });
}

const chainsByLocales = new WeakMap<readonly string[], Map<string, readonly string[]>>();

function chainOf(locale: string, atHand: readonly string[]): readonly string[] {
  let chains = chainsByLocales.get(atHand);
  if (!chains) chainsByLocales.set(atHand, (chains = new Map()));
  let chain = chains.get(locale);
  if (!chain) chains.set(locale, (chain = fallbacksOf(locale, atHand)));
  return chain;
}

/** The phrasing that a locale shows: its own, or the nearest fallback's. */
export function phrasingFor(message: Message, locale: string): Phrasing {
  if (locale === message.source.locale) return message.source;
  const own = message.translations.get(locale)?.phrasing;
  if (own) return own;
  for (const tag of chainOf(locale, message.locales)) {
    if (tag === message.source.locale) break;
    const phrasing = message.translations.get(tag)?.phrasing;
    if (phrasing) return phrasing;
  }
  return message.source;
}

/** Whether a string that a locale lacks still shows in its language, as `de` does for `de-AT`. */
export function inherits(message: Message, locale: string): boolean {
  return isBlank(message.entry) || sharesWriting(locale, phrasingFor(message, locale).locale);
}

/** How people refer to a message: its name, or its index in `strings`. */
export function labelOf({ name, index }: Message): string {
  return name ?? String(index);
}
