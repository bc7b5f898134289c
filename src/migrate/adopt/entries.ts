// The lines that one foreign message adds to a resource file.
import type { Message } from "../../catalog/model.js";
import { plain } from "../../runtime/core.js";
import { asNotes, variantStubs } from "../../translate/stubs.js";
import { optionsOf, type Written } from "../markup.js";
import { entryText, type StringTable } from "../string-table.js";
import type { Item } from "./item.js";
import type { Naming } from "./naming.js";

const linesOf = (notes: readonly string[] = []): string[] =>
  notes.flatMap((note) => plain(note).split("\n")).filter(Boolean);

export class Entries {
  readonly #naming: Naming;
  readonly #sources = new Map<string, Written>();

  constructor(naming: Naming) {
    this.#naming = naming;
  }

  addSource(item: Item, stringTable: StringTable): true {
    this.#naming.strings(item, item.source.wording, false).forEach(([name, written], index) => {
      this.#sources.set(name, written);
      const options = [...(index ? ["private"] : []), ...optionsOf(written)];
      stringTable.add(name, options, written.body, index ? [] : linesOf(item.source.notes));
    });
    return true;
  }

  /** By name, the strings of a translation, or a stub that holds its suggestion. */
  translated(item: Item, locale: string, message: Message): Map<string, string> {
    const translation = item.translations.get(locale);
    const copyOf = (name: string): string[] =>
      asNotes("copy", this.#sources.get(name)?.body.split("\n") ?? []);
    if (!translation) {
      const name = this.#naming.nameOf(item);
      const suggestions = item
        .suggestions!.get(locale)!
        .map((text) => `Unchecked suggestion: ${text}`);
      const notes = [...asNotes("note", linesOf(suggestions)), ...copyOf(name)];
      return new Map([
        [name, entryText(name, [], notes, variantStubs(message, locale).join("\n"))],
      ]);
    }
    const strings = this.#naming
      .strings(item, translation.wording, true)
      .map(([name, written], index) => {
        const source = this.#sources.get(name);
        const options = [...(source ? [] : ["private"]), ...optionsOf(written, source)];
        const notes = asNotes("note", index ? [] : linesOf(translation.notes));
        return [name, entryText(name, options, [...notes, ...copyOf(name)], written.body)] as const;
      });
    return new Map(strings);
  }
}
