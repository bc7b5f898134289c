// Goes through one file, and decides what becomes of each text in it.
import type { TemplateElement } from "@babel/types";
import type { CodeBase } from "../../code/code-base.js";
import { child, children, isCall } from "../../code/paths.js";
import type { Binding, CodeFile, Path } from "../../code/source-files.js";
import { NoEqual } from "../../markup.js";
import { libraryNamed } from "../libraries/index.js";
import type { OutputKind } from "../libraries/library.js";
import { hasNodeTypes, needsUtilFormat } from "../read/conversions.js";
import { everyPart, isStyled, textOf, type Message, type Part, type Value } from "../read/model.js";
import { Reader } from "../read/reader.js";
import {
  argumentsAt,
  hasDirectives,
  isJsxWords,
  jsxMessages,
  messageAt,
  piecesAt,
} from "../read/sites.js";
import { conversionOf, stylerFrom, stylingOf } from "../read/stylers.js";
import type { Types } from "../read/types.js";
import { wordingOf, type Wording } from "../read/wording.js";
import { ordersIn, type Order } from "./comments.js";
import type { Contents } from "./contents.js";
import { leftAt, type Left } from "./left.js";
import type { Outputs } from "./outputs.js";
import { readsAsSentence, standsAlone, VALUE } from "./prose.js";
import { REASONS } from "./reasons.js";
import type { Judge, Verdict } from "./verdict.js";

