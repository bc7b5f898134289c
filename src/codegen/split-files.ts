// What --split adds: each translation's file, and the statements that load the reader's.
import { posix } from "node:path";
import { fallbacksOf } from "../catalog/locales/fallbacks.js";
import type { Module } from "../catalog/model.js";
import type { Helpers } from "../template/expression.js";
import type { Collector } from "./collector.js";
import { headerOf } from "./header.js";
import { tablesOf } from "./preamble.js";
import { NAMESPACES } from "./print-expression.js";
import {
  importSuffix,
  writesCommonJs,
  type GeneratedFile,
  type OutputFormat,
} from "./runtime-files.js";
import { quote } from "./syntax.js";

/** One language's strings, while they are being added. */
export interface Texts {
  readonly collector: Collector;
  /** The lines of the packed ones. */
  readonly packed: string[];
}

export interface TranslationTexts extends Texts {
  readonly members: string[];
  readonly privates: string[];
  /** The strings that others name, as members. */
  readonly shared: string[];
  /** Each string that one of these names, after the one that names it. */
  readonly references: string[];
}

/** The sections of the literal that holds the packed strings. */
function linesOf({ packed }: Texts): string[] {
  return ["const $lines = '\\n\\"].concat(packed, "';\n");
}

function unpackerOf({ collector }: Texts): string {
  const helpers = [...collector.names].sort().flatMap((need) => {
    const [kind, part, name] = need.split(" ");
    return kind === "helper" ? `${name}: ${NAMESPACES[part as keyof Helpers]}.${name}` : [];
  });
  return `$.unpacker($lines, { ${helpers.join(", ")} })`;
}

/** The names under which code with these needs knows the runtime's parts. */
export function namespacesOf(needs: ReadonlySet<string>): string[] {
  return Object.entries(NAMESPACES).flatMap(([part, name]) => (needs.has(part) ? name : []));
}

/** The sections that declare `$t`. `parts` are the runtime's parts and the source's functions, for translations to call. */
export function loadingOf(
  { name, locales }: Module,
  source: Texts,
  parts: readonly string[],
  format: OutputFormat,
): string[] {
  const isCommonJs = format.module === "cjs";
  const loaders = locales.slice(1).map((locale) => {
    const chain = [locale, ...fallbacksOf(locale, locales), locales[0]];
    const files = chain.slice(0, chain.indexOf(locales[0])).map((tag) => {
      const specifier = quote(`./${posix.basename(name)}.${tag}.gen${importSuffix(format)}`);
      return `${isCommonJs ? "require" : "import"}(${specifier})`;
    });
    return `  "${locale}": () => [${files.join(", ")}],\n`;
  });
  const isPacked = source.packed.length > 0;
  const available = locales.map(quote).join(", ");
  const translator =
    `const $t = $.translator([${available}], {\n${loaders.join("")}}, { ${parts.join(", ")} }${isPacked ? `, ${unpackerOf(source)}` : ""});\n` +
    (isPacked ? "const $of = (name) => (...values) => $t(name, ...values);\n" : "") +
    (isCommonJs ? "" : "await $t.ready;\n");
  return (isPacked ? linesOf(source) : []).concat(translator);
}

/** It imports nothing: a bundler may put the runtime into the entry, which is waiting for this file. */
export function translationFile(
  module: Module,
  source: string,
  locale: string,
  texts: TranslationTexts,
  format: OutputFormat,
): GeneratedFile {
  const { collector, members, shared, privates, packed } = texts;
  const isPacked = packed.length > 0;
  const target = writesCommonJs(format) ? "exports.default =" : "export default";
  const parameter = format.js ? "(parts)" : "(parts: object): object";
  const given = namespacesOf(collector.names);
  const statements = [
    `({ ${given.join(", ")} } = $parts = parts);`,
    ...(isPacked ? [`const unpack = ${unpackerOf(texts)};`] : []),
    `return (name) => $texts[name]${isPacked ? " ?? unpack(name)" : ""};`,
  ];
  return {
    path: `${module.name}.${locale}.gen.${format.js ? "js" : "ts"}`,
    sections: [
      headerOf({ source, translation: locale }),
      tablesOf(module, collector.names),
      // Inside the function, the texts would be parsed twice.
      [
        `let ${["$parts", ...given].join(", ")};`,
        ...privates.toSorted(),
        "const $texts = {\n  __proto__: null,",
      ].join("\n"),
    ].concat(
      members,
      shared.toSorted(),
      "};\n",
      isPacked ? linesOf(texts) : [],
      `${target} ${parameter} => {\n  ${statements.join("\n  ")}\n};\n`,
    ),
  };
}
