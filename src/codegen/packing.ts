// Writes a simple string as the data that the runtime's `unpacker` reads.
import type { Form } from "../catalog/model.js";
import { uncolored, type Packed, type PackedPart, type PackedVariant } from "../runtime/core.js";
import { dependsOnDrawing } from "../template/drawing.js";
import { partsOf, type Expression } from "../template/expression.js";
import type { Scope } from "../template/scope.js";
import { absenceOf, conditionsOf } from "../template/selection.js";
import { templateOf } from "../template/template.js";
import { reachOf, unstyledText } from "./function-body.js";
import type { Needs } from "./print-expression.js";
import { continuedLine } from "./syntax.js";

const isWhole = <Item>(items: readonly (Item | undefined)[]): items is Item[] =>
  !items.includes(undefined);

function packedArgument(expression: Expression, needs: Needs): PackedPart | undefined {
  if (typeof expression !== "object") return expression;
  if (expression.kind === "parameter") return [expression.key];
  if (expression.kind !== "call") return undefined;
  const args = expression.args.map((arg) => packedArgument(arg, needs));
  needs.addCall(expression);
  needs.add(`helper ${expression.part} ${expression.name}`);
  return isWhole(args) ? { [expression.name]: args } : undefined;
}

/** The commonest call, which shows a value, has a short form. */
function shownValue(part: Expression): readonly [string | number, string?] | undefined {
  if (typeof part !== "object" || part.kind !== "call" || part.name !== "text") return undefined;
  const [value, resume] = part.args;
  if (typeof value !== "object" || value.kind !== "parameter") return undefined;
  if (resume === undefined) return [value.key];
  return typeof resume === "string" ? [value.key, resume] : undefined;
}

/** Whether the runtime gets the template for level 0 by taking the colours out of the other. */
function isUncolored(bare: Expression, parts: readonly PackedPart[], needs: Needs): boolean {
  const outline = (all: readonly (PackedPart | undefined)[]): string =>
    all
      .map((part) =>
        typeof part === "string"
          ? part
          : `\0${JSON.stringify(Array.isArray(part) ? part[0] : part)}\0`,
      )
      .join("");
  const stripped = parts.map((part) => (typeof part === "string" ? uncolored(part) : part));
  return outline(stripped) === outline(packedParts(bare, needs));
}

function packedParts(template: Expression, needs: Needs): (PackedPart | undefined)[] {
  return partsOf(template).map((part) =>
    typeof part === "object" && part.kind === "parameter"
      ? undefined
      : (shownValue(part) ?? packedArgument(part, needs)),
  );
}

function packedVariant(form: Form, scope: Scope, needs: Needs): PackedVariant | undefined {
  const { level, hasLink } = reachOf(form.lines, scope.phrasing);
  if (level > 1 || hasLink || form.themed) return undefined;
  const at = (level: number): Expression =>
    templateOf(form, scope, { level, links: false, theme: "default", drawing: "unicode" });
  const parts = packedParts(at(level), needs);
  if (!isWhole(parts)) return undefined;
  const hasEscape = parts.some((part) => typeof part === "string" && part.includes("\x1b"));
  if ((level > 0 || hasEscape) && !isUncolored(at(0), parts, needs)) return undefined;
  const tests = conditionsOf(form.keys, scope).flatMap(({ subject, expected }) => [
    packedArgument(subject, needs),
    expected,
  ]);
  return isWhole(tests) ? [parts, ...tests] : undefined;
}

/** Nothing for a string that needs code: for a link, a theme, a reference or a rich colour, say. */
export function pack(scope: Scope, needs: Needs): Packed | undefined {
  const { forms, options } = scope.phrasing;
  if (
    options.isForStderr ||
    options.box ||
    options.grid ||
    absenceOf(scope) ||
    forms.some(({ lines }) => dependsOnDrawing(lines, scope))
  )
    return undefined;
  const constant = forms.length === 1 ? unstyledText(forms[0]!, scope) : undefined;
  if (constant !== undefined) return constant;
  const variants = forms.map((form) => packedVariant(form, scope, needs));
  return isWhole(variants) ? variants : undefined;
}

/** JSON's six characters for an escape would be a tenth of a styled file. */
export function packedLine(key: string, data: Packed): string {
  const json = JSON.stringify(data).replace(/\\\\|\\u001b/g, (found) =>
    found[1] === "u" ? "\x1b" : found,
  );
  return continuedLine(`${key} ${json}`);
}
