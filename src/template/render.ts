import type { Definition, Form, Message, Module } from "../catalog/model.js";
import { calleeIn, phrasingFor } from "../catalog/queries/messages.js";
import type { ParameterKey } from "../grammar/ast.js";
import * as core from "../runtime/core.js";
import * as intl from "../runtime/intl.js";
import * as layout from "../runtime/layout.js";
import type { Display } from "./escape-writer.js";
import type { Expression, Helpers, Mode } from "./expression.js";
import { scopeOf, type Scope } from "./scope.js";
import { absenceOf, conditionsOf } from "./selection.js";
import { styleTableOf, colorTableOf } from "./style-tables.js";
import { templateOf } from "./template.js";

export type Values = (key: ParameterKey) => unknown;
type Item = Readonly<Record<ParameterKey, unknown>>;

/** What a generated function has in scope. */
interface Arguments {
  readonly values: Values;
  readonly callersLocale?: unknown;
  /** Those of the innermost function that a list calls for each item. */
  readonly item?: readonly unknown[];
}

const HELPERS: Helpers = { core, intl, layout };

/** Gives what a module's generated functions would, in one locale and at the runtime's current settings. */
export class Renderer {
  readonly #module: Module;
  readonly #locale: string;
  readonly #isOpen: boolean;
  readonly #templates = new Map<Form, Map<string, Expression>>();

  /** With `isOpen`, values only stand for later ones, so they choose and repeat nothing. */
  constructor(module: Module, locale: string, isOpen: boolean = false) {
    this.#module = module;
    this.#locale = locale;
    this.#isOpen = isOpen;
  }

  /** A message, in the form that the values choose or else in the one given. */
  render(message: Message, values: Values, form?: Form): string {
    const phrasing = phrasingFor(message, this.#locale);
    const scope = scopeOf(this.#module, message, phrasing, "whole", this.#isOpen);
    const shown = (): string =>
      form ? this.#form(scope, form, { values }) : this.#chosen(scope, { values });
    return phrasing.options.isForStderr ? core.onStderr(shown) : shown();
  }

  #inner(callee: Definition, mode: Mode, given: Arguments): string {
    const phrasing = calleeIn(this.#module, callee, this.#locale);
    return this.#chosen(scopeOf(this.#module, callee, phrasing, mode, this.#isOpen), given);
  }

  #chosen(scope: Scope, given: Arguments): string {
    const absence = absenceOf(scope);
    if (absence && this.#evaluate(absence, given)) return "";
    const { forms } = scope.phrasing;
    const fits = ({ keys }: Form): boolean =>
      conditionsOf(keys, scope).every(
        ({ subject, expected }) => this.#evaluate(subject, given) === expected,
      );
    const form = this.#isOpen ? forms.at(-1) : forms.find(fits);
    return form ? this.#form(scope, form, given) : "";
  }

  #form(scope: Scope, form: Form, given: Arguments): string {
    const theme = core.themeAmong([...scope.theme.variants.keys()]);
    const display: Display = {
      level: core.getColorLevel(),
      links: core.getHyperlinks(),
      theme,
      drawing: scope.theme.symbols ? core.getDrawing() : "unicode",
    };
    const key = `${display.level} ${display.links} ${theme} ${display.drawing} ${scope.mode} ${scope.isOpen}`;
    const known = this.#templates.get(form) ?? new Map<string, Expression>();
    if (!known.has(key))
      this.#templates.set(form, known.set(key, templateOf(form, scope, display)));
    return this.#evaluate(known.get(key)!, given) as string;
  }

  #evaluate(expression: Expression, given: Arguments): unknown {
    if (typeof expression !== "object") return expression;
    const { theme } = this.#module;
    const each = (parts: readonly Expression[]): unknown[] =>
      parts.map((part) => this.#evaluate(part, given));
    switch (expression.kind) {
      case "parameter":
        return given.values(expression.key);
      case "item":
        return given.item?.[0];
      case "field":
        return (given.item![0] as Item)[expression.key];
      case "choice":
        return this.#evaluate(
          this.#evaluate(expression.test, given) ? expression.yes : expression.no,
          given,
        );
      case "guide":
        return given.item![expression.under ? 2 : 1];
      case "record":
        return Object.fromEntries(
          Object.entries(expression.fields).map(([name, field]) => [
            name,
            this.#evaluate(field, given),
          ]),
        );
      case "locale":
        return expression.of === "caller" ? given.callersLocale : this.#locale;
      case "function":
        return (...item: unknown[]) =>
          this.#evaluate(expression.body, expression.takesItem ? { ...given, item } : given);
      case "colorTable":
        return colorTableOf(theme.variants.get(expression.theme) ?? theme);
      case "styleTable":
        return styleTableOf(theme);
      case "join":
        return each(expression.parts).join("");
      case "array":
        return each(expression.items);
      case "fitted":
        return core.room() >= expression.columns
          ? expression.ready
          : this.#evaluate(expression.otherwise, given);
      case "reference": {
        const { callee, mode, locale } = expression;
        const passed = expression.values === "item" ? undefined : each(expression.values);
        const values: Values = (key) =>
          passed
            ? passed[callee.parameters.findIndex((known) => known.key === key)]
            : (given.item![0] as Item)[key];
        return this.#inner(callee, mode, {
          values,
          callersLocale: locale && this.#evaluate(locale, given),
        });
      }
      case "call": {
        const part = HELPERS[expression.part] as unknown as Record<
          string,
          (...args: unknown[]) => unknown
        >;
        return part[expression.name]!(...each(expression.args));
      }
    }
  }
}

/** What the generated function would return for these values. */
export function render(module: Module, message: Message, locale: string, values: Values): string {
  return new Renderer(module, locale).render(message, values);
}
