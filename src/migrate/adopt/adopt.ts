// Turns a foreign catalogue's messages into resource files that compile, and proves the result.
import { checkModule } from "../../catalog/analysis/module.js";
import type { Module } from "../../catalog/model.js";
import type { CheckOptions } from "../../catalog/options.js";
import { exportNameOf } from "../../catalog/queries/names.js";
import { SourceFile } from "../../diagnostics/source.js";
import { isBlank } from "../../grammar/parse-file.js";
import { shown } from "../../project/files.js";
import { translationIn } from "../../translate/status.js";
import { StringTable } from "../string-table.js";
import type { Target } from "../target.js";
import { Entries } from "./entries.js";
import type { Catalogue, Item, Remarks } from "./item.js";
import { Naming } from "./naming.js";
import { Proof } from "./proof.js";
import { withoutFaulty } from "./soundness.js";

interface AdoptedFile {
  readonly text: string;
  /** How many messages it gains. */
  readonly count: number;
}

export interface Adopted {
  /** By locale, each file that changes. */
  readonly files: ReadonlyMap<string, AdoptedFile>;
  /** From each old key to its export name. */
  readonly names: ReadonlyMap<string, string>;
  /** How many results were held against the old tool's. */
  readonly compared: number;
}

export class Adoption {
  readonly #target: Target;
  readonly #options: CheckOptions;
  readonly #remarks: Remarks;
  readonly #all: readonly Item[];
  readonly #stringTable: StringTable;
  readonly #naming: Naming;
  readonly #entries: Entries;
  readonly #proof: Proof;

  constructor(
    { items, oracle }: Catalogue,
    target: Target,
    options: CheckOptions,
    remarks: Remarks,
  ) {
    this.#target = target;
    this.#options = { ...options, pseudo: false };
    this.#remarks = remarks;
    this.#all = items;
    this.#stringTable = new StringTable(target.unit?.module);
    this.#naming = new Naming(this.#stringTable, items, !!target.unit);
    this.#entries = new Entries(this.#naming);
    this.#proof = new Proof(oracle, (item) => this.#naming.nameOf(item), remarks);
  }

  run(): Adopted {
    const { sourceLocale } = this.#options;
    const { module, items } = this.#source();
    const files = new Map<string, AdoptedFile>();
    const { added } = this.#stringTable;
    if (added.length > 0)
      files.set(sourceLocale, {
        text: this.#target.textWith(sourceLocale, added),
        count: added.length,
      });
    this.#proof.check(module, items, sourceLocale);

    const locales = items.flatMap(({ translations, suggestions }) => [
      ...translations.keys(),
      ...(suggestions?.keys() ?? []),
    ]);
    for (const locale of [...new Set(locales)].sort()) {
      const translated = this.#translation(module, items, locale);
      if (translated) files.set(locale, translated);
    }
    const names = new Map(items.map((item) => [item.key, exportNameOf(this.#naming.nameOf(item))]));
    return { files, names, compared: this.#proof.compared };
  }

  #fileOf(locale: string, entries: readonly string[]): SourceFile {
    return new SourceFile(
      shown(this.#target.pathOf(locale)),
      this.#target.textWith(locale, entries),
    );
  }

  #source(): { module: Module; items: Item[] } {
    const written = this.#all.filter((item) =>
      this.#remarks.attempt(item.source.place, item.key, () =>
        this.#entries.addSource(item, this.#stringTable),
      ),
    );
    const names = new Map(written.map((item) => [item, this.#naming.namesOf(item)]));
    const module = withoutFaulty(
      names,
      () =>
        checkModule(
          this.#target.name,
          this.#fileOf(this.#options.sourceLocale, this.#stringTable.added),
          new Map(),
          this.#options,
        ),
      (item, reason) => {
        this.#remarks.leftOut(item.source.place, item.key, reason);
        for (const name of names.get(item)!) this.#stringTable.drop(name);
      },
    );
    return { module, items: [...names.keys()] };
  }

  /** The strings that a locale's file gains from each message. What it has already stays. */
  #additions(
    source: Module,
    items: readonly Item[],
    locale: string,
  ): Map<Item, Map<string, string>> {
    const messages = new Map(source.messages.map((message) => [message.name, message]));
    const module = this.#target.unit?.module;
    const present = (module && translationIn(module, locale))?.syntax.entries ?? [];
    const taken = new Map(present.map((entry) => [entry.name?.text, entry]));
    const added = new Map<Item, Map<string, string>>();
    for (const item of items) {
      const [name, place] = [this.#naming.nameOf(item), item.translations.get(locale)?.place];
      const existing = taken.get(name);
      if (existing && place && isBlank(existing))
        this.#remarks.leftOut(
          place,
          item.key,
          "its resource file has an empty string of that name; delete that, and adopt again",
        );
      if (existing || !(place || item.suggestions?.has(locale))) continue;
      const entries = this.#remarks.attempt(place ?? "", item.key, () =>
        this.#entries.translated(item, locale, messages.get(name)!),
      );
      if (entries) added.set(item, entries);
    }
    return added;
  }

  #translation(source: Module, items: readonly Item[], locale: string): AdoptedFile | undefined {
    const added = this.#additions(source, items, locale);
    if (added.size === 0) return undefined;
    const names = new Map([...added].map(([item, strings]) => [item, [...strings.keys()]]));
    const entries = (): string[] =>
      [...names.keys()].flatMap((item) => [...added.get(item)!.values()]);
    const module = withoutFaulty(
      names,
      () =>
        checkModule(
          source.name,
          source.source.file,
          new Map([[locale, this.#fileOf(locale, entries())]]),
          this.#options,
          source,
        ),
      (item, reason) =>
        this.#remarks.leftOut(
          item.translations.get(locale)?.place ?? shown(this.#target.pathOf(locale)),
          item.key,
          reason,
        ),
    );
    const translated = [...names.keys()].filter(({ translations }) => translations.has(locale));
    this.#proof.check(module, translated, locale);
    return names.size > 0
      ? { text: this.#target.textWith(locale, entries()), count: translated.length }
      : undefined;
  }
}
