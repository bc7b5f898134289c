// Prints each string's function. A string that has not changed keeps its text from the last build.
import type { Definition, Message, Module, Phrasing } from "../catalog/model.js";
import { phrasingFor } from "../catalog/queries/messages.js";
import type { Mode } from "../template/expression.js";
import { scopeOf } from "../template/scope.js";
import { guarded, phrasingStatements } from "./function-body.js";
import { pack, packedLine } from "./packing.js";
import { extraParameters, Needs, partName, type Part } from "./print-expression.js";
import { argumentList, parameterList } from "./signatures.js";
import { propertyName, quote } from "./syntax.js";

export interface Printed {
  readonly text: string;
  readonly needs: Needs;
}

interface Member extends Printed {
  readonly key: string;
}

interface Remembered extends Printed {
  readonly locales: string;
  readonly phrasings: readonly Phrasing[];
}

/** The name under which a translation's file holds a string. */
export function keyOf({ callee, mode }: Part): string {
  return mode === "whole"
    ? (callee.exportName ?? `$${(callee as Message).index}`)
    : partName({ callee, mode });
}

/** The code that makes a packed string's function. */
export const unpackedFunction = (callee: Message): string =>
  `$of(${quote(keyOf({ callee, mode: "whole" }))})`;

/** What follows the line that opens a block. */
const closed = (statements: readonly string[], indent: string = ""): string =>
  `${indent}  ${statements.join(`\n${indent}  `)}\n${indent}}`;

const byMode = <Known>(): Record<Mode, WeakMap<Phrasing, Known>> => ({
  whole: new WeakMap(),
  part: new WeakMap(),
  rows: new WeakMap(),
});

export class Functions {
  readonly #bodies = byMode<Remembered>();
  readonly #splitBodies = byMode<Member>();
  readonly #members = byMode<Member>();
  readonly #packed = new WeakMap<Phrasing, Member>();

  /** The lines after the first of a function that chooses among all of a module's locales. */
  body(module: Module, locales: string, callee: Definition, mode: Mode): Printed {
    const message = module.messageOf(callee);
    const phrasings = message ? module.locales.map((locale) => phrasingFor(message, locale)) : [];
    const known = this.#bodies[mode].get(callee.source);
    if (
      known?.locales === locales &&
      known.phrasings.every((phrasing, index) => phrasing === phrasings[index])
    )
      return known;

    const needs = new Needs();
    const printing = { needs, theme: module.theme, partsPrefix: "" };
    const statementsOf = (phrasing: Phrasing): string[] =>
      phrasingStatements(scopeOf(module, callee, phrasing, mode), printing);
    const statements: string[] = [];
    phrasings.forEach((phrasing, index) => {
      if (phrasing === callee.source || phrasings.indexOf(phrasing) < index) return;
      let test = `locale === "${module.locales[index]}"`;
      for (let next = index; (next = phrasings.indexOf(phrasing, next + 1)) > 0;)
        test += ` || locale === "${module.locales[next]}"`;
      statements.push(...guarded(test, statementsOf(phrasing)));
    });
    if (statements.length > 0) {
      needs.add("core");
      needs.add("locale");
      statements.unshift("const locale = $locale();");
    }
    const printed = {
      text: `${closed(statements.concat(statementsOf(callee.source)))}\n`,
      needs,
      locales,
      phrasings,
    };
    this.#bodies[mode].set(callee.source, printed);
    return printed;
  }

  /** The same, for a function that asks the loaded translation first. */
  splitBody(module: Module, part: Part): Printed {
    const { callee, mode } = part;
    const key = keyOf(part);
    const known = this.#splitBodies[mode].get(callee.source);
    if (known?.key === key) return known;
    const needs = new Needs();
    const own = phrasingStatements(scopeOf(module, callee, callee.source, mode), {
      needs,
      theme: module.theme,
      partsPrefix: "",
    });
    const values = argumentList(callee.parameters) + extraParameters(part);
    const asked = `$t(${quote(key)}${values && `, ${values}`})`;
    const only = own.length === 1 && /^return (?!\$\.room\(\) >=)/.test(own[0]!);
    const statements = only
      ? [`return ${asked} ?? ${own[0]!.slice("return ".length)}`]
      : [`const shown = ${asked};`, "if (shown !== undefined) return shown;", ...own];
    const printed = { text: `${closed(statements)}\n`, needs, key };
    this.#splitBodies[mode].set(callee.source, printed);
    return printed;
  }

  /** A string's line of data, if it is simple enough for one. */
  packed(module: Module, part: Part, phrasing: Phrasing): Printed | undefined {
    const key = keyOf(part);
    let printed = this.#packed.get(phrasing);
    if (printed?.key !== key) {
      const needs = new Needs();
      needs.add("core");
      const data = pack(scopeOf(module, part.callee, phrasing), needs);
      const text = data === undefined ? "" : packedLine(key, data);
      this.#packed.set(phrasing, (printed = { text, needs, key }));
    }
    return printed.text ? printed : undefined;
  }

  /** A string's line in its translation's file, where it is a constant or a function. */
  member(module: Module, part: Part, phrasing: Phrasing): Printed {
    const { callee, mode } = part;
    const key = keyOf(part);
    let printed = this.#members[mode].get(phrasing);
    if (printed?.key !== key) {
      const needs = new Needs();
      const printing = { needs, theme: module.theme, partsPrefix: "$parts." };
      const statements = phrasingStatements(scopeOf(module, callee, phrasing, mode), printing);
      const result =
        statements.length === 1 ? statements[0]!.slice("return ".length, -1) : undefined;
      const isConstant = result?.startsWith('"') && !callee.owner;
      const value = isConstant
        ? result!
        : `(${parameterList(callee.parameters, "js")}${extraParameters(part)}) => ${result ?? `{\n${closed(statements, "  ")}`}`;
      const text = callee.owner ? `const ${key} = ${value};` : `  ${propertyName(key)}: ${value},`;
      this.#members[mode].set(phrasing, (printed = { text, needs, key }));
    }
    return printed;
  }
}
