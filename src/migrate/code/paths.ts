// Small steps around Babel's tree, without its exact types.
import type { Node } from "@babel/types";
import { isWrapper, keyOf } from "./imports.js";
import type { Binding, Path } from "./source-files.js";

export const child = (path: Path, key: string): Path => path.get(key) as Path;
export const children = (path: Path, key: string): Path[] => path.get(key) as Path[];

export const isCall = ({ node }: Path): boolean =>
  /^(?:Optional)?CallExpression$|^NewExpression$/.test(node.type);
export const isMember = ({ node }: Path): boolean => node.type.endsWith("MemberExpression");

/** The value inside `await`, `as` and their like. */
export function unwrapped(path: Path): Path {
  return isWrapper(path.node)
    ? unwrapped(child(path, path.isAwaitExpression() ? "argument" : "expression"))
    : path;
}

export function bindingOf(path: Path): Binding | undefined {
  return path.isIdentifier() || path.isJSXIdentifier()
    ? path.scope.getBinding(path.node.name)
    : undefined;
}

/** What a variable that never changes was given. */
export function initOf(path: Path): Path | undefined {
  const binding = bindingOf(path);
  const declarator = binding?.constant ? binding.path : undefined;
  const isOwn =
    declarator?.isVariableDeclarator() &&
    declarator.node.id === binding!.identifier &&
    declarator.node.init;
  return isOwn ? child(declarator, "init") : undefined;
}

/** The last name in `name` or `a.name`. */
export function lastName(node: Node | null | undefined): string | undefined {
  if (node?.type === "Identifier" || node?.type === "JSXIdentifier") return node.name;
  if (node?.type === "ThisExpression") return "this";
  return node ? keyOf(node) : undefined;
}

/** The call of which this member is the method. */
export function callOfMethod(member: Path): Path | undefined {
  return member.key === "callee" && isCall(member.parentPath!) ? member.parentPath! : undefined;
}

/** Whether reading it twice, or sooner, changes nothing. */
export function isSteady(path: Path): boolean {
  if (path.isIdentifier() || path.isThisExpression() || path.isNumericLiteral()) return true;
  return isMember(path) && keyOf(path.node) !== undefined && isSteady(child(path, "object"));
}
