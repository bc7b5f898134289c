import { PLAIN_PEN } from "../catalog/lines.js";
import type { Form, Message, Module, Pen, Phrasing } from "../catalog/model.js";
import { phrasingFor } from "../catalog/phrasing.js";
import type { ParameterKey } from "../grammar/ast.js";
import type { Color } from "../style/color.js";
import { INHERIT } from "../style/style.js";
import type { Expression, Helpers } from "../template/expression.js";
import { scopeOf } from "../template/render.js";
import { conditionsOf } from "../template/selection.js";
import { argumentOf, quote, templateText } from "./syntax.js";
import { templateOf, type Scope } from "../template/template.js";

export const NAMESPACES: Readonly<Record<keyof Helpers, string>> = {
  core: "$",
  intl: "$intl",
  layout: "$layout",
};

/** What the printed code refers to, so that the module declares that and no more. */
export class Needs {
  readonly parts = new Set<keyof Helpers>();
  readonly parameters = new Set<ParameterKey>();
  locale = false;
  tones = false;
}

function print(expression: Expression, needs: Needs): string {
  if (typeof expression === "string") return quote(expression);
  if (typeof expression === "number") return String(expression);
  switch (expression.kind) {
    case "parameter":
      needs.parameters.add(expression.key);
      return argumentOf(expression.key);
    case "tones":
      needs.tones = true;
      return "$tones";
    case "join": {
      let inside = "";
      for (const part of expression.parts)
        inside += typeof part === "string" ? templateText(part) : `\${${print(part, needs)}}`;
      return `\`${inside}\``;
    }
    case "array":
      return `[${printList(expression.items, needs)}]`;
    case "call":
      needs.parts.add(expression.part);
      return `${NAMESPACES[expression.part]}.${expression.name}(${printList(expression.args, needs)})`;
  }
}

function printList(items: readonly Expression[], needs: Needs): string {
  let list = "";
  for (const item of items) list += list ? `, ${print(item, needs)}` : print(item, needs);
  return list;
}

const levelOf = (color: Color | undefined): number =>
  color?.kind === "rgb" ? 3 : color?.kind === "palette" ? 2 : 1;

/** The highest colour level at which the form looks new, and whether it has a link. */
function reachOf({ lines }: Form): { level: number; hasLink: boolean } {
  let level = 0;
  let hasLink = false;
  const add = ({ style }: Pen): void => {
    if (style === INHERIT) return;
    level = Math.max(level, levelOf(style.foreground), levelOf(style.background));
  };
  for (const { pieces, after } of lines) {
    add(after);
    for (const { pen, kind } of pieces) {
      hasLink ||= kind === "target";
      add(pen);
    }
  }
  return { level, hasLink };
}

/** Half of most files is one line of bare text, which needs no template. */
function unstyledText({ lines }: Form): string | undefined {
  const { pieces, after } = lines[0]!;
  const piece = pieces[0];
  const isBare = lines.length === 1 && pieces.length === 1 && after === PLAIN_PEN;
  return isBare && piece?.kind === "text" && piece.pen === PLAIN_PEN ? piece.text : undefined;
}

/** Statements that return the form, with one template for each display on which it differs. */
function formStatements(form: Form, scope: Scope, needs: Needs): string[] {
  const constant = unstyledText(form);
  if (constant !== undefined) return [`return ${quote(constant)};`];
  const reach = reachOf(form);
  const byLevel = (lowest: number, links: boolean): string[] => {
    const statements: string[] = [];
    let template = print(templateOf(form, scope, { level: lowest, links }), needs);
    for (let level = lowest + 1; level <= reach.level; level++) {
      const next = print(templateOf(form, scope, { level, links }), needs);
      if (next === template) continue;
      needs.parts.add("core");
      statements.push(
        `if ($.getColorLevel() ${level === 1 ? "=== 0" : `< ${level}`}) return ${template};`,
      );
      template = next;
    }
    statements.push(`return ${template};`);
    return statements;
  };
  if (!reach.hasLink) return byLevel(0, false);
  needs.parts.add("core");
  return [...guarded("$.getHyperlinks()", byLevel(1, true)), ...byLevel(0, false)];
}

function guarded(condition: string, statements: readonly string[]): string[] {
  if (statements.length === 1) return [`if (${condition}) ${statements[0]}`];
  return [`if (${condition}) {`, ...statements.map((statement) => `  ${statement}`), "}"];
}

function phrasingStatements(scope: Scope, needs: Needs): string[] {
  const { forms } = scope.phrasing;
  if (forms.length === 1) return formStatements(forms[0]!, scope, needs);
  // A call that several variants test is made once.
  const locals = new Map<string, string>();
  const statements = forms.flatMap((form) => {
    const tests = conditionsOf(form.keys, scope).map(({ subject, expected }) => {
      const printed = print(subject, needs);
      if (typeof subject === "object" && subject.kind === "call" && !locals.has(printed)) {
        locals.set(printed, `${subject.name}${locals.size || ""}`);
      }
      return `${locals.get(printed) ?? printed} === ${print(expected, needs)}`;
    });
    const body = formStatements(form, scope, needs);
    return tests.length > 0 ? guarded(tests.join(" && "), body) : body;
  });
  return [...[...locals].map(([printed, name]) => `const ${name} = ${printed};`), ...statements];
}

/** The statements of a message's function: they choose a locale, a variant and a display. */
export function bodyOf(module: Module, message: Message, needs: Needs): string[] {
  const statementsOf = (phrasing: Phrasing): string[] =>
    phrasingStatements(scopeOf(module, message, phrasing), needs);
  const tests = new Map<Phrasing, string>();
  for (const locale of module.locales) {
    const phrasing = phrasingFor(message, locale);
    if (phrasing === message.source) continue;
    const earlier = tests.get(phrasing);
    tests.set(phrasing, `${earlier ? `${earlier} || ` : ""}locale === "${locale}"`);
  }
  if (tests.size === 0) return statementsOf(message.source);
  needs.locale = true;
  needs.parts.add("core");
  const statements = ["const locale = $locale();"];
  for (const [phrasing, test] of tests) statements.push(...guarded(test, statementsOf(phrasing)));
  return statements.concat(statementsOf(message.source));
}
