// Names for strings and values, from what the code says of them.
import type { Node } from "@babel/types";
import { constantOf, isWrapper, keyOf } from "../../code/imports.js";
import { child, children, isCall, lastName } from "../../code/paths.js";
import type { Path } from "../../code/source-files.js";
import { wordsOf } from "../../string-table.js";
import { wordsIn } from "../find/prose.js";

const FILLER = new Set(
  "a an the to of is are was were be been being it its this that these those in on at for with and or by as from your you we will would has have had do does did please there which when if so but must should can".split(
    " ",
  ),
);
const KEEPS_MEANING =
  /^(join|trim(Start|End)?|toString|toFixed|to(Upper|Lower)Case|pad(Start|End)|repeat|map|filter|slice|sort|replace(All)?|format|split)$/;
/** Alone, such a property says too little. */
const VAGUE_KEY = /^(name|id|message|value|type|code|key)$/;
const MOST_VALUE_WORDS = 4;

/** Splits an identifier in any case style into its words. */
function wordsOfName(name: string): string[] {
  return (
    name
      .replace(/(\p{Ll}|\d)(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})/gu, "$1$3 $2$4")
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? []
  );
}

function describe(node: Node | null | undefined): string[] {
  if (!node) return [];
  if (isWrapper(node))
    return describe(
      "expression" in node ? (node.expression as Node) : (node as { argument: Node }).argument,
    );
  switch (node.type) {
    case "Identifier":
      return node.name === "undefined" ? [] : wordsOfName(node.name);
    case "StringLiteral":
      return wordsOfName(node.value).slice(0, 3);
    case "TemplateLiteral":
      return node.expressions[0]
        ? describe(node.expressions[0])
        : wordsOfName(constantOf(node)!).slice(0, 3);
    case "MemberExpression":
    case "OptionalMemberExpression": {
      const key = keyOf(node);
      if (key === "length" || key === "size") return [...describe(node.object), "count"];
      if (!key || /^\d/.test(key)) return describe(node.object);
      const owner = VAGUE_KEY.test(key)
        ? describe(node.object)
            .slice(-1)
            .map((word) => (/^(e|err)$/.test(word) ? "error" : word))
        : [];
      return [...owner.filter((word) => word.length > 2 && word !== key), ...wordsOfName(key)];
    }
    case "CallExpression":
    case "OptionalCallExpression":
    case "NewExpression": {
      const name = lastName(node.callee) ?? "";
      const receiver =
        "object" in node.callee && KEEPS_MEANING.test(name) ? node.callee.object : undefined;
      const called = wordsOfName(name).filter(
        (word, index) => index > 0 || !/^(get|format|to|print|render)$/.test(word),
      );
      // `getVersion(x)` says more than its argument, and `bold(x)` less.
      const named = [
        describe(receiver),
        /^get[A-Z]/.test(name) ? called : [],
        ...node.arguments.map(describe),
        called,
      ];
      return named.find((words) => words.length > 0) ?? [];
    }
    case "ConditionalExpression":
      return (
        [node.consequent, node.alternate, node.test]
          .map((own) => (own.type === "StringLiteral" ? [] : describe(own)))
          .find((words) => words.length > 0) ?? []
      );
    case "BinaryExpression":
    case "LogicalExpression":
      return [node.left, node.right].map(describe).find((words) => words.length > 0) ?? [];
    case "UnaryExpression":
    case "UpdateExpression":
    case "SpreadElement":
      return describe(node.argument);
    case "ArrayExpression":
      return describe(node.elements[0]);
    default:
      return [];
  }
}

function camelCase(words: readonly string[], fallback: string): string {
  const name = words
    .slice(-MOST_VALUE_WORDS)
    .map((word, index) => (index ? word[0]!.toUpperCase() + word.slice(1) : word))
    .join("");
  return /^\p{L}/u.test(name) ? name : fallback;
}

const ORDER: Readonly<Record<string, string>> = {
  "<": "below",
  ">": "above",
  "<=": "at most",
  ">=": "at least",
};

