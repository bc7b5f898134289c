// Reads one expression as text, styles, values and choices.
import type { CodeBase } from "../../code/code-base.js";
import { constantOf, keyOf } from "../../code/imports.js";
import { bindingOf, child, children, initOf, isMember, isSteady } from "../../code/paths.js";
import type { Binding, Path } from "../../code/source-files.js";
import { standsAlone, VALUE, wordsIn } from "../find/prose.js";
import { withChalkMarkup } from "./chalk-template.js";
import {
  converted,
  everyPart,
  isChoice,
  isValue,
  textOf,
  type Choice,
  type Part,
} from "./model.js";
import { countTest, libraryPlural } from "./plurals.js";
import { conversionOf, stylingOf } from "./stylers.js";
import type { Types } from "./types.js";

/** More choices than this would give a translator too many variants to write. */
const MOST_CHOICES = 2;

/** By parameter, the arguments of a helper that is read in place of its call. */
type Arguments = ReadonlyMap<Binding | undefined, Path>;

function trimmed(parts: readonly Part[]): Part[] | undefined {
  const [first, last] = [parts[0], parts.at(-1)];
  if (typeof first !== "string" || typeof last !== "string") return undefined;
  const own = parts.with(0, first.trimStart());
  const result = own.with(-1, (own.at(-1) as string).trimEnd());
  // A value at an end may bring spaces of its own.
  return [result.find(Boolean), result.findLast(Boolean)].some(isValue) ? undefined : result;
}

/** Marks the values whose type a condition may have narrowed. */
function narrowedBy(test: Path, parts: readonly Part[]): Part[] {
  return parts.map((part) =>
    isValue(part) && `${test}`.includes(`${part.path}`) ? { ...part, isConditional: true } : part,
  );
}

/** An item such as `test ? "not" : null` or `test && "not"`. */
function optionalText(item: Path): { test: Path; text: Path; showsIfTrue: boolean } | undefined {
  if (item.isLogicalExpression({ operator: "&&" }))
    return { test: child(item, "left"), text: child(item, "right"), showsIfTrue: true };
  if (!item.isConditionalExpression()) return undefined;
  const [test, yes, no] = ["test", "consequent", "alternate"].map((key) => child(item, key)) as [
    Path,
    Path,
    Path,
  ];
  const isEmpty = (branch: Path): boolean => /^(null|undefined|false|""|'')$/.test(`${branch}`);
  if (isEmpty(yes) === isEmpty(no)) return undefined;
  return { test, text: isEmpty(no) ? yes : no, showsIfTrue: isEmpty(no) };
}

export class Reader {
  /** The variables and helpers that the last message took in, and that may have no use left. */
  inlined: Binding[] = [];
  readonly #base: CodeBase;
  readonly #types: Types;
  #subjects = new Set<string>();

  constructor(base: CodeBase, types: Types) {
    this.#base = base;
    this.#types = types;
  }

  /** The text of the file that an expression is in. */
  codeOf(path: Path): string {
    return this.#base.fileOf(path).text;
  }

