import { EmbeddedActionsParser, type IToken } from "chevrotain";
import type { TextBuilder } from "./builder.js";
import * as tokens from "./tokens.js";

type MarkName =
  | "literal"
  | "insertion"
  | "directive"
  | "reset"
  | "fill"
  | "emphasis"
  | "openTag"
  | "closeTag"
  | "bracket";

/** Parses one string's text into a flat list of marks. The builder makes the nodes. */
export class TextParser extends EmbeddedActionsParser {
  builder!: TextBuilder;

  constructor(skipValidations: boolean = true) {
    super(tokens.TEXT_TOKENS, { maxLookahead: 1, skipValidations });
    this.performSelfAnalysis();
  }

  private readonly marks = [
    { ALT: (): void => this.build("literal", this.CONSUME(tokens.Literal)) },
    { ALT: (): void => this.build("insertion", this.CONSUME(tokens.AnyInsertion)) },
    { ALT: (): void => this.build("directive", this.CONSUME(tokens.Directive)) },
    { ALT: (): void => this.build("reset", this.CONSUME(tokens.Reset)) },
    { ALT: (): void => this.build("fill", this.CONSUME(tokens.Fill)) },
    { ALT: (): void => this.build("emphasis", this.CONSUME(tokens.Emphasis)) },
    { ALT: (): void => this.build("openTag", this.CONSUME(tokens.TagOpen)) },
    { ALT: (): void => this.build("closeTag", this.CONSUME(tokens.TagClose)) },
    { ALT: (): void => this.build("bracket", this.CONSUME(tokens.Bracket)) },
    { ALT: (): void => this.SUBRULE(this.suffix) },
  ];

  /** text = (literal | insertion | directive | reset | fill | emphasis | tag | bracket | suffix)* */
  readonly text = this.RULE("text", (): void => {
    this.MANY(() => this.OR(this.marks));
  });

  private readonly argumentPart = [
    { ALT: (): IToken => this.CONSUME(tokens.AnyInsertion) },
    { ALT: (): IToken => this.CONSUME(tokens.NoInsertion) },
  ];

  /**
   * suffix = ("](" | "}(") (insertion | any)* ")"
   * Only a bracket that closes a span takes an argument; `argv[0](x)` goes on as text.
   */
  private readonly suffix = this.RULE("suffix", (): void => {
    const suffix = this.CONSUME(tokens.Suffix);
    const end = this.ACTION(() => this.builder.argumentEnd(suffix));
    const argument: IToken[] = [];
    this.MANY({
      GATE: () => this.LA(1).startOffset < end,
      DEF: () => argument.push(this.OR(this.argumentPart)),
    });
    this.OPTION({
      GATE: () => this.LA(1).startOffset === end,
      DEF: () => this.CONSUME(tokens.ParenClose),
    });
    this.ACTION(() => this.builder.closeSpan(suffix, argument, end));
  });

  private build(mark: MarkName, token: IToken): void {
    if (!this.RECORDING_PHASE) this.builder[mark](token);
  }
}
