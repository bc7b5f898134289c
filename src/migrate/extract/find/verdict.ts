// Decides whether a text is one that users read, by where it goes.
import type { CodeBase } from "../../code/code-base.js";
import { keyOf } from "../../code/imports.js";
import { child, isCall, lastName } from "../../code/paths.js";
import type { Path } from "../../code/source-files.js";
import type { OutputKind } from "../libraries/library.js";
import { ITEM, keysOf, RESULT, type Layers } from "./built-ins.js";
import { Flow } from "./flow.js";
import type { Outputs } from "./outputs.js";
import { isBuiltInSteps, isInsideSentence, listOfPieces } from "./pieces.js";
import { readsAsSentence, shapeOf, standsAlone, wordsIn, type Names } from "./prose.js";
import { REASONS } from "./reasons.js";
import { dependsOnWords, Searches } from "./searches.js";

/** A text moves, or stays for a reason that is listed. Data stays without a word. */
export type Verdict =
  | { readonly kind: OutputKind }
  | {
      readonly reason: string;
      /** Whether `--unclear` moves it. */
      readonly isUnclear?: true;
    }
  | undefined;

/** The properties that hold text for people, on whatever object. */
const PROSE_KEY =
  /(message|msg|description|describe|desc|title|help|text|label|hint|summary|reason|usage|note|warning|error|detail|suggestion|tip|advice)s?$/i;

interface Findings {
  kind?: OutputKind;
  isData?: boolean;
  /** Whether it is sure to be data, or a line for debugging. */
  isSettled?: boolean;
  /** Whether any of its ways was guessed. */
  isGuessed?: boolean;
  isKept?: boolean;
  isMatched?: boolean;
  isInsideSentence?: boolean;
  /** Whether a list that holds it is joined into one line. */
  isJoined?: boolean;
  /** Whether it is written in the call that shows it. */
  isDirect?: boolean;
  readonly lost: Layers[];
}

export class Judge {
  readonly #base: CodeBase;
  readonly #outputs: Outputs;
  readonly #names: Names;
  readonly #searches: Searches;

  constructor(base: CodeBase, outputs: Outputs, names: Names) {
    this.#base = base;
    this.#outputs = outputs;
    this.#names = names;
    this.#searches = new Searches(base);
  }

