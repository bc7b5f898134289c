// The modules that a file loads while it runs, by `require` or `import()`.
import { dirname, join, resolve } from "node:path";
import { constantOf, isWrapper, keyOf } from "./imports.js";
import { initOf } from "./paths.js";
import type { Path } from "./source-files.js";

/** Stands in a specifier for what only the running program knows. */
export const UNKNOWN = "\0";
const MOST_STEPS = 20;

/** A function's own name, whatever it was imported as. */
function calleeName(callee: Path): string | undefined {
  if (!callee.isIdentifier()) return keyOf(callee.node);
  const declared = callee.scope.getBinding(callee.node.name)?.path.node;
  return declared?.type === "ImportSpecifier" && declared.imported.type === "Identifier"
    ? declared.imported.name
    : callee.node.name;
}

function isRequire(callee: Path): boolean {
  const made = initOf(callee) ?? callee;
  return (
    callee.isIdentifier({ name: "require" }) ||
    (made.isCallExpression() && calleeName(made.get("callee")) === "createRequire")
  );
}

/** The path or specifier that an expression gives, as far as that can be told. */
function pathOf(path: Path, file: string, steps: number = 0): string {
  const of = (inner: Path): string =>
    steps < MOST_STEPS ? pathOf(inner, file, steps + 1) : UNKNOWN;
  const { node } = path;
  const init = initOf(path);
  if (init) return of(init);
  if (path.isTemplateLiteral()) {
    const values = (path.get("expressions") as Path[]).map(of);
    return path.node.quasis
      .map(({ value }, index) => value.cooked + (values[index] ?? ""))
      .join("");
  }
  if (path.isBinaryExpression({ operator: "+" }))
    return of(path.get("left") as Path) + of(path.get("right") as Path);
  if (isWrapper(node) && "expression" in node) return of(path.get("expression") as Path);
  const own =
    path.isMemberExpression() && path.node.object.type === "MetaProperty"
      ? keyOf(node)
      : node.type === "Identifier" && /^__(\w+)/.exec(node.name)?.[1];
  if (own === "dirname") return dirname(file);
  if (own === "filename" || own === "url") return file;
  if (path.isMemberExpression() && /^(href|pathname)$/.test(keyOf(node) ?? ""))
    return of(path.get("object"));
  if (!path.isCallExpression() && !path.isNewExpression()) return constantOf(node) ?? UNKNOWN;

  const callee = path.get("callee") as Path;
  const parts = (path.get("arguments") as Path[]).map(of);
  const [first = UNKNOWN, base] = parts;
  const isKnown = !first.startsWith(UNKNOWN);
  switch (calleeName(callee)) {
    case "URL":
      return base === undefined ? first : join(dirname(base), first);
    case "join":
      return join(...parts);
    case "resolve":
      return base === undefined || !isKnown ? join(...parts) : resolve(...parts);
    case "dirname":
      return first.includes(UNKNOWN) ? UNKNOWN : dirname(first);
    case "fileURLToPath":
    case "pathToFileURL":
      return first;
    default:
      return UNKNOWN;
  }
}

/** The specifier of a call that loads a module, or nothing for any other call. */
export function loadOf(path: Path, file: string): string | undefined {
  if (!path.isCallExpression() || path.node.arguments.length === 0) return undefined;
  const callee = path.get("callee") as Path;
  return callee.isImport() || isRequire(callee)
    ? pathOf(path.get("arguments.0") as Path, file)
    : undefined;
}

/** What `import.meta.glob` or `require.context` may load, each as a specifier with unknown parts. */
export function patternsOf(path: Path, file: string): string[] {
  const callee = path.get("callee") as Path;
  if (!callee.isMemberExpression()) return [];
  const [object, name] = [callee.get("object") as Path, keyOf(callee.node) ?? ""];
  const isGlob = object.isMetaProperty() && name.startsWith("glob");
  if (!isGlob && !((object.isMetaProperty() || isRequire(object)) && /context$/i.test(name)))
    return [];
  const given = path.get("arguments.0") as Path;
  const written = (given.isArrayExpression() ? (given.get("elements") as Path[]) : [given]).map(
    (own) => pathOf(own, file),
  );
  return (
    written
      .filter((pattern) => !pattern.startsWith("!"))
      .map((pattern) =>
        (isGlob ? pattern : `${pattern}/*`).replace(/[*?[{(].*?(\.\w+)?$/s, `${UNKNOWN}$1`),
      )
      // Only the bundler knows its root and its aliases.
      .map((pattern) =>
        pattern.startsWith(".") ? pattern : UNKNOWN + (/\.\w+$/.exec(pattern) ?? ""),
      )
  );
}
