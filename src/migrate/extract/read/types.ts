// What a value is, by the project's own TypeScript where that has an API, and else by the code around it.
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import type ts from "typescript5";
import type { CodeBase } from "../../code/code-base.js";
import { keyOf } from "../../code/imports.js";
import { bindingOf, child, initOf, isCall, isMember, lastName } from "../../code/paths.js";
import { isTypeScript, type Path } from "../../code/source-files.js";
import { stylingOf } from "./stylers.js";

/** `text` is a string or a number, and `other` is surely not just that. */
type Kind = "number" | "string" | "text" | "boolean" | "other" | "unknown";

const isTextKind = (kind: Kind): boolean => /^(string|number|text)$/.test(kind);

const TEXT_CALL =
  /^(String|join|trim(Start|End)?|toString|toFixed|to(Upper|Lower)Case|pad(Start|End)|repeat|replace(All)?|styleText)$/;
const ANNOTATIONS: Readonly<Record<string, Kind>> = {
  TSNumberKeyword: "number",
  TSStringKeyword: "string",
  TSBooleanKeyword: "boolean",
};

/** Whether a function of Node's `path` or a generated one is called. */
function givesString(callee: Path, base: CodeBase): boolean {
  const origin = base.originOf(callee);
  const name = lastName(callee.node) ?? "";
  if (origin?.kind === "library" && origin.name === "path")
    return !/^(parse|is|matches)/.test(name);
  if (origin?.kind === "library" && /\.gen\b/.test(origin.name))
    return name === "paint" || !origin.name.includes("cticf");
  return TEXT_CALL.test(name) && (isMember(callee) || origin?.kind !== "own");
}

function writtenKind(path: Path, base: CodeBase, depth: number = 0): Kind {
  const { node } = path;
  const of = (inner: Path): Kind => (depth < 20 ? writtenKind(inner, base, depth + 1) : "unknown");
  const both = (a: string, b: string): Kind => {
    const [one, other] = [of(child(path, a)), of(child(path, b))];
    return one === other ? one : isTextKind(one) && isTextKind(other) ? "text" : "unknown";
  };
  if (path.isNewExpression()) return "other";
  if (isCall(path))
    return stylingOf(path, base) || givesString(child(path, "callee"), base) ? "string" : "unknown";
  switch (node.type) {
    case "NumericLiteral":
    case "UpdateExpression":
      return "number";
    case "StringLiteral":
    case "TemplateLiteral":
      return "string";
    case "ObjectExpression":
    case "ArrayExpression":
      return "other";
    case "UnaryExpression":
      return node.operator === "!" ? "boolean" : node.operator === "typeof" ? "string" : "unknown";
    case "ConditionalExpression":
      return both("consequent", "alternate");
    case "LogicalExpression":
      return both("left", "right");
    case "BinaryExpression":
      if (node.operator === "+")
        return [child(path, "left"), child(path, "right")].some((side) => of(side) === "string")
          ? "string"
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
    return isTextKind(this.#kindOf(path));
  }

  isString(path: Path): boolean {
    return this.#kindOf(path) === "string";
  }

  isNumber(path: Path): boolean {
    return this.#kindOf(path) === "number";
  }

  isBoolean(path: Path): boolean {
    return this.#kindOf(path) === "boolean";
  }

  mayBeNumber(path: Path): boolean {
    return /^(number|unknown)$/.test(this.#kindOf(path));
  }

  /** Whether the project's type check lets it stand for any value. */
  isUntyped(path: Path): boolean {
    const { absolute } = this.#base.fileOf(path);
    if (!isTypeScript(absolute)) return true;
    return this.#kindOf(path) === "unknown" && !!this.#checkerFor(absolute);
  }

  #kindOf(path: Path): Kind {
    const { absolute, text } = this.#base.fileOf(path);
    const checker = isTypeScript(absolute) ? this.#checkerFor(absolute) : undefined;
    const source = checker?.program.getSourceFile(absolute);
    if (!checker || !source) return writtenKind(path, this.#base);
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
    if (all(TypeFlags.Any)) return writtenKind(path, this.#base);
    if (all(TypeFlags.NumberLike)) return "number";
    if (all(TypeFlags.StringLike)) return "string";
    if (all(TypeFlags.BooleanLike)) return "boolean";
    return all(TypeFlags.StringLike | TypeFlags.NumberLike | TypeFlags.BigIntLike)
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
      const texts = new Map(this.#base.files.map(({ absolute, text }) => [absolute, text]));
      const files = compiler.createCompilerHost(options);
      const { readFile } = files;
      // A file may have been rewritten and not saved yet.
      files.readFile = (path) => texts.get(resolve(path))?.replace(/^\ufeff/, "") ?? readFile(path);
      const roots = new Set([...own, ...fileNames.filter((name) => name.endsWith(".d.ts"))]);
      const program = compiler.createProgram([...roots], options, files);
      // Binding gives each node its parent, which finding a place needs.
      program.getTypeChecker();
      this.#checkers.set(config, { compiler, program });
    }
    return this.#checkers.get(config);
  }
}
