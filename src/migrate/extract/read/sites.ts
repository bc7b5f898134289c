// Finds the stretches of code that each make one message.
import type { CodeBase } from "../../code/code-base.js";
import { constantOf, keyOf } from "../../code/imports.js";
import { bindingOf, callOfMethod, child, children, initOf, isCall } from "../../code/paths.js";
import type { Path } from "../../code/source-files.js";
import { wordsIn } from "../find/prose.js";
import { converted, everyPart, isValue, textOf, type Message, type Part } from "./model.js";
import type { Reader } from "./reader.js";
import type { Types } from "./types.js";

const DIRECTIVE = /(%[sdifjoOc%])/;

/** Several arguments or items as one message. It takes in the parentheses around the outer two. */
function joined(first: Path, last: Path, parts: Part[], reader: Reader): Message {
  const text = reader.codeOf(first);
  const startOf = ({ node }: Path): number =>
    (node.extra?.["parenStart"] as number | undefined) ?? node.start!;
  let end = last.node.end!;
  for (const _ of text.slice(startOf(last), last.node.start!).matchAll(/\(/g))
    end = text.indexOf(")", end) + 1;
  return { start: startOf(first), end, path: first, parts, isJoined: true };
}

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
  const { start, end } = path.node;
  return { start: start!, end: end!, path, parts, isJsx: path.parentPath!.isJSXAttribute() };
}

/** Directives are filled in their order, so a translator could not exchange two of them. */
export const hasDirectives = (parts: readonly Part[]): boolean =>
  /%[sdifjoOc][^]*%[sdifjoOc]/.test(textOf(parts));

/** Whether a format's directives are all in sight. A value in it may bring more, and so may one branch of a choice. */
function isWrittenOut(format: readonly Part[], types: Types): boolean {
  const inner = everyPart(format).filter((part) => !format.includes(part));
  const mayHoldPercent = (part: Part): boolean =>
    isValue(part) &&
    !part.isLineEnd &&
    !types.isNumber(part.path) &&
    !everyPart(format).some(
      (other) =>
        typeof other === "object" && other.kind === "plural" && `${other.path}` === `${part.path}`,
    ) &&
    (constantOf(initOf(part.path)?.node) ?? "%").includes("%");
  return !everyPart(format).some(mayHoldPercent) && !textOf(inner).includes("%");
}

/**
 * The arguments of `console.log` from `start` on as one message, up to the last that is text.
 * Without `joinsRest`, only those that its directives take.
 */
export function argumentsAt(
  call: Path,
  start: number,
  reader: Reader,
  types: Types,
  joinsRest: boolean,
): Message | undefined {
  const given = children(call, "arguments");
  const spread = given.findIndex((argument) => !argument.isExpression());
  const all = given.slice(start, spread < 0 ? undefined : spread);
  if (all.length < 2) return undefined;
  const [first, ...rest] = reader.read(all) as [Part[], ...Part[][]];
  if (!isWrittenOut(first, types)) return undefined;
  let taken = 0;
  let isWhole = true;
  const filled = (directive: `%${string}`): Part[] => {
    // An object is painted for %o, and %c takes a style sheet.
    isWhole &&= /[sdifj]/.test(directive) && taken < rest.length;
    const path = all[++taken]!;
    if (!isWhole) return [];
    return converted(directive, directive === "%s" ? rest[taken - 1]! : [{ kind: "value", path }]);
  };
  const parts = converted("argument", first).flatMap((part): Part[] =>
    typeof part !== "string"
      ? [part]
      : part.split(DIRECTIVE).flatMap((piece, index) => {
          if (index % 2 === 0) return [piece];
          return piece === "%%" ? ["%"] : filled(piece as `%${string}`);
        }),
  );
  if (!isWhole) return undefined;
  const isText = (argument: Path): boolean => reader.isText(argument) || types.isString(argument);
  const texts = [first, ...rest].map(textOf);
  const lastWords = texts.findLastIndex((text) => wordsIn(text).length > 0);
  // What follows a label or a whole sentence is no part of it.
  const isComplete = /[:.!?]\s*$/.test(texts[lastWords] ?? "");
  const last = !joinsRest ? 0 : isComplete ? lastWords : all.findLastIndex(isText);
  for (; taken < last; taken++) parts.push(" ", ...converted("argument", rest[taken]!));
  if (taken === 0) return undefined;
  return {
    ...joined(all[0]!, all[taken]!, parts, reader),
    path: all.find((argument) => reader.isText(argument)) ?? all[0]!,
    needsFormat: start + taken + 1 < given.length,
  };
}

