import { tokenMatcher, type IToken } from "chevrotain";
import { LIMITS } from "../../diagnostics/limits.js";
import type { Reporter } from "../../diagnostics/reporter.js";
import { units, widthOf } from "../../runtime/layout.js";
import type { Inline, Insertion, Markup, Reference, Span, Text } from "../ast.js";
import { isWordCharacter, matchParentheses } from "../characters.js";
import { readBackslashes } from "../escapes.js";
import { spanOf, wordsIn } from "../lexing.js";
import { colorMarkup, type Argument } from "./color-argument.js";
import type { EmphasisRun } from "./emphasis.js";
import { readInsertion } from "./insertion.js";
import { linkLikeness } from "./link-target.js";
import { AnyInsertion, Backslashes, KeyedInsertion, UnclosedInsertion } from "./tokens.js";

const LONGEST_LOOK = 500;

/** A bracket that is text until something closes it as a span. */
interface Opener {
  readonly index: number;
  readonly mayOpenSpan: boolean;
}

/** Makes the nodes of one text, and pairs its brackets and tags. Emphasis is paired afterwards. */
export class TextBuilder {
  readonly nodes: (Inline | EmphasisRun)[] = [];
  /** Where a backslash escape took effect that a drawing could hold by chance. */
  readonly escapes: number[] = [];
  readonly #text: string;
  readonly #base: number;
  readonly #reporter: Reporter;
  readonly #squares: Opener[] = [];
  readonly #braces: Opener[] = [];
  readonly #tags: number[] = [];
  #parentheses: Map<number, number> | undefined;
  #nextSpace = -1;
  #nextPosition = 0;
  #insertions = 0;
  #malformedTag: number | undefined;

  constructor(text: string, base: number, reporter: Reporter) {
    this.#text = text;
    this.#base = base;
    this.#reporter = reporter;
  }

