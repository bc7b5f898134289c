// Declares a module's strings as one object. Node links each named export at the start, and an object's members never.
import type { Message, Module } from "../catalog/model.js";
import { documentationOf } from "./documentation.js";
import { localName, TUPLE_COMMENT, type Exports } from "./exports.js";
import { unpackedFunction } from "./functions.js";
import { writesCommonJs, type OutputFormat } from "./runtime-files.js";
import { parameterList } from "./signatures.js";
import { propertyName } from "./syntax.js";

export class ObjectExport implements Exports {
  readonly #module: Module;
  readonly #place: string;
  readonly #format: OutputFormat;
  readonly #functions: string[] = [];
  readonly #members: string[] = [];
  readonly #types: string[] = [];
  /** Absent where every string has a name. */
  readonly #tuple: { values: string[]; types: string[] } | undefined;
  #hasPacked = false;

  /** `place` is the source's path, as a comment may hold it. */
  constructor(module: Module, place: string, format: OutputFormat) {
    this.#module = module;
    this.#place = place;
    this.#format = format;
    this.#tuple = module.messages.some(({ name }) => name === undefined)
      ? { values: [], types: [] }
      : undefined;
  }

  add(message: Message, body: string | undefined): void {
    const { parameters, exportName } = message;
    const name = localName(message);
    const type = `(${parameterList(parameters, "d.ts")}) => string`;
    this.#hasPacked ||= !body;
    this.#tuple?.values.push(body ? name : unpackedFunction(message));
    this.#tuple?.types.push(type);
    if (body) this.#functions.push(`function ${name}(${parameterList(parameters, "js")}) {`, body);
    if (exportName === undefined) return;
    const key = propertyName(exportName);
    if (body) this.#members.push(key === name ? `  ${name},` : `  ${key}: ${name},`);
    this.#types.push(
      `${documentationOf(this.#module, message, this.#place)}readonly ${key}: ${type};`,
    );
  }

  code(parts: readonly string[]): string[] {
    const { js } = this.#format;
    const tuple = this.#tuple ? [`  strings: [${this.#tuple.values.join(", ")}],`] : [];
    const literal = ["{", ...this.#members, ...tuple, "}"].join("\n");
    const object = this.#hasPacked ? `$.withPacked(${literal}, $lines, $of)` : literal;
    const exported = writesCommonJs(this.#format) ? "module.exports = $ui;" : "export default $ui;";
    return (js ? [] : this.#interface()).concat(
      this.#functions,
      parts,
      `const $ui${js ? "" : ": $Strings"} = ${object};\n${exported}\n`,
    );
  }

  declarations(): string[] {
    const exported = writesCommonJs(this.#format) ? "export = $ui;" : "export default $ui;";
    return this.#interface().concat(`declare const $ui: $Strings;\n${exported}\n`);
  }

  #interface(): string[] {
    const tuple = this.#tuple
      ? `${TUPLE_COMMENT}readonly strings: readonly [${this.#tuple.types.join(", ")}];`
      : "";
    return ["interface $Strings {"].concat(this.#types, tuple, "}\n");
  }
}