  /** Whether `+` with this on one side joins text. */
  isText(path: Path): boolean {
    if (path.isBinaryExpression({ operator: "+" }))
      return this.isText(child(path, "left")) || this.isText(child(path, "right"));
    return (
      path.isStringLiteral() ||
      path.isTemplateLiteral() ||
      stylingOf(path, this.#base) !== undefined
    );
  }

  /** The parts of several expressions that make one message. One that is no text is a single value. */
  read(paths: readonly Path[]): Part[][] {
    [this.#subjects, this.inlined] = [new Set(), []];
    return paths.map((path) => this.#parts(path, undefined, paths.length > 1));
  }

  /** The items of a list that is joined later, as one sentence. `dropsEmpty` says that it is filtered first. */
  readPieces(items: readonly Path[], separator: string, dropsEmpty: boolean): Part[] | undefined {
    [this.#subjects, this.inlined] = [new Set(), []];
    const isFilled = (parts: readonly Part[]): boolean =>
      parts.some((part) =>
        isChoice(part)
          ? part.branches.every(([, own]) => isFilled(own))
          : typeof part === "string" && part !== "",
      );
    const pieces = items.map((item, index): Part[] | undefined => {
      const optional = dropsEmpty && index > 0 ? optionalText(item) : undefined;
      const own = converted("template ??", this.#parts(optional?.text ?? item, undefined, true));
      // A value that is filtered out takes its separator with it.
      if (!isFilled(own) && (dropsEmpty || item.isConditionalExpression())) return undefined;
      const parts = index > 0 ? [separator, ...own] : own;
      if (!optional) return parts;
      const isSafe = own.every(
        (part) => !isChoice(part) && (!isValue(part) || part.path.isIdentifier()),
      );
      if (!isSafe || !this.#admits(optional.test)) return undefined;
      const shown = narrowedBy(optional.test, parts);
      const [yes, no] = optional.showsIfTrue ? [shown, []] : [[], shown];
      return [
        {
          kind: "select",
          path: optional.test,
          branches: [
            ["true", yes],
            ["false", no],
          ],
        },
      ];
    });
    return pieces.every((piece) => piece !== undefined) ? pieces.flat() : undefined;
  }

  /** `isInside` says that the expression is part of a longer text. */
  #parts(path: Path, given: Arguments | undefined, isInside: boolean): Part[] {
    const of = (inner: Path): Part[] => this.#parts(inner, given, true);
    const argument = given?.get(bindingOf(path));
    if (argument) return this.#parts(argument, undefined, true);
    if (path.isStringLiteral()) return [path.node.value];
    if (path.isTemplateLiteral()) {
      const expressions = children(path, "expressions");
      return path.node.quasis.flatMap(({ value }, index) => [
        value.cooked ?? value.raw,
        ...(expressions[index] ? converted("template", of(expressions[index])) : []),
      ]);
    }
    if (path.isBinaryExpression() && this.isText(path))
      return converted("sum", [...of(child(path, "left")), ...of(child(path, "right"))]);
    const styling = stylingOf(path, this.#base);
    if (styling) {
      const own = this.#parts(styling.text, given, isInside);
      const inner = converted(conversionOf(styling, this.#base), own);
      return [{ kind: "open", styles: styling.styles }, ...inner, { kind: "close" }];
    }
    if (this.#isLineEnd(path)) return [{ kind: "value", path, isLineEnd: true }];
    const found = path.isConditionalExpression()
      ? this.#choice(path, given, isInside)
      : (this.#reshaped(path, given) ?? (isInside ? this.#inline(path, given) : undefined));
    return found ?? [{ kind: "value", path }];
  }

  #isLineEnd(path: Path): boolean {
    const origin = this.#base.originOf(path);
    return origin?.kind === "library" && origin.name === "os" && `${origin.steps}` === "EOL";
  }

  /** Lines that are joined, a text that is trimmed, or one with chalk's own markup. */
  #reshaped(path: Path, given: Arguments | undefined): Part[] | undefined {
    const tag = path.isTaggedTemplateExpression()
      ? this.#base.originOf(child(path, "tag"))
      : undefined;
    if (tag?.kind === "library" && /^chalk(-template)?$/.test(tag.name) && tag.steps.length === 0) {
      const parts = withChalkMarkup(this.#parts(child(path, "quasi"), given, true));
      const binding = bindingOf(child(path, "tag"));
      if (parts && binding) this.inlined.push(binding);
      return parts;
    }
    if (!path.isCallExpression() || !isMember(child(path, "callee"))) return undefined;
    const [object, method] = [child(path, "callee.object"), keyOf(path.node.callee)];
    if (method === "trim" && object.isTemplateLiteral())
      return trimmed(this.#parts(object, given, true));
    const [joint] = method === "join" ? children(path, "arguments") : [];
    const isBlank = !!joint && (constantOf(joint.node)?.trim() === "" || this.#isLineEnd(joint));
    if (!isBlank || !object.isArrayExpression()) return undefined;
    const items = children(object, "elements");
    if (!items.every((item) => item.node && item.isExpression())) return undefined;
    return items.flatMap((item, index) => [
      ...(index ? this.#parts(joint, given, true) : []),
      ...converted("template ??", this.#parts(item, given, true)),
    ]);
  }

  #choice(path: Path, given: Arguments | undefined, isInside: boolean): Part[] | undefined {
    const test = child(path, "test");
    const counted = countTest(test);
    const count = counted && (given?.get(bindingOf(counted.count)) ?? counted.count);
    const isPlural = !!count && this.#types.mayBeNumber(count);
    if (!isPlural && (!isInside || given)) return undefined;
    const before = new Set(this.#subjects);
    const [yes, no] = ["consequent", "alternate"].map((key) =>
      this.#parts(child(path, key), given, true),
    ) as [Part[], Part[]];
    const texts = [yes, no].map(textOf);
    // Outside a text, a branch that is a bare value is no text yet.
    const isBare = !isInside && [...yes, ...no].some((part) => isValue(part) && !part.conversion);
    const hasLetters = texts.some((text) =>
      isPlural ? /\p{L}/u.test(text) : wordsIn(text).length > 0,
    );
    // Both branches are read at once now, so a value in one must be safe to read in the other.
    const isSafe = (part: Part): boolean =>
      !isValue(part) ||
      part.path.isIdentifier() ||
      !!part.isLineEnd ||
      (isSteady(part.path) && `${part.path}` === `${count}`);
    const areSentences =
      !isPlural &&
      texts.every(
        (text) =>
          !text.replaceAll(VALUE, "").trim() ||
          (standsAlone(text) && (wordsIn(text).length > 1 || text.includes("\n"))),
      );
    const subject = isPlural ? count : test;
    if (
      !hasLetters ||
      isBare ||
      areSentences ||
      !everyPart([...yes, ...no]).every(isSafe) ||
      [...yes, ...no].some(isChoice) ||
      !this.#admits(subject, before)
    ) {
      this.#subjects = before;
      return undefined;
    }
    const branches: Choice["branches"] = isPlural
      ? [
          ...counted.singularKeys.map((key) => [key, counted.isSingularFirst ? yes : no] as const),
          ["other", counted.isSingularFirst ? no : yes],
        ]
      : [
          ["true", narrowedBy(test, yes)],
          ["false", narrowedBy(test, no)],
        ];
    return [{ kind: isPlural ? "plural" : "select", path: subject, branches }];
  }

  #admits(subject: Path, known: ReadonlySet<string> = this.#subjects): boolean {
    this.#subjects = new Set([...known, `${subject}`]);
    return this.#subjects.size <= MOST_CHOICES;
  }

  /** A word that a library, a helper or a constant chooses, read as if it stood here. */
  #inline(path: Path, given: Arguments | undefined): Part[] | undefined {
    if (given) return undefined;
    const plural = libraryPlural(path, this.#base);
    const binding = bindingOf(path.isCallExpression() ? child(path, "callee") : path);
    let parts = plural && this.#admits(plural.count) ? plural.parts : undefined;
    if (!plural && path.isCallExpression()) parts = this.#helper(path);
    const init = binding?.references === 1 ? initOf(path) : undefined;
    if (init?.isConditionalExpression() && readsTheSame(init, path))
      parts = this.#choice(init, undefined, true);
    if (parts && binding) this.inlined.push(binding);
    return parts;
  }

  /** A call such as `plural(n, "file")`, of a function of the program that is one expression. */
  #helper(call: Path): Part[] | undefined {
    const origin = this.#base.originOf(child(call, "callee"));
    if (origin?.kind !== "own" || !origin.path.isFunction()) return undefined;
    const block = child(origin.path, "body");
    const [only, more] = block.isBlockStatement() ? children(block, "body") : [];
    const body = only?.isReturnStatement() && !more ? child(only, "argument") : block;
    const values = children(call, "arguments");
    if (
      !body.isExpression() ||
      !values.some((value) => value.isStringLiteral()) ||
      !values.every((value) => isSteady(value) || value.isStringLiteral())
    )
      return undefined;
    const given = new Map(
      values.map((value, index) => [
        origin.path.scope.getOwnBinding(
          Object.keys(children(origin.path, "params")[index]?.getBindingIdentifiers() ?? {})[0] ??
            "",
        ),
        value,
      ]),
    );
    given.delete(undefined);
    const before = this.#subjects;
    const parts = this.#parts(body, given, true);
    const isFromCall = (part: Part): boolean =>
      typeof part === "string" || !("path" in part) || values.includes(part.path);
    if (parts.some(isChoice) && everyPart(parts).every(isFromCall)) return parts;
    this.#subjects = before;
    return undefined;
  }
}

/** Whether an expression would have the same value at another place. */
function readsTheSame(expression: Path, place: Path): boolean {
  let isSame =
    !/[(]/.test(`${child(expression, "test")}`) &&
    place.getStatementParent()?.getAllPrevSiblings().includes(expression.getStatementParent()!) ===
      true;
  expression.traverse({
    ReferencedIdentifier(name) {
      const binding = bindingOf(name);
      isSame &&= !!binding?.constant && place.scope.getBinding(name.node.name) === binding;
    },
  });
  return isSame;
}
