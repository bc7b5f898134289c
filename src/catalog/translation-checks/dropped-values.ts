import type { ParameterKey } from "../../grammar/ast.js";
import { spellKey } from "../../grammar/text/insertion.js";
import { catchAllKeys, headOf } from "../analysis/variants.js";
import { categoriesOf, exampleNumbers, isExact } from "../locales/plurals.js";
import type { Form, Parameter, Phrasing } from "../model.js";
import { piecesOf } from "../queries/forms.js";
import type { Translated } from "./rule.js";

/** A category that has a number above this goes on for ever. */
const ENDLESS = 100;

/** Each variant should show what its counterpart in the source shows. A count may be spelt out. */
export function droppedValues({
  entry,
  variants,
  uses,
  phrasing: { selectors },
  source: message,
  reporter,
}: Translated): void {
  const shownEverywhere = ({ key }: Parameter): boolean =>
    uses.every((ofVariant) => ofVariant.some((use) => use.key === key));
  if (message.parameters.every(shownEverywhere)) return;
  const originals = new Map(
    message.source.forms
      .filter(({ isForUnknownKey }) => !isForUnknownKey)
      .map((form) => [form.keys.join(), keysShownIn(form)]),
  );
  const catchAll = originals.get(catchAllKeys(message.source.selectors).join()) ?? [];
  const reported = new Set<ParameterKey>();
  const named = new Set<string>();
  variants.forEach(({ keys, variant }, index) => {
    const expected = originals.get(keys.join()) ?? (keys.some(isExact) ? [] : catchAll);
    for (const key of expected) {
      const mayBeSpeltOut = selectors.some(
        (selector, position) =>
          selector.key === key && variant.mark?.keys[position]?.text !== "other" && !!variant.mark,
      );
      if (mayBeSpeltOut || reported.has(key) || uses[index]!.some((use) => use.key === key))
        continue;
      reported.add(key);
      const insertion = referenceFor(key, message.source) ?? spellKey(key);
      // The values of one reference are lost together.
      if (named.has(insertion)) continue;
      named.add(insertion);
      reporter.report("insertion-dropped", variant.nodes.length ? variant.body : headOf(entry), {
        insertion,
      });
    }
  });
}

/** The reference through which a string shows a value, as it is written, if it does not show the value itself. */
function referenceFor(key: ParameterKey, source: Phrasing): string | undefined {
  const pieces = piecesOf(source);
  if (pieces.some((piece) => piece.kind === "value" && piece.key === key)) return undefined;
  const reference = pieces.find(
    (piece) => piece.kind === "reference" && piece.list === undefined && piece.keys.includes(key),
  );
  if (reference?.kind !== "reference") return undefined;
  const { callee, keys } = reference;
  const renames = callee.parameters.flatMap(({ key: own }, index) =>
    own === keys[index] ? [] : ` ${own}=${keys[index]}`,
  );
  return `$\${@${callee.name}${renames.join("")}}`;
}

/** A key such as "live" chooses among the variants of another string, and is no word for users. */
export function rawKeys({ uses, source: message, reporter }: Translated): void {
  const choosing = message.parameters.filter(({ type }) => type === "select" || type === "flag");
  for (const { key } of choosing) {
    const use = uses
      .flat()
      .find((own) => own.key === key && own.role === "text" && own.type === "value");
    const reference = use && referenceFor(key, message.source);
    // A string that shows unknown keys as they are shows words, such as names.
    if (reference && !showsItself(key, message.source))
      reporter.report("insertion-raw-key", use.span, { insertion: spellKey(key), reference });
  }
}

function showsItself(key: ParameterKey, { forms }: Phrasing): boolean {
  const pieces = forms
    .filter((form) => !form.isForUnknownKey)
    .flatMap(({ lines }) => lines.flatMap((line) => line.pieces));
  return pieces.some((piece) => {
    if (piece.kind !== "reference") return piece.kind === "value" && piece.key === key;
    const inner = piece.callee.parameters[piece.keys.indexOf(key)];
    return !!inner && showsItself(inner.key, piece.callee.source);
  });
}

/** A count may be spelt out only in a form that few numbers reach. Russian's `one` is for 21 too. */
export function droppedCounts({
  variants,
  uses,
  phrasing: { selectors, locale },
  reporter,
}: Translated): void {
  selectors.forEach(({ kind, key }, position) => {
    if (kind === "select") return;
    const shows = (index: number): boolean => uses[index]!.some((use) => use.key === key);
    variants.forEach(({ keys, variant, standsIn }, index) => {
      const category = keys[position]!;
      if (shows(index) || standsIn || category === "other") return;
      const numbers = categoriesOf(locale, kind).get(category) ?? [];
      const isSibling = (other: (typeof variants)[number]): boolean =>
        other.keys.every((own, at) => at === position || own === keys[at]);
      if (
        numbers.some((number) => number > ENDLESS) &&
        variants.some((other, at) => isSibling(other) && shows(at))
      )
        reporter.report("plural-count-dropped", variant.mark!, {
          numbers: exampleNumbers(numbers),
          first: numbers[0]!,
          insertion: spellKey(key),
        });
    });
  });
}

function keysShownIn({ lines }: Form): ParameterKey[] {
  const keyed = (parts: readonly unknown[]): ParameterKey[] =>
    parts.flatMap((part) => (part as { key?: ParameterKey } | undefined)?.key ?? []);
  return lines.flatMap(({ pieces }) =>
    pieces.flatMap((piece) => {
      const { style, link = [], looks = [] } = piece.pen;
      const own =
        piece.kind === "reference"
          ? piece.list === undefined
            ? piece.keys
            : [piece.list]
          : keyed([piece]);
      return [...own, ...keyed([style.foreground, style.background, ...link, ...looks])];
    }),
  );
}