  isData(text: string): boolean {
    return shapeOf(text, this.#names) === "data";
  }

  /** `text` is the message without its styles. `isWhole` says that it holds the arguments beside it. */
  verdictOn(path: Path, text: string, isWhole: boolean = false): Verdict {
    const shape = shapeOf(text, this.#names);
    if (shape === "data") return undefined;
    const found = this.#follow(path, text);
    const { kind, isData, isMatched } = found;
    const isPiece = !isWhole && this.#isPiece(path, found);
    if (!kind) return this.#withoutOutput(path, text, found, isPiece);

    const isSentence = shape === "sentence";
    const unlessWord = (reason: string): Verdict => (isSentence ? { reason } : undefined);
    if (isPiece) return unlessWord(REASONS.pieces);
    if (!isSentence && !isLabel(path, text, found)) return undefined;
    if (isMatched || (kind === "error" && this.#searches.findsError(text)))
      return { reason: REASONS.compared };
    if (isReplacement(path)) return unlessWord(REASONS.replacement);
    if (isData) return { reason: REASONS.data };
    if (found.isKept) return { reason: REASONS.kept };
    if (!found.isInsideSentence || (isSentence && standsAlone(text))) return { kind };
    return isSentence ? { reason: REASONS.fragment, isUnclear: true } : undefined;
  }

  #withoutOutput(path: Path, text: string, found: Findings, isPiece: boolean): Verdict {
    const { isData, isSettled, isKept, isMatched, lost } = found;
    const isAccountedFor =
      (isSettled || (isMatched && !found.isGuessed)) && !isKept && lost.length === 0;
    const isProse = readsAsSentence(text) || (isPiece && wordsIn(text).length > 1);
    if (isAccountedFor || !isProse) return undefined;
    if (isMatched || this.#searches.finds(text)) return { reason: REASONS.compared };
    if (isData) return { reason: REASONS.data };
    if (isKept) return { reason: REASONS.kept };
    if (isReplacement(path)) return { reason: REASONS.replacement };
    return isPiece ? { reason: REASONS.pieces } : { reason: REASONS.unclear, isUnclear: true };
  }

  #isPiece(path: Path, { kind, isJoined }: Findings): boolean {
    const list = listOfPieces(path);
    if (!list) return isBuiltInSteps(path);
    return isCall(list) ? this.#outputs.mayJoinArguments(list) : !!isJoined || !kind;
  }

  #follow(start: Path, text: string): Findings {
    const found: Findings = { lost: [] };
    const outputs = this.#outputs;
    const compare = (other: Path | undefined, isWhole: boolean, guesses: number): void => {
      const origin = other && this.#base.originOf(other);
      const written = origin?.kind === "own" && origin.path.isLiteral() ? origin.path : undefined;
      // A guess leads to many places, so there it takes a text that is written out.
      if (written || guesses === 0)
        found.isMatched ||= dependsOnWords(written ?? other, text, isWhole);
    };
    const flow = new Flow(this.#base, outputs, {
      reach(path, layers, guesses) {
        found.isGuessed ||= guesses > 0;
        if (layers.length > 0) return;
        // The words around a string's value are out of sight.
        const isValue = path.isCallExpression() && outputs.isString(child(path, "callee"));
        found.isInsideSentence ||= isInsideSentence(path) || (isValue && !isPainting(path));
      },
      sink(sink, call, guesses) {
        found.isSettled ||= guesses === 0 && (sink === "data" || sink === "debug");
        // In a large program, two guesses in a row lead everywhere, and one leads to some key.
        if (sink === "data") found.isData ||= guesses < (isCall(call) ? 2 : 1);
        else if (sink === "kept") found.isKept ||= guesses < 2;
        else if (sink !== "debug") {
          found.kind ??= sink;
          found.isDirect ||=
            start.isDescendant(call) && start.getFunctionParent() === call.getFunctionParent();
        }
      },
      join: (separator) => void (found.isJoined ||= /^ *$/.test(separator ?? ",")),
      compare,
      lose: (layers) => void found.lost.push(layers),
    });
    flow.from(start);
    if (found.kind || found.isData || wordsIn(text).length < 2) return found;

    // An object that goes through an emitter or a library comes back with the same property names.
    const byName = new Flow(this.#base, outputs, {
      sink(sink) {
        if (sink !== "data" && sink !== "debug" && sink !== "kept") found.kind ??= sink;
      },
      compare,
    });
    for (const layers of found.lost) {
      const at = layers.findLastIndex((layer) => layer !== ITEM && layer !== RESULT);
      if (PROSE_KEY.test(keysOf(layers).at(-1) ?? "")) byName.fromProperty(layers.slice(at));
    }
    return found;
  }
}

const isPainting = (call: Path): boolean =>
  /^(paint|styled)/.test(lastName(child(call, "callee").node) ?? "");

/** One word that takes a detour is as often a key, unless it is written as a heading is. */
function isLabel(path: Path, text: string, found: Findings): boolean {
  const { kind, isDirect, isData, isKept, isMatched, lost } = found;
  if (isData || isKept || isMatched) return false;
  // An unknown logger may take a level or a channel before its message.
  if (kind === "log" && /^\p{Ll}+$/u.test(text) && path.key === 0) return false;
  if (isDirect) return true;
  if (/^\w+$/.test(text) && (lost.length > 0 || isStoredAsData(path, kind!))) return false;
  return /^\W*\p{Lu}\p{Ll}|[:.!?…]\s*$|\ufffc \p{L}|\p{L}:? \ufffc/u.test(text);
}

/** Whether a word is kept under a name that says nothing of prose, as in `{ author: "Ada" }`. */
function isStoredAsData({ parent }: Path, kind: OutputKind): boolean {
  const name = parent.type === "VariableDeclarator" ? lastName(parent.id) : keyOf(parent);
  return name !== undefined && !PROSE_KEY.test(name) && kind !== "prompt" && kind !== "help";
}

function isReplacement({ parentPath, key }: Path): boolean {
  return (
    key === 1 &&
    isCall(parentPath!) &&
    /^replace(All)?$/.test(lastName(child(parentPath!, "callee").node) ?? "")
  );
}
