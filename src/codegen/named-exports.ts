// Declares a module's strings as an export each, in TypeScript or in JavaScript with its types apart.
import type { Message, Module } from "../catalog/model.js";
import { documentationOf } from "./documentation.js";
import { localName, TUPLE_COMMENT, type Exports } from "./exports.js";
import { unpackedFunction } from "./functions.js";
import { writesCommonJs, type OutputFormat } from "./runtime-files.js";
import { parameterList } from "./signatures.js";

export class NamedExports implements Exports {
  readonly #module: Module;
  readonly #place: string;
  readonly #js: boolean;
  readonly #isCommonJs: boolean;
  readonly #messages: Message[] = [];
  readonly #code: string[] = [];
  /** Node loads one `var` statement sooner than thousands of `const` ones. */
  readonly #variables: string[] = [];
  readonly #declarations: string[] = [];
  readonly #aliases: string[] = [];

  /** `place` is the source's path, as a comment may hold it. */
  constructor(module: Module, place: string, format: OutputFormat) {
    this.#module = module;
    this.#place = place;
    this.#js = format.js;
    this.#isCommonJs = writesCommonJs(format);
  }

  add(message: Message, body: string | undefined): void {
    const { parameters, exportName } = message;
    const name = localName(message);
    const keyword = name === exportName ? "export " : "";
    const start = documentationOf(this.#module, message, this.#place) + keyword;
    const unpacked = body ? "" : unpackedFunction(message);
    this.#messages.push(message);
    if (exportName !== undefined && !keyword)
      this.#aliases.push(`export { ${name} as ${exportName} };\n`);
    if (!this.#js) {
      if (body)
        this.#code.push(
          `${start}function ${name}(${parameterList(parameters, "ts")}): string {`,
          body,
        );
      else
        this.#code.push(
          `${start}const ${name}: (${parameterList(parameters, "d.ts")}) => string = ${unpacked};\n`,
        );
      return;
    }
    this.#declarations.push(
      `${start}declare function ${name}(${parameterList(parameters, "d.ts")}): string;\n`,
    );
    const own = this.#isCommonJs ? "" : keyword;
    if (body) this.#code.push(`${own}function ${name}(${parameterList(parameters, "js")}) {`, body);
    else if (own) this.#variables.push(`${name} = ${unpacked}`);
    else this.#code.push(`const ${name} = ${unpacked};\n`);
  }

  code(parts: readonly string[]): string[] {
    const variables = this.#variables.join(",\n  ");
    const target = this.#isCommonJs ? "exports.strings" : "export const strings";
    const tuple = this.#tuple(
      (names) => `${target} = [${names.join(", ")}]${this.#js ? "" : " as const"}`,
    );
    const assignment = (message: Message): string =>
      message.exportName ? `exports.${message.exportName} = ${localName(message)};\n` : "";
    const ending = this.#isCommonJs
      ? this.#messages.map(assignment).join("")
      : this.#messages.length > 0
        ? this.#aliases
        : "export {};\n";
    return this.#code.concat(variables && `export var ${variables};\n`, parts, tuple, ending);
  }

  declarations(): string[] {
    const tuple = this.#tuple(
      (names) =>
        `export declare const strings: readonly [${names.map((name) => `typeof ${name}`).join(", ")}]`,
    );
    return this.#declarations.concat(tuple, this.#aliases, "export {};\n");
  }

  #tuple(statement: (names: readonly string[]) => string): string {
    if (this.#messages.every(({ name }) => name !== undefined)) return "";
    return `${TUPLE_COMMENT}${statement(this.#messages.map(localName))};\n`;
  }
}
