// Goes through one file, and decides what becomes of each text in it.
import type { CodeBase } from "../../code/code-base.js";
import { child, children, isCall } from "../../code/paths.js";
import {
  placeOf,
  type Binding,
  type CodeFile,
  type Leftover,
  type Path,
} from "../../code/source-files.js";
import { NoEqual } from "../../markup.js";
import { everyPart, isStyled, textOf, type Message, type Part, type Value } from "../read/model.js";
import { Reader } from "../read/reader.js";
import {
  argumentsAt,
  formatsArguments,
  hasDirective,
  jsxMessages,
  messageAt,
} from "../read/sites.js";
import { stylingOf } from "../read/stylers.js";
import type { Types } from "../read/types.js";
import { wordingOf, type Wording } from "../read/wording.js";
import { ordersIn, type Order } from "./comments.js";
import type { Escapes } from "./escapes.js";
import type { OutputKind, Outputs } from "./outputs.js";
import { standsAlone } from "./prose.js";
import type { Judge, Verdict } from "./verdict.js";

/** What is known of the whole program. */
export interface Analysis {
  readonly base: CodeBase;
  readonly outputs: Outputs;
  readonly judge: Judge;
  readonly escapes: Escapes;
  readonly types: Types;
  /** Whether text without a style moves too. */
  readonly movesAll: boolean;
}

/** How a package names styles. */
export interface StyleNames {
  /** A style's spelling, in numbers if the project has redefined its name. */
  spell(style: string): string;
  /** Whether `paint` knows it by this name. */
  has(style: string): boolean;
}

export interface Move {
  readonly message: Message;
  readonly wording: Wording;
  readonly kind: OutputKind | undefined;
  readonly inlined: readonly Binding[];
}

/** A styled call with no words. */
export interface Painting {
  readonly call: Path;
  readonly styles: readonly string[];
  readonly value: Value;
}

export class Survey {
  moves: Move[] = [];
  readonly paintings: Painting[] = [];
  readonly leftovers: Leftover[] = [];
  /** The sentences that only `--all` moves. */
  remaining: number = 0;
  readonly file: CodeFile;
  readonly #analysis: Analysis;
  readonly #styles: StyleNames;
  readonly #reader: Reader;
  readonly #orderAt: (path: Path) => Order | undefined;

  constructor(file: CodeFile, analysis: Analysis, styles: StyleNames) {
    this.file = file;
    this.#analysis = analysis;
    this.#styles = styles;
    this.#reader = new Reader(analysis.base, analysis.types);
    this.#orderAt = ordersIn(file);
    this.#descend(file.program);
    // A constant that a message took in is gone, and its text with it.
    const gone = this.moves.flatMap(({ inlined }) => inlined.map(({ path }) => path));
    this.moves = this.moves.filter(
      ({ message }) => !gone.some((path) => message.path.isDescendant(path)),
    );
  }

