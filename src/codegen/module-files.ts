import type { Module, Phrasing } from "../catalog/model.js";
import { Collector } from "./collector.js";
import { Exports } from "./exports.js";
import { Functions, keyOf } from "./functions.js";
import { headerOf, type Stamp } from "./header.js";
import { importsOf, tablesOf, typesOf } from "./preamble.js";
import type { Part } from "./print-expression.js";
import type { GeneratedFile, OutputFormat } from "./runtime-files.js";
import { parameterList } from "./signatures.js";
import { loadingOf, translationFile, type Texts, type TranslationTexts } from "./split-files.js";
import { commentText } from "./syntax.js";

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

  constructor(format: OutputFormat) {
    this.#format = format;
  }

  /** The module's files. `sourcePath` is relative to them. */
  print(module: Module, sourcePath: string): GeneratedModule {
    const { js } = this.#format;
    const main = new Collector(new Map());
    const source: Texts = { collector: main, packed: [] };
    const split = new Map<string, TranslationTexts>();
    for (const locale of this.#format.split ? module.locales.slice(1) : []) {
      const collector = new Collector(main.parts);
      split.set(locale, { collector, packed: [], members: [], privates: [] });
    }
    const mayPack = split.size > 0 && module.messages.length >= PACKING_SIZE;
    const isPackedInto = (texts: Texts, part: Part, key: string, phrasing: Phrasing): boolean => {
      const line = mayPack && this.#functions.packed(module, part, key, phrasing);
      if (line) texts.packed.push(texts.collector.take(line));
      return !!line;
    };
    const locales = module.locales.join();
    /** Adds a string to each file. Its function has no body if the source's text is packed. */
    const bodyOf = (part: Part): string | undefined => {
      if (split.size === 0)
        return main.take(this.#functions.body(module, locales, part.callee, part.mode));
      const key = keyOf(part);
      module.messageOf(part.callee)!.translations.forEach(({ phrasing }, locale) => {
        const texts = split.get(locale)!;
        if (phrasing && !isPackedInto(texts, part, key, phrasing))
          texts.members.push(
            texts.collector.take(this.#functions.member(module, part, key, phrasing)),
          );
      });
      if (isPackedInto(source, part, key, part.callee.source)) return undefined;
      return main.take(this.#functions.splitBody(module, part));
    };

    const exports = new Exports(module, commentText(sourcePath), this.#format);
    for (const message of module.messages)
      if (message.index >= 0) exports.add(message, bodyOf({ callee: message, mode: "whole" }));

    // Printing one part may add others, and the loop takes those in too.
    const shared: string[] = [];
    const code: string[] = [];
    for (const [name, part] of main.parts) {
      const owner = split.get(part.callee.owner ?? "");
      if (owner) {
        owner.privates.push(
          owner.collector.take(this.#functions.member(module, part, name, part.callee.source)),
        );
      } else {
        code.push(
          `function ${name}(${parameterList(part.callee.parameters, "js")}) ${bodyOf(part)}\n`,
        );
        shared.push(name);
      }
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
    if (split.size > 0) main.names.add("core");
    const imports = importsOf(module, main.names, this.#format);
    const tables = tablesOf(module, main.names);
    const loading = split.size > 0 ? loadingOf(module, source, shared, this.#format) : [];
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
