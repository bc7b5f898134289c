// Turns a message into the markup of a string, and the values that its call passes.
import { combinationsOf } from "../../../catalog/analysis/variants.js";
import { CONTROL } from "../../../grammar/text/parse-text.js";
import { isSteady } from "../../code/paths.js";
import { joinedTexts, NoEqual, write, type Segment, type Written } from "../../markup.js";
import type { Contents } from "../find/contents.js";
import { PLACEHOLDER } from "../find/prose.js";
import { REASONS } from "../find/reasons.js";
import {
  everyPart,
  isChoice,
  isValue,
  type Choice,
  type Part,
  type Placeholder,
  type Value,
} from "./model.js";
import { placeholderName, valueNames } from "./names.js";

export interface Argument {
  readonly name: string;
  readonly part: Value | Choice | Placeholder;
  /** Whether it is the count of a plural. */
  readonly isCounted?: boolean;
}

export interface Wording {
  readonly written: Written;
  /** In the order in which they were evaluated. */
  readonly values: readonly Argument[];
  readonly keepsColor: boolean;
  /** The system's line end, if the string's line feeds stand for that. */
  readonly lineEnd: Value | undefined;
  /** Cursor codes and `os.EOL` at the two ends, which stay in the code, since a string would drop a `\r`. */
  readonly before: readonly (string | Value)[];
  readonly after: readonly (string | Value)[];
}

const CODES = String.raw`(?:\x1b\[[\d;?]*[A-Za-z]|[\r\b\x07])+`;

/** Takes the cursor codes off one end. Styles do nothing to them, so they may come from inside a span. */
function takeControls(parts: Part[], isStart: boolean, contents: Contents): (string | Value)[] {
  const taken: (string | Value)[] = [];
  const pattern = RegExp(isStart ? `^\\s*${CODES}` : `${CODES}\\s*$`);
  for (const index of isStart ? parts.keys() : [...parts.keys()].reverse()) {
    const part = parts[index]!;
    if (isValue(part) && (part.isLineEnd || contents.mayHoldControls(part.path))) {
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
  const byPart = new Map<Value | Choice, Argument & { readonly part: Value | Choice }>();
  const isCounted = ({ path }: Value | Choice): boolean =>
    all.some((other) => other.kind === "plural" && `${other.path}` === `${path}`);
  const areSteady = all.every((part) => isChoice(part) || isSteady(part.path));
  for (const part of all) {
    const known = [...byPart.values()];
    const isTwin = ({ part: other }: { part: Value | Choice }): boolean =>
      `${other.path}` === `${part.path}` &&
      (other.kind === "select") === (part.kind === "select") &&
      (isChoice(part) ||
        isCounted(part) ||
        (areSteady && isValue(other) && other.conversion === part.conversion));
    const isFree = (name: string): boolean => !known.some((other) => other.name === name);
    const names = valueNames(
      part.path,
      part.kind === "value" && isCounted(part) ? "plural" : part.kind,
    );
    let name = names.find(isFree);
    for (let number = 2; !name; number++) name = [`${names[0]}${number}`].find(isFree);
    byPart.set(part, known.find(isTwin) ?? { name, part, isCounted: isCounted(part) });
  }
  return byPart;
}

/** Throws `NoEqual`. `spell` gives a style's name in this project. */
export function wordingOf(
  given: readonly Part[],
  contents: Contents,
  spell: (style: string) => string,
): Wording {
  const parts = [...given];
  const [before, after] = [
    takeControls(parts, true, contents),
    takeControls(parts, false, contents),
  ];
  const flat = everyPart(parts);
  if (
    flat.some((part) =>
      typeof part === "string"
        ? CONTROL.test(part)
        : isValue(part) && contents.mayHoldControls(part.path),
    )
  )
    throw new NoEqual(REASONS.controls);
  const values = flat.filter((part) => isValue(part) || isChoice(part));
  const lineEnd = values.filter(isValue).find(({ isLineEnd }) => isLineEnd);
  if (lineEnd && flat.some((part) => typeof part === "string" && part.includes("\n")))
    throw new NoEqual(REASONS.lineEnds);
  const byPart = argumentsOf(values.filter((part) => isChoice(part) || !part.isLineEnd));
  const placeholders = new Map<string, Argument>();
  const markOf = (text: string): Segment => {
    const taken = [...byPart.values(), ...placeholders.values()].map(({ name }) => name);
    const stem = placeholderName(text);
    const name = taken.includes(stem) ? `${stem}${taken.length + 1}` : stem;
    if (!placeholders.has(text))
      placeholders.set(text, { name, part: { kind: "placeholder", text } });
    return { mark: `$\${${placeholders.get(text)!.name}}` };
  };
  const choices = flat.filter(isChoice);
  const subjects = [...new Set(choices.map((choice) => byPart.get(choice)!))];
  const choicesOf = (subject: Argument): Choice[] =>
    choices.filter((choice) => byPart.get(choice) === subject);

  const segmentsOf = (own: readonly Part[], keys: readonly string[]): Segment[] =>
    own.flatMap((part): Segment | Segment[] => {
      if (typeof part === "string")
        return part.split(PLACEHOLDER).map((piece, index) => (index % 2 ? markOf(piece) : piece));
      if (isValue(part) && part.isLineEnd) return "\n";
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
        mark: `$\${${argument.name}${position >= 0 ? ":digits" : contents.mayHoldColor(part.path) ? ":styled" : ""}}`,
      };
    });
  const combinations = combinationsOf(
    subjects.map((subject) => [
      ...new Set(choicesOf(subject).flatMap(({ branches }) => branches.map(([key]) => key))),
    ]),
  );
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
    values: [...new Set(byPart.values()), ...placeholders.values()],
    lineEnd,
    keepsColor: /:styled\}|\[~/.test(written.body),
    before,
    after,
  };
}
