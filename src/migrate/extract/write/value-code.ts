// The code that passes a value to a string.
import type { Node } from "@babel/types";
import { isCall, isSteady } from "../../code/paths.js";
import { isTypeScript } from "../../code/source-files.js";
import type { Analysis } from "../find/survey.js";
import { mayBeNullish, needsUtilFormat } from "../read/conversions.js";
import type { Value } from "../read/model.js";
import { quoted, type CodeStyle } from "./code-style.js";

export interface ValueContext {
  readonly analysis: Analysis;
  readonly style: CodeStyle;
  /** Whether the runtime shows every value as a template does, errors too. */
  readonly wholeErrors: boolean;
  /** The name of `util.format` in this file. */
  formatName(): string;
}

/** `code` is the value's own. It is converted only where a string would refuse it, or could show it otherwise. */
export function valueCode(
  part: Value,
  code: string,
  isCounted: boolean,
  { analysis: { base, contents, types }, style, wholeErrors, formatName }: ValueContext,
): string {
  const { path, conversion = "template" } = part;
  if (isCounted) return code;
  if (needsUtilFormat({ name: "", part }, types))
    return `${formatName()}(${conversion === "argument" ? "" : `${quoted(conversion, style)}, `}${code})`;
  const isNarrowed = part.isConditional && isTypeScript(base.fileOf(path).absolute);
  const [joining, operator] = conversion.split(" ");
  if ((operator === "||" ? types.isString(path) : types.isText(path)) && !isNarrowed) return code;
  const empty = quoted("", style);
  const operand = isSteady(path) || isCall(path) ? code : `(${code})`;
  const isDropped =
    operator === "||" ? !isAlwaysTrue(path.node) : operator && mayBeNullish(path.node);
  const shown = isDropped ? `${operand} ${operator} ${empty}` : code;
  if (joining === "sum" && contents.mayHaveValueOf(path))
    return `${style.forbidsCoercion ? "String()" : empty} + ${isDropped ? `(${shown})` : operand}`;
  const passes = wholeErrors && types.isUntyped(path) && !isNarrowed;
  return passes ? shown : `String(${shown})`;
}

/** TypeScript refuses `||` after such an expression. */
function isAlwaysTrue(node: Node): boolean {
  if (node.type === "ConditionalExpression")
    return isAlwaysTrue(node.consequent) && isAlwaysTrue(node.alternate);
  return "value" in node ? !!node.value : /^(Object|Array|New)Expression$/.test(node.type);
}
