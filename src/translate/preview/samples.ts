import type { Form, Message, Module, Parameter, Phrasing } from "../../catalog/model.js";
import { categoriesOf, isExact } from "../../catalog/plurals.js";
import { renderForm, scopeOf } from "../../template/render.js";
import type { ParameterKey } from "../../grammar/ast.js";
import { withOptions } from "../../runtime/core.js";

/** One variant, rendered with sample values at the runtime's current colour level. */
export interface Sample {
  /** Its variant keys, or nothing for a string with one form. */
  readonly label: string;
  readonly text: string;
}

const LONG_TEXT =
  "The quick brown fox jumps over the lazy dog, and then does it again to fill a second line.";
const SAMPLE_DATE = new Date(2030, 2, 14, 15, 9);
const BY_NAME: readonly (readonly [RegExp, string])[] = [
  [/file/i, "notes.txt"],
  [/dir|folder|path/i, "docs/guide"],
  [/url|link|address/i, "https://example.com"],
  [/host|server/i, "example.com"],
  [/version/i, "1.4.2"],
  [/^(n|count|total|number|done)$/i, "42"],
  [/user|name|who/i, "Ada"],
];

/** A number that would pick this form. */
function countFor(phrasing: Phrasing, form: Form, position: number): number {
  const key = form.keys[position]!;
  const { kind } = phrasing.selectors[position]!;
  if (isExact(key) || kind === "select") return Number(key);
  const isFree = (number: number): boolean =>
    !phrasing.forms.some(({ keys }) => keys[position] === String(number));
  const numbers = categoriesOf(phrasing.locale, kind).get(key) ?? [];
  const typical = key === "other" && kind === "plural" ? 1 : 0;
  return (
    numbers.find((number) => number > typical && isFree(number)) ??
    numbers.find(isFree) ??
    numbers[0] ??
    0
  );
}

function sampleValue({ key, type, format }: Parameter, phrasing: Phrasing, form: Form): unknown {
  const position = phrasing.selectors.findIndex((selector) => selector.key === key);
  if (position >= 0)
    return phrasing.selectors[position]!.kind === "select"
      ? form.keys[position]
      : countFor(phrasing, form, position);
  if (type === "number") return format === "percent" ? 0.42 : 1234;
  if (type === "date") return SAMPLE_DATE;
  if (type === "list") return ["alpha", "beta", "gamma"];
  if (type === "tone") return "cyan";
  const isWrapped = form.lines.some(({ pieces }) =>
    pieces.some(
      (piece) => piece.kind === "value" && piece.key === key && piece.column?.align === "wrap",
    ),
  );
  if (isWrapped) return LONG_TEXT;
  return typeof key === "number"
    ? `‹${key + 1}›`
    : (BY_NAME.find(([pattern]) => pattern.test(key))?.[1] ?? `‹${key}›`);
}

export function samplesOf(module: Module, message: Message, phrasing: Phrasing): Sample[] {
  const scope = scopeOf(module, message, phrasing);
  return phrasing.forms.map((form) => {
    const values = new Map<ParameterKey, unknown>(
      message.parameters.map((parameter) => [
        parameter.key,
        sampleValue(parameter, phrasing, form),
      ]),
    );
    return {
      label: phrasing.forms.length > 1 ? form.keys.join(" ") : "",
      text: withOptions({ locale: phrasing.locale }, () =>
        renderForm(module, scope, form, (key) => values.get(key)),
      ),
    };
  });
}