  #descend(path: Path): void {
    path.traverse({
      Expression: (inner) => {
        this.#visit(inner);
        inner.skip();
      },
    });
  }

  #visit(path: Path): void {
    const { outputs, types } = this.#analysis;
    const message = messageAt(path, this.#reader);
    if (message) return this.#settle(message, this.#verdictOn(message));
    if (path.isJSXElement() || path.isJSXFragment()) return this.#element(path);
    const joinsAll = formatsArguments(path);
    const joined =
      isCall(path) &&
      (joinsAll || outputs.logs(child(path, "callee"))) &&
      argumentsAt(path, this.#reader, types, joinsAll && this.#analysis.movesAll);
    if (!joined) return this.#descend(path);
    const verdict = this.#verdictOn(joined, true);
    if (!verdict || !("kind" in verdict) || !this.#isWanted(joined)) return this.#descend(path);
    this.#settle(joined, verdict);
    for (const argument of children(path, "arguments"))
      if (argument.node.start! >= joined.end) this.#visit(argument);
  }

  #element(element: Path): void {
    const messages = this.#analysis.outputs.drawsWithInk ? jsxMessages(element, this.#reader) : [];
    const hasElements = children(element, "children").some((own) => own.isJSXElement());
    for (const message of messages) {
      const text = textOf(message.parts);
      const isWhole =
        !hasElements || (messages.length === 1 && standsAlone(text) && /[:.!?]\s*$/.test(text));
      const isProse =
        !this.#analysis.judge.isData(text) && this.#orderAt(message.path) !== "ignore";
      this.#settle(
        message,
        !isProse
          ? undefined
          : isWhole
            ? { kind: "screen" }
            : { reason: "it is part of a sentence that runs across elements" },
      );
    }
    const isRead = ({ node }: Path): boolean =>
      messages.some(({ start, end }) => start <= node.start! && node.end! <= end);
    if (element.isJSXElement()) this.#descend(child(element, "openingElement"));
    for (const own of children(element, "children").filter((other) => !isRead(other))) {
      if (own.isExpression()) this.#visit(own);
      else this.#descend(own);
    }
  }

  #isWanted({ parts, path }: Message): boolean {
    return this.#analysis.movesAll || isStyled(parts) || this.#orderAt(path) === "extract";
  }

  #verdictOn({ path, parts }: Message, isJoined: boolean = false): Verdict {
    const { judge, movesAll } = this.#analysis;
    const [order, text] = [this.#orderAt(path), textOf(parts)];
    if (order === "ignore") return undefined;
    const verdict = judge.verdictOn(path, text);
    if (order === "extract" || (isStyled(parts) && !movesAll && /\p{L}/u.test(text)))
      return verdict && "kind" in verdict ? verdict : { kind: "message" };
    const call = path.parentPath!;
    if (
      verdict &&
      !isJoined &&
      !("kind" in verdict && verdict.kind === "help") &&
      path.key === 0 &&
      hasDirective(parts) &&
      isCall(call) &&
      children(call, "arguments").length > 1
    )
      return { reason: "its % directives are filled in by the call that it goes to" };
    // Nobody colours what no user sees.
    const isUnclear = verdict ? "isUnclear" in verdict : !judge.isData(text) && standsAlone(text);
    return isStyled(parts) && isUnclear ? { kind: "message" } : verdict;
  }

  #settle(message: Message, verdict: Verdict): void {
    const { parts, path } = message;
    const moves = !!verdict && "kind" in verdict;
    if (moves && !this.#isWanted(message)) this.remaining++;
    else if (moves) return this.#move(message, verdict.kind);
    else if (verdict && this.#analysis.movesAll) this.#leave(path, verdict.reason);
    else if (!verdict && isStyled(parts) && this.#orderAt(path) !== "ignore")
      return this.#paintWithin(path);
    this.#visitValues(parts, message);
  }

  #visitValues(parts: readonly Part[], { start, end }: Message): void {
    const paths = everyPart(parts).flatMap((part) =>
      typeof part === "object" && "path" in part ? part.path : [],
    );
    for (const path of new Set(paths))
      if (
        start <= path.node.start! &&
        path.node.end! <= end &&
        path.node.end! - path.node.start! < end - start
      )
        this.#visit(path);
  }

  #move(message: Message, kind: OutputKind | undefined): void {
    const { inlined } = this.#reader;
    try {
      const wording = wordingOf(message.parts, this.#analysis.escapes, this.#styles.spell);
      this.#requireNoComment(message, everyPart(message.parts));
      this.moves.push({ message, wording, kind, inlined });
    } catch (error) {
      if (!(error instanceof NoEqual)) throw error;
      this.#leave(message.path, error.message);
    }
    this.#visitValues(message.parts, message);
  }

  /** Gives each styled call of a text that stays to `paint`, or to a string of its own if `paint` lacks its style. */
  #paintWithin(path: Path): void {
    const styling = stylingOf(path, this.#analysis.base);
    const inner = path.isTemplateLiteral()
      ? children(path, "expressions")
      : path.isBinaryExpression()
        ? [child(path, "left"), child(path, "right")]
        : undefined;
    if (inner)
      return inner.forEach((own) =>
        this.#reader.isText(own) ? this.#paintWithin(own) : this.#visit(own),
      );
    if (!styling) return this.#descend(path);
    const { styles, text, library } = styling;
    if (path.isTaggedTemplateExpression() || !styles.every(this.#styles.has))
      return this.#move(messageAt(path, this.#reader)!, undefined);
    if (this.#analysis.escapes.mayHoldControls(text))
      this.#leave(path, "it holds a control character, such as \\r or an escape");
    else if (this.#hasComment(path.node.start!, path.node.end!, [text]))
      this.#leave(path, "a comment inside it would be lost");
    else
      this.paintings.push({
        call: path,
        styles,
        value: { kind: "value", path: text, dropsNull: library === "ansis" },
      });
    if (this.#reader.isText(text)) this.#paintWithin(text);
    else this.#visit(text);
  }

  #hasComment(start: number, end: number, kept: readonly Path[]): boolean {
    const isLost = (offset: number): boolean =>
      start <= offset &&
      offset < end &&
      !kept.some(({ node }) => node.start! <= offset && offset < node.end!);
    return this.file.comments.some((comment) => isLost(comment.start!));
  }

  #requireNoComment({ start, end }: Message, parts: readonly Part[]): void {
    const kept = parts.flatMap((part) =>
      typeof part === "object" && "path" in part ? part.path : [],
    );
    if (this.#hasComment(start, end, kept)) throw new NoEqual("a comment inside it would be lost");
  }

  #leave({ node }: Path, reason: string): void {
    this.leftovers.push({ place: placeOf(this.file.absolute, node), reason });
  }
}
