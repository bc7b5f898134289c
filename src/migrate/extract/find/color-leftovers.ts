// The uses of a colour library that cannot move, and the places that set its level.
import type { CodeBase } from "../../code/code-base.js";
import { constantOf, importOf, keyOf, loadedBy } from "../../code/imports.js";
import { bindingOf, child, isMember } from "../../code/paths.js";
import { placeOf, type CodeFile, type Leftover, type Path } from "../../code/source-files.js";
import { isColorLibrary, stylerFrom, stylerOf, stylingOf } from "../read/stylers.js";

/** Each `chalk.level = …` and `kleur.enabled = …`. */
export function levelSettingsIn({ program }: CodeFile, base: CodeBase): Path[] {
  const found: Path[] = [];
  program.traverse({
    AssignmentExpression(path) {
      const left = child(path, "left");
      if (
        isMember(left) &&
        /^(level|enabled)$/.test(keyOf(left.node) ?? "") &&
        stylerOf(child(left, "object"), base)
      )
        found.push(path);
    },
  });
  return found;
}

function reasonFor(reference: Path, base: CodeBase): string | undefined {
  let path = reference;
  while (path.parentPath!.isExpression() && stylerOf(path.parentPath!, base))
    path = path.parentPath!;
  const parent = path.parentPath!;
  const styler = stylerOf(path, base);
  // The uses of such a variable or export are looked at in their turn.
  const declared = parent.isVariableDeclarator()
    ? Object.keys(parent.getBindingIdentifiers())
    : undefined;
  if (
    declared?.every((name) => stylerFrom(base.originIn(parent.scope.getBinding(name)))) ||
    parent.type.startsWith("Export")
  )
    return undefined;
  if (
    (styler?.library === "util" && !styler.pending) ||
    stylingOf(parent, base) ||
    parent.type.startsWith("TS")
  )
    return undefined;
  if (parent.isTaggedTemplateExpression()) return "it is a template with the library's own markup";
  if (parent.isMemberExpression()) {
    const key = keyOf(parent.node);
    if (key === "level" || key === "enabled") return undefined;
    return key === undefined
      ? "its style is chosen at run time; paint(style, value) can do that"
      : `${key} has no equal`;
  }
  if (!parent.isCallExpression() || path.key !== "callee" || !styler)
    return "it is passed on, or is no plain style";
  if (styler.pending && constantOf(parent.node.arguments[0]) === undefined)
    return "its style is chosen at run time";
  return parent.node.arguments.length === 1
    ? "it names no style that cticfc knows"
    : "it has several arguments, or none";
}

export function colorLeftoversIn(
  { absolute, program }: CodeFile,
  base: CodeBase,
  moved: readonly Path[],
): Leftover[] {
  const leftovers: Leftover[] = [];
  const look = (path: Path): void => {
    const reason = !moved.includes(path.parentPath!) && reasonFor(path, base);
    if (reason) leftovers.push({ place: placeOf(absolute, path.node), reason });
  };
  program.traverse({
    CallExpression: (path) => void (isColorLibrary(loadedBy(path)) && look(path)),
    ReferencedIdentifier(path) {
      const binding = bindingOf(path);
      if (
        binding &&
        (stylerFrom(base.originIn(binding)) || isColorLibrary(importOf(binding)?.from))
      )
        look(path);
    },
  });
  return leftovers;
}
