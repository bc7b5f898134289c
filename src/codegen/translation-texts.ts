// The strings of each split translation. One that has not changed is not gone through again.
import type { Message, Module, Phrasing } from "../catalog/model.js";
import { Collector } from "./collector.js";
import type { Functions } from "./functions.js";
import type { Part } from "./print-expression.js";
import type { TranslationTexts } from "./split-files.js";

interface Remembered {
  readonly keys: string;
  readonly phrasings: readonly (Phrasing | undefined)[];
  readonly texts: TranslationTexts;
}

export class Translations {
  readonly #functions: Functions;
  /** By module and locale. */
  readonly #known = new Map<string, Remembered>();

  constructor(functions: Functions) {
    this.#functions = functions;
  }

  /** By locale, the exported strings. The strings that those name are added to `parts`. */
  textsOf(
    module: Module,
    exported: readonly Message[],
    mayPack: boolean,
    parts: Map<string, Part>,
  ): Map<string, TranslationTexts> {
    const keys = `${mayPack} ${exported.map(({ name }) => name)}`;
    const byLocale = new Map<string, TranslationTexts>();
    for (const locale of module.locales.slice(1)) {
      const phrasings = exported.map(({ translations }) => translations.get(locale)!.phrasing);
      let known = this.#known.get(`${module.name} ${locale}`);
      if (known?.keys !== keys || known.phrasings.some((old, index) => old !== phrasings[index])) {
        known = { keys, phrasings, texts: this.#printed(module, exported, phrasings, mayPack) };
        this.#known.set(`${module.name} ${locale}`, known);
      }
      const { collector, packed, members } = known.texts;
      byLocale.set(locale, {
        collector: collector.continuedWith(parts),
        packed,
        members,
        shared: [],
        privates: [],
        references: [...collector.parts.keys()],
      });
    }
    return byLocale;
  }

  #printed(
    module: Module,
    exported: readonly Message[],
    phrasings: readonly (Phrasing | undefined)[],
    mayPack: boolean,
  ): TranslationTexts {
    const collector = new Collector(new Map());
    const texts: TranslationTexts = {
      collector,
      packed: [],
      members: [],
      shared: [],
      privates: [],
      references: [],
    };
    phrasings.forEach((phrasing, index) => {
      if (!phrasing) return;
      const part: Part = { callee: exported[index]!, mode: "whole" };
      const line = mayPack && this.#functions.packed(module, part, phrasing);
      if (line) texts.packed.push(collector.take(line));
      else texts.members.push(collector.take(this.#functions.member(module, part, phrasing)));
    });
    return texts;
  }
}
