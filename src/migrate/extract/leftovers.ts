// Finds the uses of a colour library that were not moved, and says why.
import { constantOf, importOf, keyOf, loadedBy } from "../code/imports.js";
import { placeOf, type CodeFile, type Leftover, type Path } from "../code/source-files.js";
import { isColorLibrary, stylerIn, stylerOf } from "./stylers.js";

/** Moved strings would not follow a level that the file sets. */
export function settingOf({ absolute, program }: CodeFile): Leftover | undefined {
  let found: Leftover | undefined;
  program.traverse({
    AssignmentExpression(path) {
      const left = path.get("left");
      if (
        !left.isMemberExpression() ||
        !/^(level|enabled)$/.test(keyOf(left.node) ?? "") ||
        !stylerOf(left.get("object"))
      )
        return;
      found ??= {
        place: placeOf(absolute, path.node),
        reason:
          "it sets the colour level, so this file stays. Call setColorLevel in its place, and extract again",
      };
    },
  });
  return found;
}

function reasonFor(reference: Path): string | undefined {
  let path = reference;
  while (stylerOf(path.parentPath!)) path = path.parentPath!;
  const parent = path.parentPath!;
  const styler = stylerOf(path);
  // The uses of such a variable are looked at in their turn.
  if (
    parent.isVariableDeclarator() &&
    Object.keys(parent.getBindingIdentifiers()).every((name) =>
      stylerIn(parent.scope.getBinding(name)),
    )
  )
    return undefined;
  if (styler?.library === "util" && !styler.pending) return undefined;
  if (parent.isTaggedTemplateExpression()) return "it is a template with the library's own markup";
  if (parent.isMemberExpression())
    return keyOf(parent.node) === undefined
      ? "its style is chosen at run time; paint(style, value) can do that"
      : `${keyOf(parent.node)} has no equal`;
  if (!parent.isCallExpression() || path.key !== "callee" || !styler)
    return "it is passed on, or is no plain style";
  if (styler.pending && constantOf(parent.node.arguments[0]) === undefined)
    return "its style is chosen at run time";
  return parent.node.arguments.length === 1
    ? "it names no style that cticfc knows"
    : "it has several arguments, or none";
}

export function leftoversIn(
  { absolute, program }: CodeFile,
  isDealtWith: (path: Path) => boolean,
): Leftover[] {
  const leftovers: Leftover[] = [];
  const look = (path: Path): void => {
    const reason = !isDealtWith(path) && reasonFor(path);
    if (reason) leftovers.push({ place: placeOf(absolute, path.node), reason });
  };
  program.traverse({
    CallExpression: (path) => void (isColorLibrary(loadedBy(path)) && look(path)),
    ReferencedIdentifier(path) {
      const binding = path.scope.getBinding(path.node.name);
      if (binding && (stylerIn(binding) || isColorLibrary(importOf(binding)?.from))) look(path);
    },
  });
  return leftovers;
}
