// The statements that choose a variant, a theme and a display.
import { PLAIN_PEN } from "../catalog/analysis/lines.js";
import { isLaidOut } from "../catalog/string-checks/layout.js";
import type { Form, Line, Pen, Phrasing } from "../catalog/model.js";
import type { Drawing } from "../runtime/core.js";
import type { Color } from "../style/color.js";
import { INHERIT } from "../style/style.js";
import { dependsOnDrawing, DRAWINGS } from "../template/drawing.js";
import type { Scope } from "../template/scope.js";
import { absenceOf, conditionsOf } from "../template/selection.js";
import { templateOf } from "../template/template.js";
import { print, type Printing } from "./print-expression.js";
import { quote } from "./syntax.js";

const levelOf = (color: Color | undefined): number =>
  color?.kind === "rgb" ? 3 : color?.kind === "palette" ? 2 : 1;

/** The highest colour level at which the lines may look new, and whether they have a link. */
export function reachOf(
  lines: readonly Line[],
  { options }: Phrasing,
): { level: number; hasLink: boolean } {
  let level = (options.grid ?? options.box)?.styles.length ? 3 : 0;
  let hasLink = false;
  const add = ({ style, looks }: Pen): void => {
    if (looks) level = 3;
    if (style !== INHERIT)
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
export function unstyledText(
  { lines }: Form,
  { phrasing: { options }, mode }: Scope,
): string | undefined {
  const { pieces, after } = lines[0]!;
  const piece = pieces[0];
  const isBare = lines.length === 1 && pieces.length === 1 && after === PLAIN_PEN;
  if (!isBare || piece?.kind !== "text" || piece.pen !== PLAIN_PEN) return undefined;
  return mode === "rows" || isLaidOut(options)
    ? undefined
    : (options.before ?? "") + piece.text + (options.after ?? "");
}

export function guarded(condition: string, statements: readonly string[]): string[] {
  if (statements.length === 1) return [`if (${condition}) ${statements[0]}`];
  return [`if (${condition}) {`, ...statements.map((statement) => `  ${statement}`), "}"];
}

/** Statements that return the form in one theme, with a template for each display on which it differs. */
function displayStatements(
  form: Form,
  theme: string,
  drawing: Drawing,
  scope: Scope,
  printing: Printing,
): string[] {
  const reach = reachOf(form.themed?.get(theme) ?? form.lines, scope.phrasing);
  const byLevel = (lowest: number, links: boolean): string[] => {
    const statements: string[] = [];
    let template = print(
      templateOf(form, scope, { level: lowest, links, theme, drawing }),
      printing,
    );
    for (let level = lowest + 1; level <= reach.level; level++) {
      const next = print(templateOf(form, scope, { level, links, theme, drawing }), printing);
      if (next === template) continue;
      printing.needs.add("core");
      statements.push(
        `if ($.getColorLevel() ${level === 1 ? "=== 0" : `< ${level}`}) return ${template};`,
      );
      template = next;
    }
    statements.push(`return ${template};`);
    return statements;
  };
  if (!reach.hasLink) return byLevel(0, false);
  printing.needs.add("core");
  return [...guarded("$.getHyperlinks()", byLevel(1, true)), ...byLevel(0, false)];
}

function formStatements(form: Form, scope: Scope, printing: Printing): string[] {
  const constant = unstyledText(form, scope);
  const usual =
    constant === undefined
      ? themeStatements(form, "unicode", scope, printing)
      : [`return ${quote(constant)};`];
  if (!dependsOnDrawing(form.lines, scope)) return usual;
  const drawn = DRAWINGS.slice(1).flatMap((drawing) => {
    const own = themeStatements(form, drawing, scope, printing);
    return own.join() === usual.join() ? [] : guarded(`$.getDrawing() === "${drawing}"`, own);
  });
  if (drawn.length > 0) printing.needs.add("core");
  return [...drawn, ...usual];
}

function themeStatements(form: Form, drawing: Drawing, scope: Scope, printing: Printing): string[] {
  const usual = displayStatements(form, "default", drawing, scope, printing);
  const { box, grid } = scope.phrasing.options;
  if (!form.themed && !box && !grid) return usual;
  const themed = [...scope.theme.variants.keys()].flatMap((theme) => {
    const own = displayStatements(form, theme, drawing, scope, printing);
    if (own.join() === usual.join()) return [];
    // Without colour, every theme is the same.
    const colored = own.filter(
      (statement) => !statement.startsWith("if ($.getColorLevel() === 0)"),
    );
    const test = `${colored.length < own.length ? "$.getColorLevel() > 0 && " : ""}$.getTheme() === "${theme}"`;
    return guarded(test, colored);
  });
  return [...themed, ...usual];
}

function variantStatements(scope: Scope, printing: Printing): string[] {
  const { forms } = scope.phrasing;
  if (forms.length === 1) return formStatements(forms[0]!, scope, printing);
  // A call that several variants test is made once.
  const locals = new Map<string, string>();
  const last = forms.at(-1)!.isForUnknownKey ? undefined : forms.at(-1)!.standsIn?.join();
  const statements = forms.flatMap((form) => {
    if (form.keys.length === 1 && form.keys[0] === last) return [];
    const tests = conditionsOf(form.keys, scope).map(({ subject, expected }) => {
      const printed = print(subject, printing);
      if (typeof subject === "object" && subject.kind === "call" && !locals.has(printed))
        locals.set(printed, `${subject.name}${locals.size || ""}`);
      return `${locals.get(printed) ?? printed} === ${print(expected, printing)}`;
    });
    const body = formStatements(form, scope, printing);
    return tests.length > 0 ? guarded(tests.join(" && "), body) : body;
  });
  return [...[...locals].map(([printed, name]) => `const ${name} = ${printed};`), ...statements];
}

/** The statements that return a string in one language. */
export function phrasingStatements(scope: Scope, printing: Printing): string[] {
  const absence = absenceOf(scope);
  const statements = variantStatements(scope, printing);
  if (absence) statements.unshift(`if (${print(absence, printing)}) return "";`);
  if (!scope.phrasing.options.isForStderr || scope.mode !== "whole") return statements;
  printing.needs.add("core");
  return ["return $.onStderr(() => {", ...statements.map((statement) => `  ${statement}`), "});"];
}
