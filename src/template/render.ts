import type { Form, Message, Module, Phrasing } from "../catalog/model.js";
import type { ParameterKey } from "../grammar/ast.js";
import * as core from "../runtime/core.js";
import * as intl from "../runtime/intl.js";
import * as layout from "../runtime/layout.js";
import type { Expression, Helpers } from "./expression.js";
import type { Display } from "./painter.js";
import { conditionsOf } from "./selection.js";
import { templateOf, type Scope } from "./template.js";
import { tonesOf } from "./tones.js";

export type Values = (key: ParameterKey) => unknown;

const HELPERS: Helpers = { core, intl, layout };
const templates = new WeakMap<Form, Expression[]>();

function evaluate(expression: Expression, values: Values, module: Module): unknown {
  if (typeof expression !== "object") return expression;
  const each = (parts: readonly Expression[]): unknown[] =>
    parts.map((part) => evaluate(part, values, module));
  switch (expression.kind) {
    case "parameter":
      return values(expression.key);
    case "tones":
      return tonesOf(module.theme);
    case "join":
      return each(expression.parts).join("");
    case "array":
      return each(expression.items);
    case "call": {
      const part = HELPERS[expression.part] as unknown as Record<
        string,
        (...args: unknown[]) => unknown
      >;
      return part[expression.name]!(...each(expression.args));
    }
  }
}

export function scopeOf(module: Module, message: Message, phrasing: Phrasing): Scope {
  return { phrasing, parameters: message.parameters, classic: module.classic };
}

/** One form, as the generated function would give it at the runtime's current settings. */
export function renderForm(module: Module, scope: Scope, form: Form, values: Values): string {
  const display: Display = { level: core.getColorLevel(), links: core.getHyperlinks() };
  const known = templates.get(form) ?? [];
  templates.set(form, known);
  const template = (known[display.level * 2 + Number(display.links)] ??= templateOf(
    form,
    scope,
    display,
  ));
  return evaluate(template, values, module) as string;
}

/** What the generated function would return for these values. */
export function render(
  module: Module,
  message: Message,
  phrasing: Phrasing,
  values: Values,
): string {
  const scope = scopeOf(module, message, phrasing);
  const form = phrasing.forms.find(({ keys }) =>
    conditionsOf(keys, scope).every(
      ({ subject, expected }) => evaluate(subject, values, module) === expected,
    ),
  );
  return form ? renderForm(module, scope, form, values) : "";
}
