// Whether a line of references stays where they come out blank.
import { isListed } from "../catalog/string-checks/layout.js";
import type { Form, Line, ReferencePiece } from "../catalog/model.js";
import { array, call, choice, parameter, type Expression } from "./expression.js";
import { isOnlyReferences } from "./references.js";
import { parameterOf, type Scope } from "./scope.js";
import { absenceOf, conditionsOf, type ValueOf } from "./selection.js";

/** An item with text or values of its own is a record, even where they are blank. */
const hasOwnLine = ({ lines }: Form): boolean =>
  lines.some(
    (line) => line.pieces.length > 0 && !isOnlyReferences(line) && !line.pieces.some(isListed),
  );

const holdsPlace = ({ lines }: Form): boolean =>
  lines.some(({ pieces }) => pieces.some(({ kind }) => kind === "empty"));

function keeps({ callee, keys, list }: ReferencePiece, caller: Scope): Expression {
  const isItem = list !== undefined && !caller.isOpen;
  const { forms } = callee.source;
  const answers = forms.map(isItem ? hasOwnLine : holdsPlace);
  if (!answers.includes(true) || caller.isOpen) return false;
  const scope = { ...caller, phrasing: callee.source, parameters: callee.parameters };
  const valueOf: ValueOf = (key) => {
    if (isItem) return { kind: "field", key };
    const own = keys[callee.parameters.findIndex((known) => known.key === key)]!;
    return parameterOf(caller, own) ? parameter(own) : false;
  };
  const variants = forms.map((form, index) =>
    array([
      answers[index]!,
      ...conditionsOf(form.keys, scope, valueOf).flatMap(({ subject, expected }) => [
        subject,
        expected,
      ]),
    ]),
  );
  const answer = answers.includes(false) ? call("core", "byVariant", ...variants) : true;
  const absence = absenceOf(scope, valueOf);
  return absence ? choice(absence, false, answer) : answer;
}

/** The line, or nothing where it holds only references and they are empty. */
export function unlessEmpty(shown: Expression, line: Line, scope: Scope): Expression {
  if (!isOnlyReferences(line)) return shown;
  const answers = line.pieces.flatMap((piece) =>
    piece.kind === "reference" ? [piece.isTree && !scope.isOpen ? true : keeps(piece, scope)] : [],
  );
  return answers.includes(true)
    ? shown
    : call("core", "unlessBlank", shown, ...answers.filter(Boolean));
}
