// Turns a foreign catalogue's messages into resource files that compile.
import type { Message, Module } from "../../catalog/model.js";
import { checkModule } from "../../catalog/module.js";
import { exportNameOf } from "../../catalog/names.js";
import type { CheckOptions } from "../../catalog/options.js";
import { isError } from "../../diagnostics/diagnostic.js";
import { CticfError } from "../../diagnostics/errors.js";
import { SourceFile } from "../../diagnostics/source.js";
import type { Entry } from "../../grammar/ast.js";
import { isBlank } from "../../grammar/parse-file.js";
import { shown } from "../../project/files.js";
import { plain } from "../../runtime/core.js";
import { within } from "../../translate/problems.js";
import { asNotes, variantStubs } from "../../translate/stubs.js";
import { NoEqual, optionsOf, write, type Wording, type Written } from "../markup.js";
import { contentsOf, entryText, Shelf, wordsOf } from "../shelf.js";
import type { Target } from "../target.js";
import type { ForeignWording, Item, Remarks } from "./item.js";

export interface Adopted {
  /** By locale, each file that changes, and how many messages it gains. */
  readonly files: ReadonlyMap<string, { readonly text: string; readonly count: number }>;
  /** From each old key to its export name. */
  readonly names: ReadonlyMap<string, string>;
}

const linesOf = (notes: readonly string[] = []): string[] =>
  notes.flatMap((note) => plain(note).split("\n")).filter(Boolean);

export class Adoption {
  readonly #target: Target;
  readonly #options: CheckOptions;
  readonly #remarks: Remarks;
  readonly #shelf: Shelf;
  /** By old key, and for a part by that key and its suffix. */
  readonly #names = new Map<string, string>();
  readonly #written = new Map<string, Written>();

  constructor(target: Target, options: CheckOptions, remarks: Remarks) {
    this.#target = target;
    this.#options = { ...options, pseudo: false };
    this.#remarks = remarks;
    this.#shelf = new Shelf(target.unit?.module);
  }

  run(all: readonly Item[]): Adopted {
    for (const item of all) this.#name(item);
    const written = all.filter((item) =>
      this.#remarks.attempt(item.source.place, item.key, () => this.#addSource(item)),
    );
    const { module, items } = this.#soundSource(written);
    const files = new Map<string, { text: string; count: number }>();
    const { sourceLocale } = this.#options;
    const count = this.#shelf.added.length;
    if (count > 0)
      files.set(sourceLocale, {
        text: this.#target.textWith(sourceLocale, this.#shelf.added),
        count,
      });

    const locales = new Set(
      items.flatMap(({ translations, suggestions }) => [
        ...translations.keys(),
        ...(suggestions?.keys() ?? []),
      ]),
    );
    for (const locale of [...locales].sort()) {
      const translated = this.#translate(module, items, locale);
      if (translated) files.set(locale, translated);
    }
    return {
      files,
      names: new Map(items.map(({ key }) => [key, exportNameOf(this.#names.get(key)!)])),
    };
  }

  /** A string that an earlier run adopted keeps its name. References aside, its text tells that it is the same. */
  #name({ key, words, isKeyed, source: { wording } }: Item): void {
    const claim = (
      own: ForeignWording,
      parts: readonly string[],
      extra: readonly string[],
    ): string => {
      const unnamed = (contents: string): string => contents.replace(/\$\$\{@[^\s}]*/g, "");
      const isSame = (contents: string): boolean => {
        try {
          const written = write(this.#resolved(own, () => "a"));
          return (
            unnamed(contents) ===
            unnamed(contentsOf([...optionsOf(written), ...extra], written.body))
          );
        } catch {
          return false;
        }
      };
      return this.#shelf.claim(
        parts,
        isKeyed || extra.length > 0 ? parts.length : undefined,
        isSame,
      );
    };
    const name = claim(wording, words, []);
    this.#names.set(key, name);
    for (const [suffix, part] of wording.parts ?? [])
      this.#names.set(`${key}\0${suffix}`, claim(part, [name, ...wordsOf(suffix)], ["private"]));
  }

  #resolved(
    { selector, variants }: ForeignWording,
    nameOf: (key: string, isPart: boolean) => string | undefined,
  ): Wording {
    const resolved = variants.map(([keys, pieces]) => {
      const segments = pieces.map((piece) => {
        if (typeof piece === "string" || "mark" in piece) return piece;
        const name = "part" in piece ? nameOf(piece.part, true) : nameOf(piece.key, false);
        if (!name) throw new NoEqual("it shows a message that was left out");
        return { mark: `$\${@${name}${"renames" in piece ? piece.renames : ""}}` };
      });
      return [keys, segments] as const;
    });
    return { selector, variants: resolved };
  }

  /** A message and its parts, each under its name. A part that only a translation has gets a new one. */
  #strings(
    { key }: Item,
    wording: ForeignWording,
    isTranslation: boolean,
  ): [name: string, Written][] {
    const nameOf = (other: string, isPart: boolean): string | undefined => {
      const full = isPart ? `${key}\0${other}` : other;
      if (isPart && !this.#names.has(full))
        this.#names.set(full, this.#shelf.claim([this.#names.get(key)!, ...wordsOf(other)], 99));
      return this.#names.get(full);
    };
    const own = [
      [this.#names.get(key)!, wording] as const,
      ...[...(wording.parts ?? [])].map(([suffix, part]) => [nameOf(suffix, true)!, part] as const),
    ];
    return own.map(([name, part]) => [name, write(this.#resolved(part, nameOf), isTranslation)]);
  }

  #addSource(item: Item): true {
    this.#strings(item, item.source.wording, false).forEach(([name, written], index) => {
      this.#written.set(name, written);
      this.#shelf.add(
        name,
        [...(index ? ["private"] : []), ...optionsOf(written)],
        written.body,
        index ? [] : linesOf(item.source.notes),
      );
    });
    return true;
  }

  #fileOf(locale: string, entries: readonly string[]): SourceFile {
    return new SourceFile(
      shown(this.#target.pathOf(locale)),
      this.#target.textWith(locale, entries),
    );
  }

  #leaveOut(
    place: string,
    { key }: Item,
    module: Module,
    file: SourceFile,
    entries: readonly (Entry | undefined)[],
  ): void {
    const errors = module.diagnostics.filter(isError);
    const error = entries.flatMap((entry) => (entry ? errors.filter(within(file, entry)) : []))[0];
    this.#remarks.leftOut(
      place,
      key,
      error
        ? `it would be an error: ${error.message.slice(0, -1)}`
        : "it, or a message that it shows, would have an error",
    );
  }

