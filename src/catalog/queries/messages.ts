// What later stages ask of a message: whether it has words, and which text a locale shows.
import { isBlank } from "../../grammar/parse-file.js";
import { fallbacksOf, sharesWriting } from "../locales/fallbacks.js";
import type { Definition, Message, Module, Parameter, Phrasing } from "../model.js";

/** Whether a string has no letters of its own, as an icon or a table's row may not. */
export function isWordless({ source }: Pick<Definition, "source">): boolean {
  return source.forms.every(({ lines }) =>
    lines.every(({ pieces }) =>
      pieces.every((piece) => piece.kind !== "text" || !/\p{L}/u.test(piece.text)),
    ),
  );
}

/** A string with no words has nothing to translate. */
export function needsNoTranslation(message: Message): boolean {
  return isBlank(message.entry) || isWordless(message);
}

/** Whether a string has no words, and so formats its values in the language of whatever shows it. */
export function takesCallersLocale(definition: Definition): boolean {
  const isFormatted = ({ type }: Parameter): boolean =>
    type === "number" || type === "date" || type === "list" || type === "rows";
  return definition.parameters.some(isFormatted) && isWordless(definition);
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

/** The phrasing that a locale shows for a referenced string. */
export function calleeIn(module: Module, callee: Definition, locale: string): Phrasing {
  const message = module.messageOf(callee);
  return message ? phrasingFor(message, locale) : callee.source;
}

/** Whether a string that a locale lacks still shows in its language, as `de` does for `de-AT`. */
export function inherits(message: Message, locale: string): boolean {
  return needsNoTranslation(message) || sharesWriting(locale, phrasingFor(message, locale).locale);
}

/** How people refer to a message: its name, or its index in `strings`. */
export function labelOf({ name, index }: Message): string {
  return name ?? String(index);
}
