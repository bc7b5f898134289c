import { checkMarkup } from "../catalog/message.js";
import type { Module } from "../catalog/model.js";
import { checkOptionsOf } from "../catalog/options.js";
import { render } from "../template/render.js";
import type { ParameterKey } from "../grammar/ast.js";
import { spellKey } from "../grammar/insertion.js";
import { withOptions, type Value } from "../runtime/core.js";
import type { ThemeSettings } from "../style/theme.js";

export type FormatValue = Value | Date | readonly string[];

/** Takes positional values one by one, and named ones as one object. */
export type Formatter = (
  markup: string,
  ...values: readonly (FormatValue | Readonly<Record<string, FormatValue>>)[]
) => string;

export interface FormatOptions extends ThemeSettings {
  /** For numbers, dates and lists. The default is `en`. */
  readonly locale?: string | undefined;
}

const CACHED_STRINGS = 500;
const CACHED_LENGTH = 4000;

/** A `format` with its own style names, colour names and locale. */
export function createFormat(options: FormatOptions = {}): Formatter {
  const checking = checkOptionsOf({
    styles: options.styles,
    colors: options.colors,
    sourceLocale: options.locale,
  });
  const cache = new Map<string, Module>();

  return (markup, ...values) => {
    let module = cache.get(markup);
    if (!module) {
      module = checkMarkup(markup, checking);
      if (cache.size >= CACHED_STRINGS) cache.delete(cache.keys().next().value!);
      if (markup.length <= CACHED_LENGTH) cache.set(markup, module);
    }
    const valueOf = (key: ParameterKey): unknown => {
      const named = values[0];
      const value =
        typeof key === "number"
          ? values[key]
          : typeof named === "object"
            ? (named as Record<string, unknown> | null)?.[key]
            : undefined;
      if (value === undefined)
        throw new TypeError(`format was given no value for ${spellKey(key)}.`);
      return value;
    };
    const message = module.messages[0]!;
    // A locale that was named keeps its region, whatever the reader's is.
    return withOptions({ locale: options.locale }, () =>
      render(module, message, message.source, valueOf),
    );
  };
}

let standard: Formatter | undefined;

/** Renders markup that is known only at run time. Bad markup throws a `CticfError`. */
export const format: Formatter = (markup, ...values) =>
  (standard ??= createFormat())(markup, ...values);