  /** Leaves out the messages that would not compile, and then those that show them. */
  #soundSource(items: readonly Item[]): { module: Module; items: readonly Item[] } {
    const file = this.#fileOf(this.#options.sourceLocale, this.#shelf.added);
    const module = checkModule(this.#target.name, file, new Map(), this.#options);
    const errors = module.diagnostics.filter(isError);
    if (errors.length === 0) return { module, items };
    const faulty = new Map(
      module.messages.filter((message) => message.faulty).map(({ name, entry }) => [name, entry]),
    );
    const sound = items.filter((item) => {
      const names = [
        item.key,
        ...[...(item.source.wording.parts?.keys() ?? [])].map((suffix) => `${item.key}\0${suffix}`),
      ].map((key) => this.#names.get(key)!);
      if (!names.some((name) => faulty.has(name))) return true;
      this.#leaveOut(
        item.source.place,
        item,
        module,
        file,
        names.map((name) => faulty.get(name)),
      );
      for (const name of names) this.#shelf.drop(name);
      return false;
    });
    if (sound.length === items.length) throw new CticfError(errors);
    return this.#soundSource(sound);
  }

  #translatedEntries(
    item: Item,
    locale: string,
    messages: ReadonlyMap<string | undefined, Message>,
  ): Map<string, string> {
    const translation = item.translations.get(locale);
    const copyOf = (name: string): string[] =>
      asNotes("copy", this.#written.get(name)?.body.split("\n") ?? []);
    if (!translation) {
      const name = this.#names.get(item.key)!;
      const notes = asNotes(
        "note",
        linesOf(item.suggestions!.get(locale)!.map((text) => `Unchecked suggestion: ${text}`)),
      );
      return new Map([
        [
          name,
          entryText(
            name,
            [],
            [...notes, ...copyOf(name)],
            variantStubs(messages.get(name)!, locale).join("\n"),
          ),
        ],
      ]);
    }
    const strings = this.#strings(item, translation.wording, true).map(([name, written], index) => {
      const source = this.#written.get(name);
      const options = [...(source ? [] : ["private"]), ...optionsOf(written, source)];
      const notes = asNotes("note", index ? [] : linesOf(translation.notes));
      return [name, entryText(name, options, [...notes, ...copyOf(name)], written.body)] as const;
    });
    return new Map(strings);
  }

  #translate(
    source: Module,
    items: readonly Item[],
    locale: string,
  ): { text: string; count: number } | undefined {
    const messages = new Map(source.messages.map((message) => [message.name, message]));
    const present =
      this.#target.unit?.module?.translations.find((file) => file.locale === locale)?.syntax
        .entries ?? [];
    const taken = new Map(present.map((entry) => [entry.name?.text, entry]));
    const added = new Map<Item, Map<string, string>>();
    for (const item of items) {
      const place = item.translations.get(locale)?.place;
      const existing = taken.get(this.#names.get(item.key));
      if (existing && place && isBlank(existing))
        this.#remarks.leftOut(
          place,
          item.key,
          "its resource file has an empty string of that name; delete that, and adopt again",
        );
      if (existing || !(place || item.suggestions?.has(locale))) continue;
      const entries = this.#remarks.attempt(place ?? "", item.key, () =>
        this.#translatedEntries(item, locale, messages),
      );
      if (entries) added.set(item, entries);
    }

    while (added.size > 0) {
      const entries = [...added.values()].flatMap((strings) => [...strings.values()]);
      const file = this.#fileOf(locale, entries);
      const module = checkModule(
        source.name,
        source.source.file,
        new Map([[locale, file]]),
        this.#options,
        source,
      );
      const errors = module.diagnostics.filter(isError);
      const count = [...added.keys()].filter(({ translations }) => translations.has(locale)).length;
      if (errors.length === 0) return { text: this.#target.textWith(locale, entries), count };

      const faulty = new Map<string | undefined, Entry | undefined>();
      for (const { name, translations } of module.messages)
        if (translations.get(locale)!.state === "faulty")
          faulty.set(name, translations.get(locale)!.entry);
      for (const { definition, entry } of module.translations[0]!.privates)
        if (definition.faulty) faulty.set(definition.name, entry);
      const failed = [...added].filter(([, strings]) =>
        [...strings.keys()].some((name) => faulty.has(name)),
      );
      if (failed.length === 0) throw new CticfError(errors);
      for (const [item, strings] of failed) {
        this.#leaveOut(
          item.translations.get(locale)?.place ?? file.path,
          item,
          module,
          file,
          [...strings.keys()].map((name) => faulty.get(name)),
        );
        added.delete(item);
      }
    }
    return undefined;
  }
}
