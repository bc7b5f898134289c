import { checkMarkup } from "../catalog/analysis/markup.js";
import type { Message } from "../catalog/model.js";
import { checkOptionsOf } from "../catalog/options.js";
import type { ParameterKey } from "../grammar/ast.js";
import { spellKey } from "../grammar/text/insertion.js";
import { withOptions, type Theme, type Value } from "../runtime/core.js";
import type { ThemeSettings } from "../style/theme.js";
import { Renderer } from "../template/render.js";

export type FormatValue = Value | Date | readonly Value[] | null | undefined;

/** Takes positional values one by one, and named ones as one object. */
export type Formatter = (
  markup: string,
  ...values: readonly (FormatValue | Readonly<Record<string, FormatValue>>)[]
) => string;

export interface FormatOptions extends ThemeSettings {
  /** For numbers, dates and lists. The default is `en`. */
  readonly locale?: string | undefined;
  /** One of `themes`. The default is `light` or `dark` where COLORFGBG says so. */
  readonly theme?: string | undefined;
}

const CACHED_STRINGS = 500;
const CACHED_LENGTH = 4000;

/** A `format` with its own style names, colour names and locale. */
export function createFormat(options: FormatOptions = {}): Formatter {
  const checking = checkOptionsOf({
    styles: options.styles,
    colors: options.colors,
    themes: options.themes,
    plainTerminals: options.plainTerminals,
    symbols: options.symbols,
    sourceLocale: options.locale,
  });
  const cache = new Map<string, readonly [Message, Renderer]>();

  return (markup, ...values) => {
    let parsed = cache.get(markup);
    if (!parsed) {
      const module = checkMarkup(markup, checking);
      parsed = [module.messages[0]!, new Renderer(module, checking.sourceLocale)];
      if (cache.size >= CACHED_STRINGS) cache.delete(cache.keys().next().value!);
      if (markup.length <= CACHED_LENGTH) cache.set(markup, parsed);
    }
    const [message, renderer] = parsed;
    const valueOf = (key: ParameterKey): unknown => {
      const named = values[0];
      const value =
        typeof key === "number"
          ? values[key]
          : typeof named === "object"
            ? (named as Record<string, unknown> | null)?.[key]
            : undefined;
      if (value === undefined && !message.parameters.find((known) => known.key === key)?.isNullable)
        throw new TypeError(`format was given no value for ${spellKey(key)}.`);
      return value;
    };
    // A locale that was named keeps its region, whatever the reader's is.
    return withOptions({ locale: options.locale, theme: options.theme as Theme }, () =>
      renderer.render(message, valueOf),
    );
  };
}

let standard: Formatter | undefined;

/** Renders markup that is known only at run time. Bad markup throws a `CticfError`. */
export const format: Formatter = (markup, ...values) =>
  (standard ??= createFormat())(markup, ...values);
