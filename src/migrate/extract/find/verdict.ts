// Decides whether a text is one that users read, by where it goes.
import type { CodeBase } from "../../code/code-base.js";
import { constantOf, keyOf } from "../../code/imports.js";
import { child, children, initOf, isCall, isMember, lastName } from "../../code/paths.js";
import type { Path } from "../../code/source-files.js";
import { ITEM, RESULT, type Layers } from "./built-ins.js";
import { Flow } from "./flow.js";
import type { OutputKind, Outputs } from "./outputs.js";
import { shapeOf, standsAlone, VALUE, wordsIn } from "./prose.js";

/** A text moves, or stays for a reason that is listed. Data stays without a word. */
export type Verdict =
  | { readonly kind: OutputKind }
  | { readonly reason: string; readonly isUnclear?: true }
  | undefined;

/** The properties that hold text for people, on whatever object. */
const PROSE_KEY =
  /(message|msg|description|describe|desc|title|help|text|label|hint|summary|reason|usage|note|warning|error|detail|suggestion|tip|advice)s?$/i;
/** Lists that gather what is to be reported. */
const REPORT_LIST = /(errors|warnings|messages|problems)$/i;
const ERROR_TEXT = /message|error|\berr\b|\be\b|reason|stack/i;
const SEARCH = /^(includes|startsWith|endsWith|indexOf|match|test|exec|search)$/;

interface Findings {
  kind?: OutputKind;
  isData?: boolean;
  isMatched?: boolean;
  isInsideSentence?: boolean;
  isDirect?: boolean;
  readonly lost: Layers[];
}

/** Whether a comparison with this value could depend on the text's words. */
function dependsOnWords(other: Path | undefined, text: string, isWhole: boolean = false): boolean {
  const { node } = (other && initOf(other)) ?? other ?? {};
  if (node?.type === "RegExpLiteral") {
    try {
      return (
        /\p{L}{3}/u.test(node.pattern.replace(/\\\w|\[.*?\]/g, "")) &&
        RegExp(node.pattern, node.flags).test(text)
      );
    } catch {
      return false;
    }
  }
  const constant = constantOf(node);
  if (constant === undefined)
    return !node || !(node.type.endsWith("Literal") || lastName(node) === "undefined");
  // The other text may spell out what is a value in this one.
  const pieces = text
    .split(VALUE)
    .map((piece) => piece.trim())
    .filter((piece) => wordsIn(piece).length > 0);
  return (
    /\p{L}{3}/u.test(constant) &&
    ((isWhole
      ? text === constant
      : [text, text.toLowerCase()].some((own) => own.includes(constant))) ||
      (pieces.join().length > 8 && pieces.every((piece) => constant.includes(piece))))
  );
}

/** The written text just before and just after an expression that is joined to others. */
function neighboursOf(path: Path): [before: string, after: string] {
  const { parent } = path;
  const edge = (node: Path["node"], side: 0 | -1): string => {
    if (node.type === "TemplateLiteral") return node.quasis.at(side)!.value.cooked ?? "";
    return node.type === "BinaryExpression"
      ? edge(side ? node.right : node.left, side)
      : (constantOf(node) ?? "");
  };
  if (parent.type === "TemplateLiteral")
    return [0, 1].map((step) => parent.quasis[(path.key as number) + step]!.value.cooked ?? "") as [
      string,
      string,
    ];
  if (parent.type !== "BinaryExpression" || parent.operator !== "+") return ["", ""];
  return path.key === "left" ? ["", edge(parent.right, 0)] : [edge(parent.left, -1), ""];
}

export class Judge {
  readonly #base: CodeBase;
  readonly #outputs: Outputs;
  readonly #commands: readonly string[];
  /** What the program looks for in the messages of errors, which it may have thrown itself. */
  readonly #sought: (readonly [Path, isWhole: boolean])[] = [];

  constructor(base: CodeBase, outputs: Outputs, commands: readonly string[]) {
    this.#base = base;
    this.#outputs = outputs;
    this.#commands = commands;
    for (const file of base.files) {
      const add = (isWhole: boolean, ...sides: (Path | undefined)[]): void => {
        const isError = (side: Path | undefined): boolean =>
          !!side &&
          !side.isLiteral() &&
          ERROR_TEXT.test(file.text.slice(side.node.start!, side.node.end!)) &&
          !/^(code|name|type)$/.test(keyOf(side.node) ?? "");
        const literal = sides.find((side) => side && (initOf(side) ?? side).isLiteral());
        if (literal && sides.some((side) => side !== literal && isError(side)))
          this.#sought.push([literal, isWhole]);
      };
      file.program.traverse({
        BinaryExpression: (path) =>
          void (
            /^[=!]==?$/.test(path.node.operator) &&
            add(true, child(path, "left"), child(path, "right"))
          ),
        SwitchCase: (path) =>
          void (
            path.node.test && add(true, child(path.parentPath, "discriminant"), child(path, "test"))
          ),
        "CallExpression|OptionalCallExpression": (path: Path) => {
          const callee = child(path, "callee");
          if (isMember(callee) && SEARCH.test(keyOf(callee.node) ?? ""))
            add(false, child(callee, "object"), children(path, "arguments")[0]);
        },
      });
    }
  }

