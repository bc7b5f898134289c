import type { Message, Module, Parameter } from "../catalog/model.js";
import { documentationOf } from "./documentation.js";
import { bodyOf, NAMESPACES, Needs } from "./function-body.js";
import { headerOf, type Stamp } from "./header.js";
import {
  importSuffix,
  runtimeName,
  type GeneratedFile,
  type OutputFormat,
} from "./runtime-files.js";
import { argumentOf, commentText, needsAlias, propertyName, quote } from "./syntax.js";
import { tonesOf } from "../template/tones.js";

export interface GeneratedModule {
  readonly files: readonly GeneratedFile[];
  readonly stamp: Stamp;
}

function typeOf({ type, choices }: Parameter): string {
  if (type !== "select")
    return {
      value: "$Value",
      number: "number",
      date: "Date",
      list: "readonly string[]",
      tone: "$Tone",
    }[type];
  return [...choices.map(quote), "(string & {})"].join(" | ");
}

/** An unused parameter starts with `_`, for `noUnusedParameters`. */
function parameterList({ parameters }: Message, needs: Needs, typed: boolean): string {
  if (typeof parameters[0]?.key === "string") {
    const name = needs.parameters.size > 0 ? "values" : "_values";
    return typed
      ? `${name}: { ${parameters.map((p) => `${propertyName(p.key as string)}: ${typeOf(p)}`).join("; ")} }`
      : name;
  }
  return parameters
    .map(
      (p) =>
        `${needs.parameters.has(p.key) ? "" : "_"}${argumentOf(p.key)}${typed ? `: ${typeOf(p)}` : ""}`,
    )
    .join(", ");
}

function localName({ exportName, index }: Message): string {
  return exportName === undefined || needsAlias(exportName) ? `$${index}` : exportName;
}

/** The module's code, and with `--js` its declarations. `sourcePath` is relative to the module. */
export function moduleFiles(
  module: Module,
  sourcePath: string,
  format: OutputFormat,
): GeneratedModule {
  const needs = new Needs();
  const place = commentText(sourcePath);
  const code: string[] = [];
  const declarations: string[] = [];
  const shared: string[] = [];

  for (const message of module.messages) {
    needs.parameters.clear();
    const name = localName(message);
    const body = `{\n  ${bodyOf(module, message, needs).join("\n  ")}\n}\n`;
    const keyword = name === message.exportName ? "export " : "";
    const documentation = documentationOf(module, message, place);
    const signature = `function ${name}(${parameterList(message, needs, true)}): string`;
    if (format.js) {
      code.push(`${keyword}function ${name}(${parameterList(message, needs, false)}) ${body}`);
      declarations.push(`${documentation}${keyword}declare ${signature};\n`);
    } else code.push(`${documentation}${keyword}${signature} ${body}`);
    if (message.exportName !== undefined && !keyword)
      shared.push(`export { ${name} as ${message.exportName} };\n`);
  }

  if (module.messages.some((message) => message.name === undefined)) {
    const names = module.messages.map(localName);
    const documentation = "/** Every string of the file, in order. */\n";
    code.push(
      `${documentation}export const strings = [${names.join(", ")}]${format.js ? "" : " as const"};\n`,
    );
    declarations.push(
      `${documentation}export declare const strings: readonly [${names.map((name) => `typeof ${name}`).join(", ")}];\n`,
    );
  }

  const parts = (["intl", "layout"] as const).filter((part) => needs.parts.has(part));
  const stamp: Stamp = {
    source: sourcePath,
    locales: module.locales,
    ...(parts.length > 0 && { parts }),
  };
  const { typeImports, types, imports, constants } = preambleOf(module, needs, format);
  const file = (extension: string, ...sections: string[][]): GeneratedFile => ({
    path: `${module.name}.gen.${extension}`,
    text: [headerOf(stamp), ...sections.flat().filter((section) => section !== "")].join("\n"),
  });
  const files = format.js
    ? [
        file("js", [imports, constants], code, shared),
        file("d.ts", [typeImports, types], declarations, shared, ["export {};\n"]),
      ]
    : [file("ts", [typeImports + imports, types + constants], code, shared)];
  return { files, stamp };
}

function preambleOf(
  module: Module,
  needs: Needs,
  format: OutputFormat,
): Record<"typeImports" | "types" | "imports" | "constants", string> {
  const up = "../".repeat(module.name.split("/").length - 1) || "./";
  const specifier = (part: string): string => `"${up}${runtimeName(part)}${importSuffix(format)}"`;
  const usesType = (type: string): boolean =>
    module.messages.some(({ parameters }) =>
      parameters.some((parameter) => parameter.type === type),
    );

  let constants = "";
  if (needs.locale)
    constants += `const $locale = /* @__PURE__ */ $.localeOf([${module.locales.map(quote).join(", ")}]);\n`;
  if (needs.tones) {
    const rows = Object.entries(tonesOf(module.theme)).map(
      ([name, codes]) => `  ${propertyName(name)}: [${codes.map(quote).join(", ")}],\n`,
    );
    constants += `const $tones = {\n${rows.join("")}};\n`;
  }
  return {
    typeImports: usesType("value")
      ? `import type { Value as $Value } from ${specifier("core")};\n`
      : "",
    types: usesType("tone")
      ? `type $Tone = ${[...module.theme.colors.keys()].map(quote).join(" | ")};\n`
      : "",
    imports: [...needs.parts]
      .sort()
      .map((part) => `import * as ${NAMESPACES[part]} from ${specifier(part)};\n`)
      .join(""),
    constants,
  };
}
