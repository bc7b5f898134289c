// Finds the stretches of code that each make one message.
import { keyOf } from "../../code/imports.js";
import { child, children, isCall, isMember, lastName } from "../../code/paths.js";
import type { Path } from "../../code/source-files.js";
import { isValue, textOf, type Message, type Part } from "./model.js";
import type { Reader } from "./reader.js";
import type { Types } from "./types.js";

const DIRECTIVE = /(%[sdifjoOc%])/;

const spanning = (first: Path, last: Path, parts: Part[]): Message => ({
  start: first.node.start!,
  end: last.node.end!,
  path: first,
  parts,
});

/** Whether a literal is a name in the code, which no call can stand for. */
function isSyntax(path: Path): boolean {
  const { type } = path.parent;
  return (
    path.key === "key" ||
    path.key === "quasi" ||
    /^(Import|Export(Named|All|Specifier)|TS(Literal|Enum|Module|External|Import|Template))/.test(
      type,
    )
  );
}

export function messageAt(path: Path, reader: Reader): Message | undefined {
  const mayBeText =
    reader.isText(path) ||
    path.isConditionalExpression() ||
    path.isCallExpression() ||
    path.isTaggedTemplateExpression();
  if (!mayBeText || isSyntax(path)) return undefined;
  const [parts] = reader.read([path]) as [Part[]];
  if (parts.length === 1 && isValue(parts[0]) && parts[0].path === path) return undefined;
  return { ...spanning(path, path, parts), isJsx: path.parentPath!.isJSXAttribute() };
}

/** Whether a call joins its arguments as `console.log` does. */
export function formatsArguments(call: Path): boolean {
  const callee = isCall(call) ? child(call, "callee") : undefined;
  if (!callee || !isMember(callee)) return false;
  return /^(console\.(log|info|warn|error)|util\.format)$/.test(
    `${lastName(child(callee, "object").node)}.${keyOf(callee.node)}`,
  );
}

export const hasDirective = (parts: readonly Part[]): boolean => /%[sdifjoOc]/.test(textOf(parts));

/** The leading arguments of `console.log` or a logger as one message. An object after them stays an argument. */
export function argumentsAt(
  call: Path,
  reader: Reader,
  types: Types,
  joinsRest: boolean,
): Message | undefined {
  const given = children(call, "arguments");
  const count = given.findIndex((argument) => !argument.isExpression());
  const all = count < 0 ? given : given.slice(0, count);
  if (all.length < 2) return undefined;
  const [first, ...rest] = reader.read(all) as [Part[], ...Part[][]];
  let taken = 0;
  let isWhole = true;
  const parts = first.flatMap((part): Part[] =>
    typeof part !== "string"
      ? [part]
      : part.split(DIRECTIVE).flatMap((piece, index): Part[] => {
          if (index % 2 === 0 || piece === "%%") return [index % 2 ? "%" : piece];
          isWhole &&= /[sdf]/.test(piece) && taken < rest.length;
          return rest[taken++] ?? [];
        }),
  );
  if (!isWhole) return undefined;
  const isText = (argument: Path): boolean => reader.isText(argument) || types.isText(argument);
  const firstObject = all.findIndex(
    (argument, index) =>
      (index === 0 || index > taken) && !isText(argument) && types.isObject(argument),
  );
  const last = joinsRest
    ? all.slice(0, firstObject < 0 ? undefined : firstObject).findLastIndex(isText)
    : 0;
  for (; taken < last; taken++) parts.push(" ", ...rest[taken]!);
  return taken > 0
    ? {
        ...spanning(all[0]!, all[taken]!, parts),
        path: all.find((argument) => reader.isText(argument)) ?? all[0]!,
      }
    : undefined;
}

/** JSX drops the spaces around a line break, and joins the lines with one. */
function jsxText(written: string): string {
  return written.replace(/^[ \t]*\r?\n\s*|\s*\n[ \t]*$/g, "").replace(/\s*\n\s*/g, " ");
}

/** Each run of an element's children that holds text and no other element. */
export function jsxMessages(element: Path, reader: Reader): Message[] {
  const runs: Path[][] = [[]];
  for (const own of children(element, "children")) {
    const isValueOnly =
      own.isJSXExpressionContainer() &&
      own.node.expression.type !== "JSXEmptyExpression" &&
      !/<|&&|\bchildren\b|\bnull\b/.test(`${child(own, "expression")}`);
    if (own.isJSXText() || isValueOnly) runs.at(-1)!.push(own);
    else runs.push([]);
  }
  return runs.flatMap((run) => {
    const [first, last] = [run[0], run.at(-1)];
    const text = run.find((own) => own.isJSXText() && own.node.value.trim());
    if (!first || !last || !text) return [];
    const expressions = run
      .filter((own) => !own.isJSXText())
      .map((own) => child(own, "expression"));
    const read = reader.read([...expressions, text]);
    const parts = run.flatMap((own) =>
      own.isJSXText() ? [jsxText(own.node.value)] : read.shift()!,
    );
    const margin = (own: Path, pattern: RegExp): number =>
      own.isJSXText() ? (pattern.exec(own.node.value)?.[0].length ?? 0) : 0;
    return {
      start: first.node.start! + margin(first, /^[ \t]*\r?\n\s*/),
      end: last.node.end! - margin(last, /\s*\n[ \t]*$/),
      path: text,
      parts,
      isJsx: true,
    };
  });
}
