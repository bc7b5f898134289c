import type { Node } from "@babel/types";
import type { Binding, Path } from "./source-files.js";

/** The text of a string literal, or of a template without values. */
export function constantOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "StringLiteral") return node.value;
  return node?.type === "TemplateLiteral" && node.expressions.length === 0
    ? (node.quasis[0]!.value.cooked ?? undefined)
    : undefined;
}

/** The name in `a.name`, `a["name"]`, `a[0]` or `{ name: … }`, unless only the running program knows it. */
export function keyOf(node: Node): string | undefined {
  if (node.type === "TSQualifiedName") return node.right.name;
  const isMember = node.type === "MemberExpression" || node.type === "OptionalMemberExpression";
  if (!isMember && !("key" in node)) return undefined;
  const key = isMember ? node.property : node.key;
  if (key.type === "PrivateName") return `#${key.id.name}`;
  if (key.type === "NumericLiteral") return String(key.value);
  return !("computed" in node && node.computed) && key.type === "Identifier"
    ? key.name
    : constantOf(key);
}

export function nameOf(node: Node): string {
  return node.type === "Identifier" ? node.name : constantOf(node)!;
}

/** The specifier in `require("…")` or `import("…")`. */
export function loadedBy(path: Path): string | undefined {
  if (!path.isCallExpression()) return undefined;
  const { callee, arguments: given } = path.node;
  return callee.type === "Import" || (callee.type === "Identifier" && callee.name === "require")
    ? constantOf(given[0])
    : undefined;
}

/** The module that an import statement takes a name from, and the export, which is absent for the whole module. */
export function importOf({
  path,
}: Binding): { from: string; name: string | undefined } | undefined {
  const { node, parent } = path;
  if (
    node.type === "TSImportEqualsDeclaration" &&
    node.moduleReference.type === "TSExternalModuleReference"
  )
    return { from: node.moduleReference.expression.value, name: undefined };
  if (parent.type !== "ImportDeclaration") return undefined;
  const name =
    node.type === "ImportSpecifier"
      ? nameOf(node.imported)
      : node.type === "ImportDefaultSpecifier"
        ? "default"
        : undefined;
  return { from: parent.source.value, name };
}

/** Whether a node only wraps a value, as `x as T` and `await x` do a module. */
export function isWrapper({ type }: Node): boolean {
  return /^(TSAsExpression|TSSatisfiesExpression|TSNonNullExpression|TSTypeAssertion|AwaitExpression)$/.test(
    type,
  );
}
