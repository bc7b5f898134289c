// What a value is, by the project's own TypeScript where that has an API, and else by the code around it.
import { createRequire } from "node:module";
import { dirname } from "node:path";
import type ts from "typescript5";
import type { CodeBase } from "../../code/code-base.js";
import { keyOf } from "../../code/imports.js";
import { bindingOf, child, initOf, isCall, lastName } from "../../code/paths.js";
import { isTypeScript, type Path } from "../../code/source-files.js";

/** `other` is surely not just text or a number. */
type Kind = "number" | "text" | "boolean" | "other" | "unknown";

const TEXT_CALL =
  /^(String|join|trim(Start|End)?|toString|toFixed|to(Upper|Lower)Case|pad(Start|End)|repeat|replace(All)?|stringify|relative|basename|dirname|resolve|styleText)$/;
const ERROR_NAME = /^(e|ex|err|cause|reason|exception|(.*E|e)rror_?)$/;
const ANNOTATIONS: Readonly<Record<string, Kind>> = {
  TSNumberKeyword: "number",
  TSStringKeyword: "text",
  TSBooleanKeyword: "boolean",
};

function writtenKind(path: Path, depth: number = 0): Kind {
  const { node } = path;
  const of = (inner: Path): Kind => (depth < 20 ? writtenKind(inner, depth + 1) : "unknown");
  const both = (a: string, b: string): Kind =>
    of(child(path, a)) === of(child(path, b)) ? of(child(path, a)) : "unknown";
  if (isCall(path))
    return node.type === "NewExpression"
      ? "other"
      : TEXT_CALL.test(lastName(child(path, "callee").node) ?? "")
        ? "text"
        : "unknown";
  switch (node.type) {
    case "NumericLiteral":
    case "UpdateExpression":
      return "number";
    case "StringLiteral":
    case "TemplateLiteral":
      return "text";
    case "ObjectExpression":
    case "ArrayExpression":
      return "other";
    case "UnaryExpression":
      return node.operator === "!" ? "boolean" : "unknown";
    case "ConditionalExpression":
      return both("consequent", "alternate");
    case "LogicalExpression":
      return both("left", "right");
    case "BinaryExpression":
      if (node.operator === "+")
        return [child(path, "left"), child(path, "right")].some((side) => of(side) === "text")
          ? "text"
          : both("left", "right");
      return /^(?:[-*/%]|\*\*)$/.test(node.operator)
        ? "number"
        : /[=<>]|in/.test(node.operator)
          ? "boolean"
          : "unknown";
    case "MemberExpression":
      return keyOf(node) === "length" ? "number" : "unknown";
    case "Identifier": {
      const { optional, typeAnnotation } = bindingOf(path)?.identifier ?? {};
      if (typeAnnotation?.type === "TSTypeAnnotation")
        return (!optional && ANNOTATIONS[typeAnnotation.typeAnnotation.type]) || "unknown";
      const init = initOf(path);
      return init ? of(init) : "unknown";
    }
    default:
      return "unknown";
  }
}

interface Checker {
  readonly compiler: typeof ts;
  readonly program: ts.Program;
}

export class Types {
  readonly #base: CodeBase;
  /** By the path of a tsconfig. */
  readonly #checkers = new Map<string, Checker>();

  constructor(base: CodeBase) {
    this.#base = base;
  }

  isText(path: Path): boolean {
    return /^(text|number)$/.test(this.#kindOf(path));
  }

  isBoolean(path: Path): boolean {
    return this.#kindOf(path) === "boolean";
  }

  isObject(path: Path): boolean {
    return this.#kindOf(path) === "other" || mayBeError(path);
  }

  mayBeNumber(path: Path): boolean {
    return /^(number|unknown)$/.test(this.#kindOf(path));
  }

  /** Whether a string takes it as it is, and shows what a template showed. A string shows only an error's message. */
  passesAsIs(path: Path): boolean {
    const kind = this.#kindOf(path);
    if (kind === "text" || kind === "number") return true;
    const { absolute } = this.#base.fileOf(path);
    if (mayBeError(path)) return false;
    return !isTypeScript(absolute) || (kind === "unknown" && !!this.#checkerFor(absolute));
  }

  #kindOf(path: Path): Kind {
    const { absolute, text } = this.#base.fileOf(path);
    const checker = isTypeScript(absolute) ? this.#checkerFor(absolute) : undefined;
    const source = checker?.program.getSourceFile(absolute);
    if (!checker || !source) return writtenKind(path);
    // TypeScript does not count a byte-order mark.
    const [start, end] = [path.node.start!, path.node.end!].map(
      (offset) => offset - Number(text.startsWith("\ufeff")),
    ) as [number, number];
    const find = (node: ts.Node): ts.Node | undefined => {
      if (node.getStart() > start || node.end < end) return undefined;
      return node.forEachChild(find) ?? node;
    };
    const type = checker.program.getTypeChecker().getTypeAtLocation(find(source) ?? source);
    const { TypeFlags } = checker.compiler;
    const constraint = type.getConstraint() ?? type;
    const all = (flags: number): boolean =>
      (constraint.isUnion() ? constraint.types : [constraint]).every((own) =>
        (own.isIntersection() ? own.types : [own]).some((part) => part.flags & flags),
      );
    if (all(TypeFlags.Any)) return writtenKind(path);
    if (all(TypeFlags.NumberLike)) return "number";
    if (all(TypeFlags.BooleanLike)) return "boolean";
    return all(TypeFlags.StringLike | TypeFlags.NumberLike | TypeFlags.BigIntLike | TypeFlags.Never)
      ? "text"
      : "other";
  }

  #checkerFor(file: string): Checker | undefined {
    let compiler: typeof ts;
    try {
      compiler = createRequire(file)("typescript") as typeof ts;
    } catch {
      return undefined;
    }
    // TypeScript 7 has no such API.
    const config =
      "createProgram" in compiler
        ? compiler.findConfigFile(dirname(file), compiler.sys.fileExists)
        : undefined;
    if (!config) return undefined;
    if (!this.#checkers.has(config)) {
      const host = { ...compiler.sys, onUnRecoverableConfigFileDiagnostic: (): void => {} };
      const { options = {}, fileNames = [] } =
        compiler.getParsedCommandLineOfConfigFile(config, {}, host) ?? {};
      const own = this.#base.files
        .map(({ absolute }) => absolute)
        .filter((path) => isTypeScript(path) && path.startsWith(dirname(config)));
      const program = compiler.createProgram(
        [...new Set([...own, ...fileNames.filter((name) => name.endsWith(".d.ts"))])],
        options,
      );
      // Binding gives each node its parent, which finding a place needs.
      program.getTypeChecker();
      this.#checkers.set(config, { compiler, program });
    }
    return this.#checkers.get(config);
  }
}

function mayBeError(path: Path): boolean {
  const init = initOf(path) ?? path;
  const isMade = init.isNewExpression() && !!lastName(init.node.callee)?.endsWith("Error");
  return (
    isMade ||
    !!bindingOf(path)?.path.isCatchClause() ||
    (ERROR_NAME.test(lastName(path.node) ?? "") && writtenKind(path) !== "text")
  );
}