  isData(text: string): boolean {
    return shapeOf(text, this.#commands) === "data";
  }

  /** `text` is the message without its styles. */
  verdictOn(path: Path, text: string): Verdict {
    const shape = shapeOf(text, this.#commands);
    if (shape === "data") return undefined;
    const { kind, isData, isMatched, isInsideSentence, isDirect, lost } = this.#follow(path, text);
    const isSentence = shape === "sentence";
    if (!kind)
      return isSentence && !isData && !isMatched && wordsIn(text).length > 2
        ? { reason: "it is not clear whether users see it", isUnclear: true }
        : undefined;
    // One word that takes a detour is as often a key, unless it is written as a heading is.
    const isWorded =
      isDirect || /^\W*\p{Lu}\p{Ll}|[:.!?…]\s*$|\ufffc \p{L}|\p{L}:? \ufffc/u.test(text);
    if (
      !isSentence &&
      (!isWorded ||
        isData ||
        isMatched ||
        (!isDirect && /^\w+$/.test(text) && (lost.length > 0 || isStoredAsData(path, kind))))
    )
      return undefined;
    if (
      isMatched ||
      (kind === "error" &&
        this.#sought.some(([sought, isWhole]) => dependsOnWords(sought, text, isWhole)))
    )
      return { reason: "the program compares or matches it" };
    if (isReplacement(path))
      return isSentence ? { reason: "it replaces a part of another text" } : undefined;
    if (isData) return { reason: "it is also used as data" };
    if (isInsideSentence && !(standsAlone(text) && isSentence))
      return isSentence ? { reason: "it is part of a sentence that is built in steps" } : undefined;
    return { kind };
  }

  #follow(start: Path, text: string): Findings {
    const found: Findings = { lost: [] };
    const flow = new Flow(this.#base, this.#outputs, {
      reach(path, layers) {
        if (layers.length > 0) return;
        const [before, after] = neighboursOf(path);
        const isAppended =
          path === start && path.parentPath!.isAssignmentExpression({ operator: "+=" });
        if (
          /[\p{L},] ["'`]?$/u.test(before) ||
          /^["'`]? \p{Ll}/u.test(after) ||
          (isAppended && /^ \p{Ll}/u.test(text))
        )
          found.isInsideSentence = true;
      },
      sink(sink, call) {
        if (sink === "data") found.isData = true;
        else found.kind ??= sink;
        if (sink === "value" && !standsAlone(text)) found.isInsideSentence = true;
        if (
          sink !== "data" &&
          sink !== "value" &&
          start.isDescendant(call) &&
          start.getFunctionParent() === call.getFunctionParent()
        )
          found.isDirect = true;
      },
      compare: (other, isWhole) => void (found.isMatched ||= dependsOnWords(other, text, isWhole)),
      lose: (layers) => void found.lost.push(layers),
    });
    flow.from(start);
    if (found.kind === "prompt" && isAnswer(start)) found.isData = true;
    if (found.kind || found.isData) return found;

    // An object that goes through an emitter or a library comes back with the same property names.
    const guess = new Flow(this.#base, this.#outputs, {
      sink: (sink) => void (sink !== "data" && sink !== "value" && (found.kind ??= sink)),
    });
    for (const layers of found.lost) {
      const at = layers.findLastIndex((layer) => layer !== ITEM && layer !== RESULT);
      if (REPORT_LIST.test(layers[at] ?? "") && standsAlone(text.replace(/^\w+: /, "")))
        found.kind ??= "error";
      if (at >= 0 && PROSE_KEY.test(layers[at]!) && wordsIn(text).length > 1)
        guess.fromProperty(layers.slice(at));
    }
    return found;
  }
}

/** Whether a word is kept under a name that says nothing of prose, as in `{ author: "Ada" }`. */
function isStoredAsData({ parent }: Path, kind: OutputKind): boolean {
  const name = parent.type === "VariableDeclarator" ? lastName(parent.id) : keyOf(parent);
  return name !== undefined && !PROSE_KEY.test(name) && kind !== "prompt";
}

function isReplacement({ parentPath, key }: Path): boolean {
  return (
    key === 1 &&
    isCall(parentPath!) &&
    /^replace(All)?$/.test(lastName(child(parentPath!, "callee").node) ?? "")
  );
}

/** A prompt's `name` is a key of its answers, and a choice's is the answer itself unless it has a `value`. */
function isAnswer(path: Path): boolean {
  const property = path.findParent((outer) => outer.isObjectProperty() || outer.isStatement());
  if (!property?.isObjectProperty() || keyOf(property.node) !== "name") return false;
  const keys = children(property.parentPath, "properties").map(({ node }) => keyOf(node));
  return !keys.includes("value") || keys.includes("message");
}
