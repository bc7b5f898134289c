// Turns a message into the markup of a string, and the values that its call passes.
import { CONTROL } from "../../../grammar/text/parse-text.js";
import { isSteady } from "../../code/paths.js";
import { joinedTexts, NoEqual, write, type Segment, type Written } from "../../markup.js";
import type { Escapes } from "../find/escapes.js";
import { everyPart, isChoice, isValue, type Choice, type Part, type Value } from "./model.js";
import { valueNames } from "./names.js";

export interface Argument {
  readonly name: string;
  readonly part: Value | Choice;
}

export interface Wording {
  readonly written: Written;
  /** In the order in which they were evaluated. */
  readonly values: readonly Argument[];
  readonly keepsColor: boolean;
  /** Cursor codes at the two ends, which stay in the code, since a string would drop them. */
  readonly before: readonly (string | Value)[];
  readonly after: readonly (string | Value)[];
}

const CODES = String.raw`(?:\x1b\[[\d;?]*[A-Za-z]|[\r\b\x07])+`;

/** Takes the cursor codes off one end. Styles do nothing to them, so they may come from inside a span. */
function takeControls(parts: Part[], isStart: boolean, escapes: Escapes): (string | Value)[] {
  const taken: (string | Value)[] = [];
  const pattern = RegExp(isStart ? `^\\s*${CODES}` : `${CODES}\\s*$`);
  for (const index of isStart ? parts.keys() : [...parts.keys()].reverse()) {
    const part = parts[index]!;
    if (isValue(part) && escapes.mayHoldControls(part.path)) {
      taken.push(part);
      parts[index] = "";
    } else if (typeof part === "string") {
      const codes = pattern.exec(part)?.[0];
      if (codes) taken.push(codes);
      if ((parts[index] = part.replace(pattern, ""))) break;
    } else if ("path" in part) break;
  }
  return isStart ? taken : taken.reverse();
}

/** A line feed has no style, so one at the edge of a span may stand outside it. */
function withLineFeedsOutside(segments: Segment[]): Segment[] {
  const isTag = (segment: Segment): boolean =>
    typeof segment !== "string" && segment.mark.startsWith("[");
  const first = segments.findIndex((segment) => !isTag(segment));
  const start =
    first > 0 && typeof segments[first] === "string" ? /^\n*/.exec(segments[first])![0] : "";
  if (start) segments[first] = (segments[first] as string).slice(start.length);
  const last = segments.findLastIndex((segment) => !isTag(segment));
  const end =
    last < segments.length - 1 && typeof segments[last] === "string"
      ? /(?<!\n)\n*$/.exec(segments[last])![0]
      : "";
  if (end) segments[last] = (segments[last] as string).slice(0, -end.length);
  return joinedTexts([start, ...segments, end]);
}

/** Names each value. One that is read twice with nothing between that could change it is passed once. */
function argumentsOf(all: readonly (Value | Choice)[]): Map<Value | Choice, Argument> {
  const byPart = new Map<Value | Choice, Argument>();
  const isCounted = ({ path }: Value | Choice): boolean =>
    all.some((other) => other.kind === "plural" && `${other.path}` === `${path}`);
  const areSteady = all.every((part) => isChoice(part) || isSteady(part.path));
  for (const part of all) {
    const known = [...byPart.values()];
    const isTwin = ({ part: other }: Argument): boolean =>
      `${other.path}` === `${part.path}` &&
      (other.kind === "select") === (part.kind === "select") &&
      (areSteady || isChoice(part) || isCounted(part));
    const isFree = (name: string): boolean => !known.some((other) => other.name === name);
    const names = valueNames(
      part.path,
      part.kind === "value" && isCounted(part) ? "plural" : part.kind,
    );
    let name = names.find(isFree);
    for (let number = 2; !name; number++) name = [`${names[0]}${number}`].find(isFree);
    byPart.set(part, known.find(isTwin) ?? { name, part });
  }
  return byPart;
}

/** Throws `NoEqual`. `spell` gives a style's name in this project. */
export function wordingOf(
  given: readonly Part[],
  escapes: Escapes,
  spell: (style: string) => string,
): Wording {
  const parts = [...given];
  const [before, after] = [takeControls(parts, true, escapes), takeControls(parts, false, escapes)];
  const flat = everyPart(parts);
  if (
    flat.some((part) =>
      typeof part === "string"
        ? CONTROL.test(part)
        : isValue(part) && escapes.mayHoldControls(part.path),
    )
  )
    throw new NoEqual("it holds a control character, such as \\r or an escape, between its words");
  const byPart = argumentsOf(flat.filter((part) => isValue(part) || isChoice(part)));
  const choices = flat.filter(isChoice);
  const subjects = [...new Set(choices.map((choice) => byPart.get(choice)!))];
  const choicesOf = (subject: Argument): Choice[] =>
    choices.filter((choice) => byPart.get(choice) === subject);

  const segmentsOf = (own: readonly Part[], keys: readonly string[]): Segment[] =>
    own.flatMap((part): Segment | Segment[] => {
      if (typeof part === "string") return part;
      if (!("path" in part))
        return { mark: part.kind === "open" ? `[~${part.styles.map(spell).join("+")}]` : "[/]" };
      const argument = byPart.get(part)!;
      const position = subjects.indexOf(argument);
      if (isChoice(part))
        return segmentsOf(
          (part.branches.find(([key]) => key === keys[position]) ?? part.branches.at(-1)!)[1],
          keys,
        );
      // A count would be grouped, which it was not before.
      return {
        mark: `$\${${argument.name}${position >= 0 ? ":digits" : escapes.mayHoldColor(part.path) ? ":styled" : ""}}`,
      };
    });
  let combinations: string[][] = [[]];
  for (const subject of subjects) {
    const keys = [
      ...new Set(choicesOf(subject).flatMap(({ branches }) => branches.map(([key]) => key))),
    ];
    combinations = combinations.flatMap((earlier) => keys.map((key) => [...earlier, key]));
  }
  const written = write({
    selector:
      subjects.map((subject) => `${choicesOf(subject)[0]!.kind}(${subject.name})`).join(" ") ||
      undefined,
    variants: combinations.map((keys) => [
      keys.join(" "),
      withLineFeedsOutside(joinedTexts(segmentsOf(parts, keys))),
    ]),
  });
  return {
    written,
    values: [...new Set(byPart.values())],
    keepsColor: /:styled\}|\[~/.test(written.body),
    before,
    after,
  };
}
