// The uses of a colour library that cannot move, and the places that set its level.
import type { CodeBase } from "../../code/code-base.js";
import { constantOf, importOf, keyOf, loadedBy } from "../../code/imports.js";
import { bindingOf, child, isMember } from "../../code/paths.js";
import type { CodeFile, Path } from "../../code/source-files.js";
import { isColorLibrary, stylerFrom, stylerOf, stylingOf } from "../read/stylers.js";
import { ordersIn } from "./comments.js";
import { leftAt, type Left } from "./left.js";

const CHOSEN_LATER = "These styles are chosen at run time. paint(style, value) can do that.";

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
  if (parent.isTaggedTemplateExpression())
    return "These templates have a colour library's own markup.";
  if (parent.isMemberExpression()) {
    const key = keyOf(parent.node);
    if (key === "level" || key === "enabled") return undefined;
    return key === undefined ? CHOSEN_LATER : `The colour library's ${key} has no equal.`;
  }
  if (!parent.isCallExpression() || path.key !== "callee" || !styler)
    return "A colour library is passed on here, or this is no plain style.";
  if (styler.pending && constantOf(parent.node.arguments[0]) === undefined) return CHOSEN_LATER;
  return parent.node.arguments.length === 1
    ? "These name no style that cticfc knows."
    : "These styled calls have several arguments, or none.";
}

export function colorLeftoversIn(file: CodeFile, base: CodeBase, moved: readonly Path[]): Left[] {
  const leftovers: Left[] = [];
  const orderAt = ordersIn(file);
  const look = (path: Path): void => {
    const reason = !moved.includes(path.parentPath!) && reasonFor(path, base);
    if (reason && orderAt(path) !== "ignore") leftovers.push(leftAt(file, path, undefined, reason));
  };
  file.program.traverse({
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
