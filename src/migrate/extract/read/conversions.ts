// How a value must be passed to a string, so that it shows as it did whatever it holds.
import { dirname, join } from "node:path";
import type { Node } from "@babel/types";
import { nearestWith } from "../../../project/app-tools.js";
import { isWrapper, keyOf } from "../../code/imports.js";
import { initOf } from "../../code/paths.js";
import { isTypeScript, type CodeFile, type Path } from "../../code/source-files.js";
import type { Types } from "./types.js";
import type { Argument } from "./wording.js";

/** A whole number that is not −0, which `console.log` shows with its sign. */
function isCount(path: Path): boolean {
  const own = initOf(path) ?? path;
  return own.isNumericLiteral()
    ? Number.isSafeInteger(own.node.value)
    : keyOf(own.node) === "length";
}

/** Whether only `util.format` shows this value as `console.log` did. */
export function needsUtilFormat({ part, isCounted }: Argument, types: Types): boolean {
  if (part.kind !== "value" || isCounted) return false;
  const { conversion = "template", path } = part;
  if (conversion !== "argument" && !conversion.startsWith("%")) return false;
  return !isCount(path) && !(types.isString(path) && /^(argument|%s)$/.test(conversion));
}

/** Whether a file's type check knows `node:util`. */
export function hasNodeTypes({ absolute }: CodeFile): boolean {
  const types = join("node_modules", "@types", "node");
  return !isTypeScript(absolute) || nearestWith(dirname(absolute), [types]) !== undefined;
}

/** TypeScript refuses `??` after an expression whose form rules out `null`. */
export function mayBeNullish(node: Node): boolean {
  if (isWrapper(node) && "expression" in node) return mayBeNullish(node.expression as Node);
  if (node.type === "ConditionalExpression")
    return mayBeNullish(node.consequent) || mayBeNullish(node.alternate);
  if (node.type === "SequenceExpression") return mayBeNullish(node.expressions.at(-1)!);
  if (node.type === "UnaryExpression") return node.operator === "void";
  return /^(Identifier|NullLiteral|(Optional)?(Member|Call)|Await|Yield|Logical|Assignment|Tagged|This)/.test(
    node.type,
  );
}