  literal(token: IToken): void {
    this.nodes.push(this.#textOf(token));
  }

  insertion(token: IToken): void {
    this.nodes.push(this.#insertionOf(token));
  }

  directive(token: IToken): void {
    const span = spanOf(token, this.#base);
    const code = token.image.slice(2);
    if (/^[rgybmcw0][dnb][fb]$/.test(code)) this.nodes.push({ kind: "directive", code, ...span });
    else this.#reporter.report("directive-invalid", span, { directive: token.image });
  }

  reset(token: IToken): void {
    this.nodes.push({ kind: "reset", ...spanOf(token, this.#base) });
  }

  fill(token: IToken): void {
    const span = spanOf(token, this.#base);
    if (this.#isPastLimit(span)) return;
    if (token.image === "§{}") return void this.nodes.push({ kind: "empty", ...span });
    if (token.image === "§{rule}")
      return void this.nodes.push({ kind: "fill", character: "─", isRule: true, ...span });
    const character = token.image.slice(2, -1);
    const isValid = units(character).length === 1 && widthOf(character) > 0;
    if (isValid) this.nodes.push({ kind: "fill", character, ...span });
    else this.#reporter.report("fill-invalid", span, {});
  }

  emphasis(token: IToken): void {
    const start = this.#base + token.startOffset;
    this.nodes.push({ kind: "run", text: token.image, start, end: start + token.image.length });
  }

  openTag(token: IToken): void {
    const { start, end } = spanOf(token, this.#base);
    const styles = wordsIn(token.image.slice(2, -1), start + 2, /[^+ ](?:[^+]*[^+ ])?/g);
    this.#tags.push(start);
    this.nodes.push({ kind: "open", id: start, markup: { kind: "tag", styles }, start, end });
  }

  closeTag(token: IToken): void {
    const id = this.#tags.pop();
    if (id !== undefined) {
      const { start, end } = spanOf(token, this.#base);
      this.nodes.push({ kind: "close", id, start, end });
      return;
    }
    this.literal(token);
    if (this.#malformedTag === undefined) return;
    this.#reporter.report(
      "style-malformed",
      { start: this.#malformedTag, end: this.#malformedTag + 2 },
      {},
    );
    this.#malformedTag = undefined;
  }

  bracket(token: IToken): void {
    const index = this.nodes.length;
    if (token.image === "[") {
      const previous = this.nodes.at(-1);
      const last = previous?.kind === "text" ? previous.text.slice(-1) : " ";
      this.#squares.push({ index, mayOpenSpan: last !== "]" && !isWordCharacter(last) });
      const following = this.#text.slice(token.startOffset + 1, token.startOffset + 3);
      if (/^~[A-Za-z#]/.test(following)) this.#malformedTag = this.#base + token.startOffset;
    } else if (token.image === "]") {
      if (this.#opensLook(this.#squares.pop(), token)) return;
    } else if (token.image === "}") this.#warnOfTemplateLiteral(this.#braces.pop(), token);
    else this.#braces.push({ index, mayOpenSpan: token.image === "${" });
    this.literal(token);
  }

  /** The offset of the `)` that ends this suffix's argument, or -1 if the suffix closes no span. */
  argumentEnd(suffix: IToken): number {
    const isLink = suffix.image === "](";
    const opener = (isLink ? this.#squares : this.#braces).at(-1);
    if (!opener?.mayOpenSpan) return -1;
    const start = suffix.startOffset + 2;
    const end = (this.#parentheses ??= matchParentheses(this.#text)).get(start - 1) ?? -1;
    if (!isLink) {
      if (end < 0) this.#reporter.report("color-unclosed", spanOf(suffix, this.#base), {});
      return end;
    }
    if (this.#nextSpace < start) {
      const space = /\s|$/g;
      space.lastIndex = start;
      this.#nextSpace = space.exec(this.#text)!.index;
    }
    const hasLabel = opener.index < this.nodes.length - 1;
    if (!hasLabel || end <= start || end >= this.#nextSpace) return -1;
    const labelStart = this.nodes[opener.index]!.end - this.#base;
    const likeness = linkLikeness(
      this.#text.slice(labelStart, Math.min(suffix.startOffset, labelStart + LONGEST_LOOK)),
      this.#text.slice(start, Math.min(end, start + LONGEST_LOOK)),
    );
    const target = { start: this.#base + start, end: this.#base + end };
    if (likeness === "unsure") this.#reporter.report("link-unsure", target, {});
    return likeness === "no" ? -1 : end;
  }

  closeSpan(suffix: IToken, tokens: readonly IToken[], end: number): void {
    const isLink = suffix.image === "](";
    const opener = (isLink ? this.#squares : this.#braces).pop();
    if (!opener || end < 0) return this.literal(suffix);

    const argument = this.#argumentOf(tokens);
    const span = { start: this.#base + suffix.startOffset, end: this.#base + end + 1 };
    const markup: Markup = isLink
      ? { kind: "link", target: argument }
      : colorMarkup(argument, span.start + 2);
    const { start, end: openEnd } = this.nodes[opener.index]!;
    this.nodes[opener.index] = { kind: "open", id: start, markup, start, end: openEnd };
    this.nodes.push({ kind: "close", id: start, ...span });
    // A link holds no other link.
    if (isLink) this.#squares.length = 0;
  }

  /** Closes the tags whose `[/]` was left out. */
  finish(): void {
    const end = this.#base + this.#text.length;
    for (const id of this.#tags.reverse()) this.nodes.push({ kind: "close", id, start: end, end });
  }

  #textOf(token: IToken): Text {
    const start = this.#base + token.startOffset;
    let text = token.image;
    if (token.tokenType === Backslashes) {
      const run = readBackslashes(this.#text, token.startOffset);
      // Only an escaped `*`, `_` or backslash can be part of a drawing by chance.
      if (run.changed && /[*_\\]$/.test(run.text)) this.escapes.push(start);
      text = run.text;
    }
    return { kind: "text", text, start, end: start + token.image.length };
  }

  #insertionOf(token: IToken): Insertion | Reference | Text {
    const span = spanOf(token, this.#base);
    if (this.#isPastLimit(span)) return this.#textOf(token);
    if (token.tokenType === UnclosedInsertion)
      this.#reporter.report("insertion-unclosed", span, {});
    else if (token.tokenType === KeyedInsertion) {
      return readInsertion(token.image, span, this.#reporter) ?? this.#textOf(token);
    } else {
      const key = this.#nextPosition++;
      return {
        kind: "insertion",
        key,
        format: undefined,
        column: undefined,
        start: span.start,
        end: span.end,
      };
    }
    return this.#textOf(token);
  }

  #isPastLimit(span: Span): boolean {
    if (this.#insertions++ === LIMITS.insertions) {
      this.#reporter.exceeded(span, LIMITS.insertions, "insertions and fills in a string");
    }
    return this.#insertions > LIMITS.insertions;
  }

  #argumentOf(tokens: readonly IToken[]): Argument {
    const parts: Argument = [];
    for (const token of tokens) {
      const part = tokenMatcher(token, AnyInsertion)
        ? this.#insertionOf(token)
        : this.#textOf(token);
      const last = parts.at(-1);
      if (
        part.kind === "reference" ||
        (part.kind === "insertion" && (part.format === "lines" || part.otherwise))
      ) {
        this.#reporter.report("reference-misplaced", part, {});
        continue;
      }
      if (part.kind === "text" && last?.kind === "text") {
        parts[parts.length - 1] = { ...last, text: last.text + part.text, end: part.end };
      } else parts.push(part);
    }
    return parts;
  }

  /** `[~$${style}]` is a tag only where a `[/]` is left for it, since `[~$${minutes}]` is text. */
  #opensLook(opener: Opener | undefined, closer: IToken): boolean {
    const [bracket, tilde, name, more] = opener
      ? this.nodes.slice(opener.index, opener.index + 4)
      : [];
    const isTilde = tilde?.kind === "text" && tilde.text === "~";
    if (!isTilde || more || name?.kind !== "insertion" || name.format || name.column) return false;
    const span = { start: bracket!.start, end: spanOf(closer, this.#base).end };
    let spare = -this.#tags.length;
    let isClosed = false;
    for (const [mark] of this.#text.slice(closer.startOffset).matchAll(/\[\/\]|\[~[\w#]/g))
      if ((isClosed = (spare += mark === "[/]" ? 1 : -1) > 0)) break;
    if (!isClosed) {
      if (/style|look|role|tone|colou?r/i.test(String(name.key)))
        this.#reporter.report("look-unclosed", span, {});
      return false;
    }
    this.nodes.splice(opener!.index, 3, {
      kind: "open",
      id: span.start,
      markup: { kind: "look", name },
      ...span,
    });
    this.#tags.push(span.start);
    return true;
  }

  #warnOfTemplateLiteral(opener: Opener | undefined, closer: IToken): void {
    if (!opener?.mayOpenSpan) return;
    const { start, end } = this.nodes[opener.index]!;
    const length = this.#base + closer.startOffset - end;
    const name =
      length > LIMITS.nameLength ? "" : this.#text.slice(end - this.#base, closer.startOffset);
    // A capital or a digit starts a variable of the shell, or of another program's templates.
    if (!/^[\p{Ll}\p{Lo}][\p{L}\d_.-]*$/u.test(name)) return;
    this.#reporter.report("insertion-javascript", { start, end: end + length + 1 }, { name });
  }
}
