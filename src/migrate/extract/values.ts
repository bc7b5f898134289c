// What can be known of a value without running the program.
import type { Node } from "@babel/types";
import { isWrapper, keyOf } from "../code/imports.js";
import type { Path } from "../code/source-files.js";
import { wordsOf } from "../shelf.js";
import { stylingOf } from "./stylers.js";

/** `clean` is a number, or text with no colour in it. Anything may be `unknown`, even an `Error` or `null`. */
export type Certainty = "clean" | "text" | "unknown";

const TEXT_METHOD =
  /^(?:join|trim(?:Start|End)?|toString|to(?:Upper|Lower)Case|pad(?:Start|End)|repeat)$/;
const weakest = (...all: Certainty[]): Certainty =>
  all.includes("unknown") ? "unknown" : all.includes("text") ? "text" : "clean";

/** Whether `+` with this on one side joins text. */
export function isText(path: Path): boolean {
  if (path.isBinaryExpression({ operator: "+" }))
    return isText(path.get("left") as Path) || isText(path.get("right") as Path);
  return path.isStringLiteral() || path.isTemplateLiteral() || stylingOf(path) !== undefined;
}

function declaredType(path: Path, depth: number): Certainty {
  const binding = path.scope.getBinding((path.node as { name: string }).name);
  const { optional, typeAnnotation } = binding?.identifier ?? {};
  const type =
    !optional && typeAnnotation?.type === "TSTypeAnnotation"
      ? typeAnnotation.typeAnnotation.type
      : undefined;
  if (type)
    return type === "TSNumberKeyword" ? "clean" : type === "TSStringKeyword" ? "text" : "unknown";
  const declarator = binding?.kind === "const" ? binding.path : undefined;
  const isOwn =
    declarator?.isVariableDeclarator() &&
    declarator.node.id === binding!.identifier &&
    declarator.node.init;
  return isOwn ? certaintyOf(declarator.get("init") as Path, depth + 1) : "unknown";
}

export function certaintyOf(path: Path, depth: number = 0): Certainty {
  const { node } = path;
  const of = (key: string): Certainty => certaintyOf(path.get(key) as Path, depth + 1);
  if (depth > 20) return "unknown";
  if (stylingOf(path)) return "text";
  switch (node.type) {
    case "NumericLiteral":
      return "clean";
    case "StringLiteral":
      return node.value.includes("\x1b") ? "text" : "clean";
    case "TemplateLiteral":
      return "text";
    case "ConditionalExpression":
      return weakest(of("consequent"), of("alternate"));
    case "BinaryExpression":
      if (node.operator === "+") return isText(path) ? "text" : weakest(of("left"), of("right"));
      return /^(?:[-*/%]|\*\*)$/.test(node.operator) ? "clean" : "unknown";
    case "MemberExpression":
      return keyOf(node) === "length" ? "clean" : "unknown";
    case "CallExpression": {
      const name = node.callee.type === "Identifier" ? node.callee.name : keyOf(node.callee);
      return name === "toFixed"
        ? "clean"
        : name === "String" || (node.callee.type !== "Identifier" && TEXT_METHOD.test(name ?? ""))
          ? "text"
          : "unknown";
    }
    case "Identifier":
      return declaredType(path, depth);
    default:
      return "unknown";
  }
}

function describe(node: Node | undefined): string[] {
  if (!node) return [];
  if (isWrapper(node))
    return describe(
      "expression" in node ? (node.expression as Node) : (node as { argument: Node }).argument,
    );
  switch (node.type) {
    case "Identifier":
      return [node.name];
    case "MemberExpression":
    case "OptionalMemberExpression": {
      const key = keyOf(node);
      if (key === "length" || key === "size") return [...describe(node.object).slice(-1), "count"];
      return key && /^\D/.test(key) ? [key] : describe(node.object);
    }
    case "CallExpression":
    case "OptionalCallExpression": {
      const receiver =
        "object" in node.callee && TEXT_METHOD.test(keyOf(node.callee) ?? "")
          ? node.callee.object
          : undefined;
      const named = [
        receiver,
        ...node.arguments,
        "object" in node.callee ? node.callee.object : node.callee,
      ].map(describe);
      return named.find((words) => words.length > 0) ?? [];
    }
    case "ConditionalExpression":
      return describe(node.test);
    case "BinaryExpression":
    case "LogicalExpression":
      return describe(node.left);
    case "UnaryExpression":
    case "UpdateExpression":
      return describe(node.argument);
    default:
      return [];
  }
}

/** A name for a value, from its expression: `user.name` gives `name`, and `files.length` gives `filesCount`. */
export function valueNameOf(node: Node): string {
  const words = describe(node)
    .flatMap(wordsOf)
    .map((word) => (/[a-z]/.test(word) ? word : word.toLowerCase()));
  const name = words
    .map((word, index) => (index ? word[0]!.toUpperCase() + word.slice(1) : word))
    .join("");
  return /^\p{L}/u.test(name) ? name : "value";
}
