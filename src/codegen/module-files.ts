import { posix } from "node:path";
import { fallbacksOf } from "../catalog/kinship.js";
import type { Message, Module } from "../catalog/model.js";
import { documentationOf } from "./documentation.js";
import { Functions, keyOf, type Printed } from "./functions.js";
import { headerOf, type Stamp } from "./header.js";
import { importsOf, tablesOf, typesOf } from "./preamble.js";
import { partName, type Part } from "./print-expression.js";
import { importSuffix, type GeneratedFile, type OutputFormat } from "./runtime-files.js";
import { parameterList } from "./signatures.js";
import { commentText, needsAlias, quote } from "./syntax.js";

export interface GeneratedModule {
  readonly files: readonly GeneratedFile[];
  readonly stamp: Stamp;
}

function localName({ exportName, index }: Message): string {
  return exportName === undefined || needsAlias(exportName) ? `$${index}` : exportName;
}

/** Collects what a file's functions need, and the strings that they name. */
class Collector {
  readonly names = new Set<string>();
  readonly parts: Map<string, Part>;

  constructor(parts: Map<string, Part>) {
    this.parts = parts;
  }

  take({ text, needs }: Printed): string {
    for (const name of needs.names) this.names.add(name);
    for (const part of needs.parts) this.parts.set(partName(part), part);
    return text;
  }
}

/** One translation's file, while its strings are being added. */
interface TranslationFile {
  readonly collector: Collector;
  readonly members: string[];
  readonly privates: string[];
}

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
    const isCommonJs = js && this.#format.module === "cjs";
    const main = new Collector(new Map());
    const split = new Map<string, TranslationFile>();
    for (const locale of this.#format.split ? module.locales.slice(1) : [])
      split.set(locale, { collector: new Collector(main.parts), members: [], privates: [] });
    const locales = module.locales.join();
    const bodyOf = (part: Part): string => {
      if (split.size === 0)
        return main.take(this.#functions.body(module, locales, part.callee, part.mode));
      const key = keyOf(part);
      module.messageOf(part.callee)!.translations.forEach(({ phrasing }, locale) => {
        const { collector, members } = split.get(locale)!;
        if (phrasing)
          members.push(collector.take(this.#functions.member(module, part, key, phrasing)));
      });
      return main.take(this.#functions.splitBody(module, part));
    };

    const place = commentText(sourcePath);
    const exported = module.messages.filter(({ index }) => index >= 0);
    const code: string[] = [];
    const declarations: string[] = [];
    const aliases: string[] = [];
    for (const message of exported) {
      const { parameters, exportName } = message;
      const name = localName(message);
      const body = bodyOf({ callee: message, mode: "whole" });
      const keyword = name === exportName ? "export " : "";
      const documentation = documentationOf(module, message, place);
      if (js) {
        code.push(
          `${isCommonJs ? "" : keyword}function ${name}(${parameterList(parameters, "js")}) ${body}\n`,
        );
        declarations.push(
          `${documentation}${keyword}declare function ${name}(${parameterList(parameters, "d.ts")}): string;\n`,
        );
      } else
        code.push(
          `${documentation}${keyword}function ${name}(${parameterList(parameters, "ts")}): string ${body}\n`,
        );
      if (exportName !== undefined && !keyword)
        aliases.push(`export { ${name} as ${exportName} };\n`);
    }

    // Printing one part may add others, and the loop takes those in too.
    const shared: string[] = [];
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

    if (exported.some(({ name }) => name === undefined)) {
      const names = exported.map(localName);
      const documentation = "/** Every string of the file, in order. */\n";
      const target = isCommonJs ? "exports.strings" : "export const strings";
      code.push(`${documentation}${target} = [${names.join(", ")}]${js ? "" : " as const"};\n`);
      declarations.push(
        `${documentation}export declare const strings: readonly [${names.map((name) => `typeof ${name}`).join(", ")}];\n`,
      );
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
    const constants =
      tablesOf(module, main.names) + (split.size > 0 ? this.#loading(module, shared) : "");
    const { typeImports, types } = typesOf(module, this.#format);
    const exports = isCommonJs
      ? [
          exported
            .map((message) =>
              message.exportName ? `exports.${message.exportName} = ${localName(message)};\n` : "",
            )
            .join(""),
        ]
      : [...aliases, ...(exported.length === 0 ? ["export {};\n"] : [])];
    const file = (extension: string, sections: readonly string[]): GeneratedFile => ({
      path: `${module.name}.gen.${extension}`,
      sections: [headerOf(stamp), ...sections.filter((section) => section !== "")],
    });
    const files = js
      ? [
          file("js", [imports, constants, ...code, ...exports]),
          file("d.ts", [typeImports, types, ...declarations, ...aliases, "export {};\n"]),
        ]
      : [file("ts", [typeImports + imports, types + constants, ...code, ...exports])];
    for (const [locale, translation] of split)
      files.push(this.#translationFile(module, sourcePath, locale, translation));
    return { files, stamp };
  }

  /** The statements that load the reader's translation. */
  #loading({ name, locales }: Module, parts: readonly string[]): string {
    const isCommonJs = this.#format.module === "cjs";
    const loaders = locales.slice(1).map((locale) => {
      const chain = [locale, ...fallbacksOf(locale, locales), locales[0]];
      const files = chain.slice(0, chain.indexOf(locales[0])).map((tag) => {
        const specifier = quote(
          `./${posix.basename(name)}.${tag}.gen${importSuffix(this.#format)}`,
        );
        return `${isCommonJs ? "require" : "import"}(${specifier})`;
      });
      return `  "${locale}": () => [${files.join(", ")}],\n`;
    });
    const available = locales.map(quote).join(", ");
    const translator = `const $t = $.translator([${available}], {\n${loaders.join("")}}, { ${parts.join(", ")} });\n`;
    return translator + (isCommonJs ? "" : "await $t.ready;\n");
  }

  #translationFile(
    module: Module,
    source: string,
    locale: string,
    { collector, members, privates }: TranslationFile,
  ): GeneratedFile {
    const { js } = this.#format;
    const target = js && this.#format.module === "cjs" ? "exports.default =" : "export default";
    const parameter = js ? "(parts)" : "(parts: object): object";
    return {
      path: `${module.name}.${locale}.gen.${js ? "js" : "ts"}`,
      sections: [
        headerOf({ source, translation: locale }),
        importsOf(module, collector.names, this.#format) + tablesOf(module, collector.names),
        // Inside the function, the texts would be parsed twice.
        ["let $parts;", ...privates, "const $texts = {\n  __proto__: null,"].join("\n"),
        ...members,
        "};\n",
        `${target} ${parameter} => (($parts = parts), $texts);\n`,
      ],
    };
  }
}
