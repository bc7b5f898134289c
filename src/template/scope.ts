import type { Definition, Module, Parameter, Phrasing } from "../catalog/model.js";
import { isWordless, takesCallersLocale } from "../catalog/queries/messages.js";
import type { ParameterKey } from "../grammar/ast.js";
import type { Theme } from "../style/theme.js";
import type { Expression, Mode } from "./expression.js";

/** What a form's template depends on, besides the display. */
export interface Scope {
  readonly phrasing: Phrasing;
  readonly parameters: readonly Parameter[];
  readonly mode: Mode;
  /** The language of its formats. */
  readonly locale: Expression;
  readonly theme: Theme;
  /** Classic files keep the original's backgrounds, which run over line ends. */
  readonly classic: boolean;
  /** For `rfile`: every value is plain text, since it only stands for a later one. */
  readonly isOpen: boolean;
}

export function scopeOf(
  module: Module,
  definition: Definition,
  phrasing: Phrasing,
  mode: Mode = "whole",
  isOpen: boolean = false,
): Scope {
  const { theme, classic } = module;
  const locale = localeOf(module, definition, phrasing, mode);
  return { phrasing, parameters: definition.parameters, mode, locale, theme, classic, isOpen };
}

function localeOf(
  { locales }: Module,
  definition: Definition,
  phrasing: Phrasing,
  mode: Mode,
): Expression {
  if (locales.length < 2 || !takesCallersLocale(definition) || !isWordless({ source: phrasing }))
    return phrasing.locale;
  if (mode !== "whole") return { kind: "locale", of: "caller" };
  return phrasing === definition.source ? { kind: "locale", of: "reader" } : phrasing.locale;
}

export function parameterOf({ parameters }: Scope, key: ParameterKey): Parameter | undefined {
  for (const parameter of parameters) if (parameter.key === key) return parameter;
  return undefined;
}
