// What stands above a module's functions.
import type { Module, Parameter, ParameterType } from "../catalog/model.js";
import type { Helpers } from "../template/expression.js";
import { colorTableOf } from "../template/style-tables.js";
import { NAMESPACES, colorTableName } from "./print-expression.js";
import { importSuffix, runtimeName, writesCommonJs, type OutputFormat } from "./runtime-files.js";
import { propertyName, quote } from "./syntax.js";

function specifierOf(part: string, { name }: Module, format: OutputFormat): string {
  const up = "../".repeat(name.split("/").length - 1) || "./";
  return `"${up}${runtimeName(part)}${importSuffix(format)}"`;
}

export function importsOf(
  module: Module,
  needs: ReadonlySet<string>,
  format: OutputFormat,
): string {
  const isCommonJs = writesCommonJs(format);
  const parts = (Object.keys(NAMESPACES) as (keyof Helpers)[]).filter((part) => needs.has(part));
  const lines = parts.map((part) => {
    const specifier = specifierOf(part, module, format);
    return isCommonJs
      ? `const ${NAMESPACES[part]} = require(${specifier});\n`
      : `import * as ${NAMESPACES[part]} from ${specifier};\n`;
  });
  return lines.join("");
}

export function tablesOf({ locales, theme }: Module, needs: ReadonlySet<string>): string {
  let tables = needs.has("locale")
    ? `const $locale = /* @__PURE__ */ $.localeOf([${locales.map(quote).join(", ")}]);\n`
    : "";
  for (const [name, own] of [["default", theme] as const, ...theme.variants]) {
    if (!needs.has(`colors ${name}`)) continue;
    const rows = Object.entries(colorTableOf(own)).map(
      ([color, codes]) => `  ${propertyName(color)}: [${codes.map(quote).join(", ")}],\n`,
    );
    tables += `const ${colorTableName(name)} = {\n${rows.join("")}};\n`;
  }
  return tables;
}

export function typesOf(
  module: Module,
  format: OutputFormat,
): { typeImports: string; types: string } {
  const used = new Set<ParameterType | "tree">();
  const add = ({ type, item, isTree }: Parameter): void => {
    used.add(isTree ? "tree" : type);
    item?.forEach(add);
  };
  for (const { parameters } of module.messages) parameters.forEach(add);
  const names = [
    ...(used.has("value") || used.has("lines") || used.has("flag") ? ["Value as $Value"] : []),
    ...(used.has("look") ? ["Look as $Look"] : []),
  ];
  return {
    typeImports:
      names.length > 0
        ? `import type { ${names.join(", ")} } from ${specifierOf("core", module, format)};\n`
        : "",
    types:
      (used.has("tone")
        ? `type $Tone = ${[...module.theme.colors.keys()].map(quote).join(" | ")};\n`
        : "") +
      (used.has("tree")
        ? "type $Tree<Item> = Item & { children?: readonly $Tree<Item>[] | null | undefined };\n"
        : ""),
  };
}
