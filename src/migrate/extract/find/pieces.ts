// Texts that are written apart, and make one sentence when the program runs.
import type { Node } from "@babel/types";
import { constantOf } from "../../code/imports.js";
import { bindingOf, child } from "../../code/paths.js";
import type { Path } from "../../code/source-files.js";
import { VALUE, wordsIn } from "./prose.js";

/** The text of an expression as far as it is written out. A choice gives its longer branch. */
function writtenText(node: Node | null | undefined): string {
  if (node?.type === "TemplateLiteral")
    return node.quasis.map(({ value }) => value.cooked).join(VALUE);
  if (node?.type === "BinaryExpression" && node.operator === "+")
    return writtenText(node.left) + writtenText(node.right);
  if (node?.type !== "ConditionalExpression") return constantOf(node) ?? VALUE;
  const [yes, no] = [writtenText(node.consequent), writtenText(node.alternate)];
  return yes.length > no.length ? yes : no;
}

const goesOn = (before: string, after: string): boolean =>
  !/[.:!?\n]\s*$|%[sdifjoO]/.test(before) && /^[ ,]*\p{Ll}/u.test(after);

function outsideChoices(path: Path): Path {
  const isBranch = path.parentPath!.isConditionalExpression() && path.key !== "test";
  return isBranch ? outsideChoices(path.parentPath!) : path;
}

/** The array or call in which the item before or after this text goes on with its sentence. */
export function listOfPieces(text: Path): Path | undefined {
  const item = outsideChoices(text);
  if (item.listKey !== "elements" && item.listKey !== "arguments") return undefined;
  const prose = (item.container as (Node | null)[]).filter(
    (node) => wordsIn(writtenText(node)).length > 0,
  );
  const texts = prose.map(writtenText);
  const at = prose.indexOf(item.node);
  const isPiece = [at, at + 1].some(
    (index) => index > 0 && index < texts.length && goesOn(texts[index - 1]!, texts[index]!),
  );
  return at >= 0 && isPiece ? item.parentPath! : undefined;
}

/** Whether a variable is given this text, and a sentence in it is put together with `+=`. */
export function isBuiltInSteps(text: Path): boolean {
  const parent = outsideChoices(text).parentPath!;
  const target = parent.isVariableDeclarator()
    ? child(parent, "id")
    : parent.isAssignmentExpression() && child(parent, "left");
  if (!target) return false;
  const steps = [parent, ...(bindingOf(target)?.constantViolations ?? [])];
  const additions = steps.filter((step) => step.isAssignmentExpression({ operator: "+=" }));
  return additions.some((step) => {
    const added = writtenText(child(step, "right").node);
    const isInner = /^[ ,]+\p{Ll}/u.test(added);
    return isInner && (step === parent || goesOn(writtenText(text.node), added));
  });
}

/** Whether an expression is joined to written text in the middle of a sentence. */
export function isInsideSentence({ parent, key }: Path): boolean {
  let [before, after] = ["", ""];
  if (parent.type === "TemplateLiteral")
    [before = "", after = ""] = parent.quasis
      .slice(key as number)
      .map((own) => own.value.cooked ?? "");
  else if (parent.type === "BinaryExpression" && parent.operator === "+") {
    if (key === "left") after = writtenText(parent.right);
    else before = writtenText(parent.left);
  }
  return /[\p{L},] ["'`]?$/u.test(before) || /^["'`]? \p{Ll}/u.test(after);
}
