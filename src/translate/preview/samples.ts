import { categoriesOf, isExact } from "../../catalog/locales/plurals.js";
import type { Form, Message, Module, Parameter, Phrasing } from "../../catalog/model.js";
import { phrasingFor } from "../../catalog/queries/messages.js";
import { ruleOf } from "../../grammar/formats.js";
import { keyName } from "../../grammar/text/insertion.js";
import { Renderer } from "../../template/render.js";
import { ansiToHtml, escapeHtml } from "./ansi-html.js";

/** One variant, rendered with sample values at the runtime's current colour level. */
export interface Sample {
  /** Its variant keys, or nothing for a string with one form. */
  readonly label: string;
  readonly text: string;
}

const LONG_TEXT =
  "The quick brown fox jumps over the lazy dog, and then does it again to fill a second line.";
const DAY = 24 * 60 * 60 * 1000;
const SAMPLE_DATE = new Date(2030, 2, 14, 15, 9);
/** Each kind has three samples, so that a table's rows differ in width. */
const BY_NAME: readonly (readonly [RegExp, readonly string[]])[] = [
  [/file/i, ["notes.txt", "a.js", "README.md"]],
  [/dir|folder|path/i, ["docs/guide", "src", "test/cases"]],
  [/url|link|address/i, ["https://example.com"]],
  [/host|server/i, ["example.com"]],
  [/version/i, ["1.4.2", "10.0.0", "0.9.1"]],
  [/^(n|count|total|number|done|line|column)$/i, ["42", "7", "128"]],
  [/user|name|who/i, ["Ada", "Grace", "Katherine"]],
];
const WORDS = ["alpha", "beta", "gamma"];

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

/** A value for the first, second or third row. With `isLong`, text fills more than a line. */
function sampleOf(
  { key, type, format, choices, item, isTree }: Parameter,
  row: number,
  isLong: boolean,
): unknown {
  const typical = format && ruleOf(format).sample;
  if (type === "number")
    return typical ? (typical > 1 ? Math.round : Number)(typical / (row + 1)) : [1234, 7, 56][row];
  if (type === "date") return format === "relative" ? new Date(Date.now() - 3 * DAY) : SAMPLE_DATE;
  if (type === "list" || type === "lines") return WORDS;
  if (type === "tone" || type === "look") return "cyan";
  if (type === "flag") return true;
  if (type === "select") return choices[row % choices.length];
  if (type === "rows") {
    const rows = WORDS.map((_, next) =>
      Object.fromEntries(item!.map((field) => [field.key, sampleOf(field, next, false)])),
    );
    return isTree ? [{ ...rows[0], children: [rows[1]] }, rows[2]] : rows;
  }
  if (isLong) return LONG_TEXT;
  const named =
    typeof key === "string" ? BY_NAME.find(([pattern]) => pattern.test(key))?.[1] : undefined;
  return named?.[row % named.length] ?? `‹${keyName(key)}›`;
}

function sampleFor(parameter: Parameter, phrasing: Phrasing, form: Form): unknown {
  const { key, format } = parameter;
  const position = phrasing.selectors.findIndex((selector) => selector.key === key);
  if (position >= 0) {
    if (phrasing.selectors[position]!.kind === "select") return form.keys[position];
    const isShare = format === "percent" && !isExact(form.keys[position]!);
    return countFor(phrasing, form, position) / (isShare ? 100 : 1);
  }
  const isWrapped = form.lines.some(({ pieces }) =>
    pieces.some(
      (piece) => piece.kind === "value" && piece.key === key && piece.column?.align === "wrap",
    ),
  );
  return sampleOf(
    parameter,
    0,
    isWrapped || (phrasing.usesRoom && /reason|message|description|detail|text/i.test(`${key}`)),
  );
}

export function samplesOf(module: Module, message: Message, locale: string): Sample[] {
  const phrasing = phrasingFor(message, locale);
  const renderer = new Renderer(module, locale);
  const forms = phrasing.forms.filter(({ standsIn }) => !standsIn);
  return forms.map((form) => {
    const { parameters } = message;
    const values = parameters.map((parameter) => sampleFor(parameter, phrasing, form));
    const text = renderer.render(
      message,
      (key) => values[parameters.findIndex((known) => known.key === key)],
      form,
    );
    return { label: forms.length > 1 ? form.keys.join(" ") : "", text };
  });
}

/** Samples as HTML. A tab, which none of them holds any more, ends each label and each text. */
export function screenOf(samples: readonly Sample[]): string {
  if (samples.length === 1) return ansiToHtml(samples[0]!.text);
  return samples.map(({ label, text }) => `${escapeHtml(label)}\t${ansiToHtml(text)}`).join("\t");
}
