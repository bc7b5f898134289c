import type { ParameterKey } from "../../grammar/ast.js";
import { spellKey } from "../../grammar/text/insertion.js";
import { catchAllKeys, headOf } from "../build/variants.js";
import { isExact } from "../locales/plurals.js";
import type { Form, Parameter } from "../model.js";
import type { Translated } from "./rule.js";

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
      reporter.report("insertion-dropped", variant.nodes.length ? variant.body : headOf(entry), {
        insertion: spellKey(key),
      });
    }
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