/** A name that is true where the condition is: `list.length === 0` gives `hasNoList`. */
function conditionWords(node: Node, isNegated: boolean = false): string[] {
  if (node.type === "UnaryExpression" && node.operator === "!")
    return conditionWords(node.argument, !isNegated);
  const subject = (own: Node): string[] =>
    describe(own)
      .filter((word) => !/^(is|has|count)$/.test(word))
      .slice(0, 2);
  const has = (own: Node, isAbsent: boolean): string[] => [
    "has",
    ...(isAbsent ? ["no"] : []),
    ...subject(own),
  ];
  const is = (words: string[], isNot: boolean): string[] => [
    "is",
    ...(isNot ? ["not"] : []),
    ...words,
  ];
  if (node.type === "LogicalExpression") return [];
  if (node.type !== "BinaryExpression") {
    // A call is named by its function, which says more of a condition than its arguments do.
    const named = "callee" in node && !("object" in node.callee) ? node.callee : node;
    const isQuality = describe(named)[0] === "is" || describe(named).at(-1)?.endsWith("ed");
    return isQuality ? is(subject(named), isNegated) : has(named, isNegated);
  }
  const { left, operator, right } = node;
  const other =
    right.type === "NumericLiteral"
      ? `${right.value}`
      : right.type === "NullLiteral"
        ? ""
        : describe(right).join(" ");
  const isEquality = /^[=!]=/.test(operator);
  const isEqual = operator.startsWith("=") !== isNegated;
  if (isEquality && (other === "" || other === "0")) return has(left, isEqual);
  if (/^(>0|>=1)$/.test(operator + other)) return has(left, isNegated);
  if (isEquality) return is(other.split(" ").slice(0, 2), !isEqual);
  return ORDER[operator]
    ? is(`${ORDER[operator]} ${other}`.split(" ").slice(0, 2 + Number(!isNegated)), isNegated)
    : [];
}

/** `<%= config.bin %>` gives `configBin`. */
export function placeholderName(text: string): string {
  return camelCase(text.startsWith("%") ? [] : wordsOfName(text).slice(-2), "value");
}

/** Names for a value, the best first: `user.name` gives `userName`, and `files.length` gives `filesCount`. */
export function valueNames({ node }: Path, role: "value" | "plural" | "select"): string[] {
  const own = describe(node);
  const isPlain =
    node.type === "Identifier" && own.length > 0 && /^\p{Ll}[\p{L}\d]+$/u.test(node.name);
  if (role === "plural") return [isPlain ? node.name : "count", camelCase(own, "count")];
  if (role === "select" && !isPlain) return [camelCase(conditionWords(node), "condition")];
  const name = isPlain ? node.name : camelCase(own.join("") === "n" ? ["count"] : own, "value");
  const outer =
    "object" in node
      ? describe(node.object).slice(-1)
      : "callee" in node
        ? describe(node.callee).slice(-1)
        : [];
  const other = camelCase(["other", ...wordsOfName(name).slice(-3)], name);
  return [name, camelCase([...new Set([...outer, ...own])], name), other];
}

/** The option that a description belongs to, as in `.option("--force", …)` or `{ long: "force", description: … }`. */
function optionOf(path: Path): string | undefined {
  const parent = path.parentPath!;
  if (isCall(parent) && path.key === 1)
    return /--([\w-]+)/.exec(constantOf(children(parent, "arguments")[0]!.node) ?? "")?.[1];
  if (!parent.isObjectProperty() || !/^desc(ribe|ription)?$/.test(keyOf(parent.node) ?? ""))
    return undefined;
  const long = children(parent.parentPath, "properties").find(({ node }) =>
    /^(long|flag|name)$/.test(keyOf(node) ?? ""),
  );
  return long?.isObjectProperty() ? constantOf(child(long, "value").node) : undefined;
}

/** The words for a string's name, the most telling first, and how many of them it needs at least. */
export function nameWords(
  path: Path,
  text: string,
  values: readonly string[],
): [words: string[], fewest: number] {
  const all = wordsOf(wordsIn(text).join(" ").toLowerCase());
  const telling = all.filter((word) => !FILLER.has(word));
  // The values tell apart strings with the same words, and name one that has only words such as "to".
  const shown = values.flatMap(wordsOfName).filter((word) => !all.includes(word));
  const own = telling.length > 0 ? telling : [...shown.splice(0, 1), ...all, ...shown.splice(0, 1)];
  const first = own.length > 0 ? own : wordsOf(text.toLowerCase());
  const words = [...first, ...shown];
  const option = wordsOfName(optionOf(path) ?? "");
  return option.length > 0
    ? [[...option, "option", ...words], option.length + 1]
    : [words, Math.min(/^(not?|cannot|could)$/.test(words[2] ?? "") ? 4 : 3, first.length)];
}
