import type { Message, Module } from "../../catalog/model.js";
import { essenceOf, sameWording } from "../../grammar/written.js";
import { identifierOf, translatable } from "../status.js";
import { catchAllOf, isGettextPlural, sourceTexts } from "./slots.js";
import type { PoEntry } from "./syntax.js";

/** A message, or with `keys` one of its variants that has an entry of its own. */
export interface Slot {
  readonly context: string;
  readonly module: Module;
  readonly message: Message;
  readonly sourceText: (keys: string) => string;
  readonly keys?: string | undefined;
}

const mainKeys = (message: Message): string =>
  isGettextPlural(message) ? "one" : catchAllOf(message);

/** Finds the string that a PO entry translates. */
export class Finder {
  readonly #byContext = new Map<string, Slot>();
  readonly #byText = new Map<string, Slot[]>();

  constructor(modules: readonly Module[]) {
    for (const module of modules) {
      for (const message of translatable(module)) {
        const sourceText = sourceTexts(module, message);
        const slot = { context: identifierOf(module, message), module, message, sourceText };
        const text = essenceOf(sourceText(mainKeys(message)));
        this.#byContext.set(slot.context, slot);
        if (!this.#byText.get(text)?.push(slot)) this.#byText.set(text, [slot]);
      }
    }
  }

  slotOf({ context, id }: PoEntry): Slot | undefined {
    const alike = this.#byText.get(essenceOf(id)) ?? [];
    if (context === undefined) return alike.length === 1 ? alike[0] : undefined;
    const [, name = "", keys] = /^(.*?)(?:\[([^[\]\n$§]+)\])?$/s.exec(context)!;
    const slot = this.#byContext.get(name);
    if (!slot || slot.message.name !== undefined || alike.includes(slot))
      return slot && { ...slot, keys: keys?.trim() };
    // An unnamed string is known by its index, which shifts when one is added above it.
    const moved = alike.find(({ module, message }) => module === slot.module && !message.name);
    return { ...(moved ?? slot), keys: keys?.trim() };
  }

  hasSourceText(text: string): boolean {
    return this.#byText.has(essenceOf(text));
  }

  /** Whether the entry shows the source text as it is now. */
  isCurrent({ id, plural = "" }: PoEntry, { message, keys, sourceText }: Slot): boolean {
    const isPlural = keys === undefined && isGettextPlural(message);
    return (
      sameWording(id, sourceText(keys ?? mainKeys(message))) &&
      (!isPlural || sameWording(plural, sourceText("other")))
    );
  }
}