interface Joining {
  readonly separator: string;
  readonly dropsEmpty: boolean;
}

const MOST_STEPS = 8;

/** How a list is joined into a line, if that is the one thing that happens to it. */
function joiningOf(list: Path, base: CodeBase, steps: number = 0): Joining | undefined {
  const parent = list.parentPath!;
  if (steps > MOST_STEPS) return undefined;
  const call = list.key === "object" ? callOfMethod(parent) : undefined;
  if (call) {
    const [method, [argument]] = [keyOf(parent.node), children(call, "arguments")];
    const separator = constantOf(argument?.node);
    if (method === "join")
      return separator === " " || separator === "" ? { separator, dropsEmpty: false } : undefined;
    const isFilter = method === "filter" && argument?.isIdentifier({ name: "Boolean" });
    const later = isFilter ? joiningOf(call, base, steps + 1) : undefined;
    return later && { ...later, dropsEmpty: true };
  }
  const callee = isCall(parent) && list.key === 0 && base.originOf(child(parent, "callee"));
  const parameter =
    callee &&
    callee.kind === "own" &&
    callee.path.isFunction() &&
    children(callee.path, "params")[0];
  const target = parent.isVariableDeclarator() ? child(parent, "id") : parameter;
  const binding =
    target && bindingOf(target.isAssignmentPattern() ? child(target, "left") : target);
  const [use, another] = binding && binding.constant ? binding.referencePaths : [];
  return use?.isIdentifier() && !another ? joiningOf(use, base, steps + 1) : undefined;
}

/** The items of a list such as `["subject", "must", "be empty"]` as one message, which becomes its only item. */
export function piecesAt(list: Path, reader: Reader, base: CodeBase): Message | undefined {
  const items = list.isArrayExpression() ? children(list, "elements") : [];
  if (items.length < 2 || !items.every((item) => item.node && item.isExpression()))
    return undefined;
  const joining = joiningOf(list, base);
  const parts = joining && reader.readPieces(items, joining.separator, joining.dropsEmpty);
  return parts && joined(items[0]!, items.at(-1)!, parts, reader);
}

/** JSX drops the spaces around a line break, and joins the lines with one. */
function jsxText(written: string): string {
  return written
    .replace(/^[ \t]*\r?\n[ \t\r\n]*|[ \t\r\n]*\n[ \t]*$/g, "")
    .replace(/[ \t\r\n]*\n[ \t\r\n]*/g, " ");
}

/** Whether a child is sure to show as its text. Any other may be an element, or show as nothing. */
export function isJsxWords(own: Path, types: Types): boolean {
  return (
    own.isJSXText() || (own.isJSXExpressionContainer() && types.isText(child(own, "expression")))
  );
}

/** Each run of an element's children that is all text. */
export function jsxMessages(element: Path, reader: Reader, types: Types): Message[] {
  const runs: Path[][] = [[]];
  for (const own of children(element, "children")) {
    if (isJsxWords(own, types)) runs.at(-1)!.push(own);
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
      own.isJSXText() ? (pattern.exec(own.node.extra!["raw"] as string)?.[0].length ?? 0) : 0;
    return {
      start: first.node.start! + margin(first, /^[ \t]*\r?\n[ \t\r\n]*/),
      end: last.node.end! - margin(last, /[ \t\r\n]*\n[ \t]*$/),
      path: text,
      parts,
      isJsx: true,
    };
  });
}
