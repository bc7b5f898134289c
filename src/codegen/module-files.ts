import type { Module, Phrasing } from "../catalog/model.js";
import { Collector } from "./collector.js";
import { Exports } from "./exports.js";
import { Functions } from "./functions.js";
import { headerOf, type Stamp } from "./header.js";
import { importsOf, tablesOf, typesOf } from "./preamble.js";
import { extraParameters, type Part } from "./print-expression.js";
import type { GeneratedFile, OutputFormat } from "./runtime-files.js";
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

    const exports = new Exports(module, commentText(sourcePath), this.#format);
    for (const callee of exported) {
      const part: Part = { callee, mode: "whole" };
      const line = mayPack && this.#functions.packed(module, part, callee.source);
      if (line) source.packed.push(main.take(line));
      exports.add(callee, line ? undefined : bodyOf(part));
    }

    // Printing one part may add others, and the loop takes those in too.
    const shared: string[] = [];
    const code: string[] = [];
    for (const [name, part] of main.parts) {
      const member = (phrasing: Phrasing, { collector }: Texts): string =>
        collector.take(this.#functions.member(module, part, phrasing));
      const owner = split.get(part.callee.owner ?? "");
      if (owner) {
        owner.privates.push(member(part.callee.source, owner));
        continue;
      }
      for (const [locale, texts] of split) {
        const { phrasing } = module.messageOf(part.callee)!.translations.get(locale)!;
        if (phrasing) texts.members.push(member(phrasing, texts));
      }
      code.push(
        `function ${name}(${parameterList(part.callee.parameters, "js")}${extraParameters(part)}) {`,
        bodyOf(part),
      );
      shared.push(name);
    }

    const all = new Set(
      [main, ...[...split.values()].map(({ collector }) => collector)].flatMap(({ names }) => [
        ...names,
      ]),
    );
    const parts = ["intl", "layout"].filter((part) => all.has(part));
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
    return { files, stamp };
  }
}
