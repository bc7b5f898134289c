import type { Definition, Module, Parameter, Phrasing } from "../catalog/model.js";
import type { ParameterKey } from "../grammar/ast.js";
import type { Theme } from "../style/theme.js";
import type { Mode } from "./expression.js";

/** What a form's template depends on, besides the display. */
export interface Scope {
  readonly phrasing: Phrasing;
  readonly parameters: readonly Parameter[];
  readonly mode: Mode;
  readonly theme: Theme;
  /** Classic files keep the original's backgrounds, which run over line ends. */
  readonly classic: boolean;
  /** For `rfile`: every value is plain text, since it only stands for a later one. */
  readonly isOpen: boolean;
}

export function scopeOf(
  { theme, classic }: Module,
  { parameters }: Definition,
  phrasing: Phrasing,
  mode: Mode = "whole",
  isOpen: boolean = false,
): Scope {
  return { phrasing, parameters, mode, theme, classic, isOpen };
}

export function parameterOf({ parameters }: Scope, key: ParameterKey): Parameter | undefined {
  return parameters.find((parameter) => parameter.key === key);
}
