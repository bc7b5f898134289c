// Renders each adopted string, and holds that against what the old tool gives for the same call.
import type { Message, Module } from "../../catalog/model.js";
import { shorten } from "../../diagnostics/diagnostic.js";
import { withOptions } from "../../runtime/core.js";
import { Renderer } from "../../template/render.js";
import type { Item, Oracle, Probe, Remarks } from "./item.js";

/** They reach every form of every language, and the places where a formula may differ from CLDR. */
export const PROBE_COUNTS: readonly number[] = Array.from(
  { length: 26 },
  (_, count) => count,
).concat([
  30, 31, 32, 40, 41, 71, 81, 91, 100, 101, 102, 103, 111, 112, 121, 1000, 1001, 1_000_000,
]);

const QUOTED = 40;

/** Both texts from just before the place where they part. */
function difference(ours: string, theirs: string): string {
  let same = 0;
  while (same < ours.length && ours[same] === theirs[same]) same++;
  const start = Math.max(0, same - QUOTED / 2);
  const quote = (text: string): string =>
    JSON.stringify((start ? "…" : "") + shorten(text.slice(start), QUOTED));
  return `${quote(ours)}, and was ${quote(theirs)}`;
}

export class Proof {
  compared: number = 0;
  readonly #oracle: Oracle | undefined;
  readonly #nameOf: (item: Item) => string;
  readonly #remarks: Remarks;

  constructor(oracle: Oracle | undefined, nameOf: (item: Item) => string, remarks: Remarks) {
    this.#oracle = oracle;
    this.#nameOf = nameOf;
    this.#remarks = remarks;
  }

  check(module: Module, items: readonly Item[], locale: string): void {
    const oracle = this.#oracle;
    if (!oracle) return;
    const messages = new Map(module.messages.map((message) => [message.name, message]));
    const renderer = new Renderer(module, locale);
    withOptions({ colorLevel: 0, locale }, () => {
      for (const item of items) {
        const message = messages.get(this.#nameOf(item))!;
        const { place } = item.translations.get(locale) ?? item.source;
        // A difference that the conversion foresaw is listed once.
        if (!this.#remarks.has(place, item.key))
          this.#compare(renderer, message, oracle(item, locale, message.parameters), item, place);
      }
    });
  }

  #compare(
    renderer: Renderer,
    message: Message,
    probes: readonly Probe[],
    { key }: Item,
    place: string,
  ): void {
    const results = probes.map((probe) => ({
      ...probe,
      ours: renderer.render(message, (name) => probe.values[name]),
    }));
    this.compared += results.length;
    const wrong = results.filter(({ ours, text }) => ours !== text);
    const [first] = wrong;
    if (!first) return;
    const isPluralFault =
      first.count !== undefined && results.some(({ ours, text }) => ours === text);
    const cause =
      first.cause ??
      (isPluralFault ? "some counts get another text than before" : "the text is not what it was");
    this.#remarks.differs(
      place,
      key,
      cause,
      `${first.count === undefined ? "it" : `for ${first.count} it`} is ${difference(first.ours, first.text)}`,
    );
  }
}
