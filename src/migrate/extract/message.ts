// Reads one styled expression as text, styles and values.
import { keyOf } from "../code/imports.js";
import type { Path } from "../code/source-files.js";
import { joinedTexts, type Segment } from "../markup.js";
import { stylingOf } from "./stylers.js";
import { certaintyOf, isText, valueNameOf, type Certainty } from "./values.js";

/** How the old code made text of a value: as a template does, by `+`, or as ansis does, which drops `null`. */
export type Conversion = "template" | "plus" | "nullable";

export interface Value {
  readonly path: Path;
  readonly name: string;
  readonly certainty: Certainty;
  readonly conversion: Conversion;
}

export interface Message {
  readonly segments: readonly Segment[];
  /** In the order in which they are evaluated. */
  readonly values: readonly Value[];
}

type Part = Segment | Omit<Value, "name">;

const CLOSE = { mark: "[/]" };

function partsOf(path: Path, conversion: Conversion, spell: (style: string) => string): Part[] {
  const styling = stylingOf(path);
  if (styling) {
    const inside = partsOf(
      styling.text,
      styling.library === "ansis" ? "nullable" : "template",
      spell,
    );
    const words = styling.styles.map(spell);
    return [{ mark: `[~${words.join("+")}]` }, ...inside, CLOSE];
  }
  if (path.isStringLiteral()) return [path.node.value];
  if (path.isTemplateLiteral()) {
    const expressions = path.get("expressions") as Path[];
    return path.node.quasis.flatMap(({ value }, index) => [
      value.cooked ?? value.raw,
      ...(expressions[index] ? partsOf(expressions[index], "template", spell) : []),
    ]);
  }
  if (path.isBinaryExpression() && isText(path))
    return [path.get("left"), path.get("right")].flatMap((side) =>
      partsOf(side as Path, "plus", spell),
    );
  return [{ path, conversion, certainty: certaintyOf(path) }];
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

export function messageAt(root: Path, spell: (style: string) => string): Message {
  const parts = partsOf(root, "template", spell);
  const isValue = (part: Part): part is Omit<Value, "name"> =>
    typeof part === "object" && "path" in part;
  // With nothing between them that could change it, a variable that shows twice is passed once.
  const isSteady = parts.filter(isValue).every(({ path }) => path.isIdentifier());
  const values: Value[] = [];
  const segments = parts.map((part): Segment => {
    if (!isValue(part)) return part;
    const isTwin = ({ path, conversion }: Value): boolean =>
      conversion === part.conversion && `${path}` === `${part.path}`;
    let value = isSteady ? values.find(isTwin) : undefined;
    if (!value) {
      const stem = valueNameOf(part.path.node);
      let name = stem;
      for (let number = 2; values.some((other) => other.name === name); number++)
        name = stem + number;
      values.push((value = { ...part, name }));
    }
    return { mark: `$\${${value.name}${value.certainty === "clean" ? "" : ":styled"}}` };
  });
  return { segments: withLineFeedsOutside(joinedTexts(segments)), values };
}

export function hasWords({ segments }: Message): boolean {
  return segments.some((segment) => typeof segment === "string" && /\p{L}/u.test(segment));
}

/** The whole expression whose text a styled call is part of. */
export function outermost(path: Path): Path {
  const parent = path.parentPath!;
  const isPart =
    (parent.isTemplateLiteral() &&
      (!parent.parentPath.isTaggedTemplateExpression() || stylingOf(parent.parentPath))) ||
    (parent.isBinaryExpression() && isText(parent)) ||
    stylingOf(parent)?.text === path;
  return isPart ? outermost(parent) : path;
}

export function goesToStderr({ parent, listKey }: Path): boolean {
  if (
    listKey !== "arguments" ||
    parent.type !== "CallExpression" ||
    parent.callee.type !== "MemberExpression"
  )
    return false;
  const { object } = parent.callee;
  const receiver = object.type === "Identifier" ? object.name : keyOf(object);
  return /^(?:console\.(?:error|warn)|stderr\.write)$/.test(`${receiver}.${keyOf(parent.callee)}`);
}
