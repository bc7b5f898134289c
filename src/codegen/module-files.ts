import type { Module } from "../catalog/model.js";
import type { Mode } from "../template/expression.js";
import { Collector } from "./collector.js";
import { Functions } from "./functions.js";
import { headerOf, type Stamp } from "./header.js";
import { NamedExports } from "./named-exports.js";
import { ObjectExport } from "./object-export.js";
import { importsOf, tablesOf, typesOf } from "./preamble.js";
import { extraParameters, partName, type Part } from "./print-expression.js";
import { OPTIONAL_PARTS, type GeneratedFile, type OutputFormat } from "./runtime-files.js";
import { parameterList } from "./signatures.js";
import {
  loadingOf,
  namespacesOf,
  translationFile,
  type Texts,
  type TranslationTexts,
} from "./split-files.js";
import { commentText } from "./syntax.js";
import { Translations } from "./translation-texts.js";

export interface GeneratedModule {
  readonly files: readonly GeneratedFile[];
  readonly stamp: Stamp;
  /** Present if the module is split. */
  readonly links?: SplitLinks | undefined;
}

/** All that the files of a split module know of one another. While it stays, a translation can be printed alone. */
export interface SplitLinks {
  /** The source's strings that any other names, by export name. */
  readonly parts: readonly (readonly [name: string, mode: Mode])[];
  /** By locale, what its file needs of the source's. */
  readonly needs: Readonly<Record<string, string>>;
}

export interface GeneratedTranslation {
  readonly file: GeneratedFile;
  readonly needs: string;
}

function needsOf({ collector, references }: TranslationTexts): string {
  const stamped = [...collector.names].filter(
    (name) => OPTIONAL_PARTS.includes(name) || name.startsWith("format "),
  );
  return [...new Set([...stamped, ...references])].sort().join();
}

/** From this many strings on, loading a split module's functions costs more than their speed gives. */
const PACKING_SIZE = 500;

/** Prints one module, again and again as it changes. */
export class ModulePrinter {
  readonly #format: OutputFormat;
  readonly #functions = new Functions();
  readonly #translations = new Translations(this.#functions);

  constructor(format: OutputFormat) {
    this.#format = format;
  }

  /** The module's files. `sourcePath` is relative to them. */
  print(module: Module, sourcePath: string): GeneratedModule {
    const { js } = this.#format;
    const main = new Collector(new Map());
    const source: Texts = { collector: main, packed: [] };
    const exported = module.messages.filter(({ index }) => index >= 0);
    const isSplit = this.#format.split && module.locales.length > 1;
    const mayPack = isSplit && module.messages.length >= PACKING_SIZE;
    const split = isSplit
      ? this.#translations.textsOf(module, exported, mayPack, main.parts)
      : new Map<string, TranslationTexts>();
    const locales = module.locales.join();
    const bodyOf = (part: Part): string =>
      main.take(
        isSplit
          ? this.#functions.splitBody(module, part)
          : this.#functions.body(module, locales, part.callee, part.mode),
      );

    const exports = new (this.#format.exports === "object" ? ObjectExport : NamedExports)(
      module,
      commentText(sourcePath),
      this.#format,
    );
    for (const callee of exported) {
      const part: Part = { callee, mode: "whole" };
      const line = mayPack && this.#functions.packed(module, part, callee.source);
      if (line) source.packed.push(main.take(line));
      exports.add(callee, line ? undefined : bodyOf(part));
    }

    // Printing one part may add others, and the loop takes those in too.
    const functions = new Map<string, string[]>();
    for (const [name, part] of main.parts) {
      this.#addToTranslations(module, part, split);
      if (isSplit && part.callee.owner) continue;
      const start = `function ${name}(${parameterList(part.callee.parameters, "js")}${extraParameters(part)}) {`;
      functions.set(name, [start, bodyOf(part)]);
    }
    // By name, so that the order in which translations name them changes nothing here.
    const shared = [...functions.keys()].sort();
    const code = shared.flatMap((name) => functions.get(name)!);

    const all = new Set(
      [main, ...[...split.values()].map(({ collector }) => collector)].flatMap(({ names }) => [
        ...names,
      ]),
    );
    const parts = OPTIONAL_PARTS.filter((part) => all.has(part));
    const formats = [...all].flatMap((name) => /^format (.*)/.exec(name)?.[1] ?? []).sort();
    const stamp: Stamp = {
      source: sourcePath,
      locales: module.locales,
      ...(parts.length > 0 && { parts }),
      ...(formats.length > 0 && { formats }),
    };
    if (isSplit) for (const part of ["core", ...parts]) main.names.add(part);
    const imports = importsOf(module, main.names, this.#format);
    const tables = tablesOf(module, main.names);
    const loading = isSplit
      ? loadingOf(module, source, [...namespacesOf(main.names), ...shared], this.#format)
      : [];
    const { typeImports, types } = typesOf(module, this.#format);
    const file = (extension: string, sections: readonly string[]): GeneratedFile => ({
      path: `${module.name}.gen.${extension}`,
      sections: [headerOf(stamp), ...sections.filter((section) => section !== "")],
    });
    const files = js
      ? [
          file("js", [imports, tables, ...loading, ...exports.code(code)]),
          file("d.ts", [typeImports, types, ...exports.declarations()]),
        ]
      : [file("ts", [typeImports + imports, types + tables, ...loading, ...exports.code(code)])];
    for (const [locale, translation] of split)
      files.push(translationFile(module, sourcePath, locale, translation, this.#format));
    const links = {
      parts: shared
        .map((name) => main.parts.get(name)!)
        .map(({ callee, mode }) => [callee.exportName!, mode] as const),
      needs: Object.fromEntries([...split].map(([locale, texts]) => [locale, needsOf(texts)])),
    };
    return { files, stamp, links: isSplit ? links : undefined };
  }

  /** By locale, only the translations' files of a split module, which may lack its other locales. */
  printTranslations(
    module: Module,
    sourcePath: string,
    links: SplitLinks,
  ): Map<string, GeneratedTranslation> {
    const byName = new Map(module.messages.map((message) => [message.exportName, message]));
    const known = links.parts.map(([name, mode]): Part => ({ callee: byName.get(name)!, mode }));
    const parts = new Map(known.map((part) => [partName(part), part]));
    const exported = module.messages.filter(({ index }) => index >= 0);
    const split = this.#translations.textsOf(
      module,
      exported,
      module.messages.length >= PACKING_SIZE,
      parts,
    );
    for (const part of parts.values()) this.#addToTranslations(module, part, split);
    return new Map(
      [...split].map(([locale, texts]) => [
        locale,
        {
          file: translationFile(module, sourcePath, locale, texts, this.#format),
          needs: needsOf(texts),
        },
      ]),
    );
  }

  /** Adds a string that others name to each split translation that has it. */
  #addToTranslations(
    module: Module,
    part: Part,
    split: ReadonlyMap<string, TranslationTexts>,
  ): void {
    const { owner, source } = part.callee;
    for (const [locale, texts] of split) {
      const phrasing = owner
        ? owner === locale && source
        : module.messageOf(part.callee)!.translations.get(locale)!.phrasing;
      if (!phrasing) continue;
      const member = this.#functions.member(module, part, phrasing);
      (owner ? texts.privates : texts.shared).push(texts.collector.take(member));
      for (const named of member.needs.parts)
        texts.references.push(`${partName(part)} ${partName(named)}`);
    }
  }
}