/** What is known of the whole program. */
export interface Analysis {
  readonly base: CodeBase;
  readonly outputs: Outputs;
  readonly judge: Judge;
  readonly contents: Contents;
  readonly types: Types;
  /** Whether text without a style moves too. */
  readonly movesAll: boolean;
  /** Whether prose moves whose use could not be followed. */
  readonly movesUnclear: boolean;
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
  paintings: Painting[] = [];
  left: Left[] = [];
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
    const stays = (own: Path): boolean => !gone.some((path) => own.isDescendant(path));
    this.moves = this.moves.filter(({ message }) => stays(message.path));
    this.left = this.left.filter(({ path }) => !path || stays(path));
  }

  /** The colour libraries whose calls it replaces. */
  get colorLibraries(): string[] {
    const { base } = this.#analysis;
    const origins = Object.values(this.file.program.scope.bindings).map((own) =>
      base.originIn(own),
    );
    const names = origins.flatMap((origin) => stylerFrom(origin)?.library ?? []);
    return names.filter((name) => name !== "util" || this.file.text.includes("styleText"));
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
    const { base, outputs, types, movesAll } = this.#analysis;
    const message = messageAt(path, this.#reader);
    if (message) return this.#settle(message, this.#verdictOn(message));
    if (path.isJSXElement() || path.isJSXFragment()) return this.#element(path);
    if (path.isTaggedTemplateExpression()) this.#tagged(path);
    const start = outputs.formatsFrom(path);
    const joined =
      start === undefined
        ? piecesAt(path, this.#reader, base)
        : argumentsAt(path, start, this.#reader, types, movesAll);
    const verdict = joined && this.#verdictOn(joined);
    if (!verdict || !this.#isWanted(joined)) return this.#descend(path);
    this.#settle(joined, verdict);
    for (const argument of isCall(path) ? children(path, "arguments") : [])
      if (argument.node.start! >= joined.end || argument.node.end! <= joined.start)
        this.#visit(argument);
  }

  #tagged(template: Path): void {
    const { base, judge, outputs, movesAll } = this.#analysis;
    const [tag, quasi] = [child(template, "tag"), child(template, "quasi")];
    const origin = base.originOf(tag);
    const library = origin?.kind === "library" ? libraryNamed(origin.name) : undefined;
    if (!movesAll || library?.sink === "data" || outputs.namedSink(tag) === "debug") return;
    const text = children(quasi, "quasis")
      .map(({ node }) => (node as TemplateElement).value.cooked ?? "")
      .join(VALUE);
    if (readsAsSentence(text) && judge.verdictOn(template, text))
      this.#leave(template, text, REASONS.tagged);
  }

  #element(element: Path): void {
    const { judge, outputs, types } = this.#analysis;
    const messages = jsxMessages(element, this.#reader, types);
    const isAllText = children(element, "children").every(
      (own) => isJsxWords(own, types) || /^\{\s*\/[*/]/.test(`${own}`),
    );
    for (const message of messages) {
      const text = textOf(message.parts);
      const isAlone = messages.length === 1;
      const isWhole = isAlone && (isAllText || (standsAlone(text) && /[:.!?]\s*$/.test(text)));
      const whole: Verdict = outputs.drawsWithInk
        ? { kind: "screen" }
        : { reason: REASONS.unclear, isUnclear: true };
      const isProse = !judge.isData(text) && this.#orderAt(message.path) !== "ignore";
      const verdict = isWhole ? whole : { reason: REASONS.elements };
      this.#settle(message, isProse ? this.#decided(message, verdict) : undefined);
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

  #verdictOn(message: Message): Verdict {
    const { path, parts, isJoined } = message;
    const { judge, movesAll } = this.#analysis;
    const [order, text] = [this.#orderAt(path), textOf(parts)];
    if (order === "ignore") return undefined;
    const verdict = judge.verdictOn(path, text, isJoined);
    if (order === "extract" || (isStyled(parts) && !movesAll && /\p{L}/u.test(text)))
      return verdict && "kind" in verdict ? verdict : { kind: "message" };
    const isHelp = !!verdict && "kind" in verdict && verdict.kind === "help";
    if (verdict && !isJoined && !isHelp && hasDirectives(parts))
      return { reason: REASONS.directives };
    // Nobody colours what no user sees.
    const isUnclear = verdict
      ? "reason" in verdict && verdict.reason === REASONS.unclear
      : !judge.isData(text) && standsAlone(text);
    return isStyled(parts) && isUnclear ? { kind: "message" } : this.#decided(message, verdict);
  }

  #decided({ isJsx }: Message, verdict: Verdict): Verdict {
    const moves = this.#analysis.movesUnclear && !!verdict && "isUnclear" in verdict;
    if (!moves) return verdict;
    return {
      kind: verdict.reason === REASONS.fragment ? "fragment" : isJsx ? "screen" : "message",
    };
  }

  #settle(message: Message, verdict: Verdict): void {
    const { parts, path } = message;
    const moves = !!verdict && "kind" in verdict;
    if (moves && !this.#isWanted(message)) this.remaining++;
    else if (moves) return this.#move(message, verdict.kind);
    else if (verdict && this.#analysis.movesAll)
      this.#leave(path, textOf(parts), verdict.reason, verdict.isUnclear);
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
      const wording = wordingOf(message.parts, this.#analysis.contents, this.#styles.spell);
      this.#requireNoComment(message, everyPart(message.parts));
      const needsFormat = wording.values.some((value) =>
        needsUtilFormat(value, this.#analysis.types),
      );
      if (needsFormat && !hasNodeTypes(this.file)) throw new NoEqual(REASONS.untyped);
      this.moves.push({ message, wording, kind, inlined });
    } catch (error) {
      if (!(error instanceof NoEqual)) throw error;
      const { message: why } = error;
      this.#leave(
        message.path,
        textOf(message.parts),
        why.endsWith(".") ? why : `These cannot be written as a string: ${why}.`,
      );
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
    const { styles, text } = styling;
    if (path.isTaggedTemplateExpression() || !styles.every(this.#styles.has))
      return this.#move(messageAt(path, this.#reader)!, undefined);
    if (this.#analysis.contents.mayHoldControls(text))
      this.#leave(path, undefined, REASONS.controls);
    else if (this.#hasComment(path.node.start!, path.node.end!, [text]))
      this.#leave(path, undefined, REASONS.comment);
    else
      this.paintings.push({
        call: path,
        styles,
        value: {
          kind: "value",
          path: text,
          conversion: conversionOf(styling, this.#analysis.base),
        },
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
    if (this.#hasComment(start, end, kept)) throw new NoEqual(REASONS.comment);
  }

  #leave(path: Path, text: string | undefined, reason: string, isUnclear: boolean = false): void {
    if (this.#orderAt(path) !== "ignore")
      this.left.push({ ...leftAt(this.file, path, text, reason), isUnclear });
  }
}
