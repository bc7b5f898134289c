import { EmbeddedActionsParser, type IToken } from "chevrotain";
import { Content, NameLine, NoteLine, OUTLINE_TOKENS, Separator, VariantMark } from "./tokens.js";

/** The tokens of one text: what follows a name line or a variant mark, or an unnamed string. */
export interface Section {
  readonly opener: IToken | undefined;
  readonly tokens: readonly IToken[];
}

/** What lies between two `$§`: the text before any name, then the named strings. */
export interface Segment {
  readonly lead: Section;
  readonly named: readonly (readonly Section[])[];
  readonly separator: IToken | undefined;
}

/**
 * Splits a file into strings. Every token sequence fits this grammar, and each string's text is
 * parsed on its own, so a fault never reaches past the next name line or `$§`.
 */
export class OutlineParser extends EmbeddedActionsParser {
  constructor(skipValidations: boolean = true) {
    super(OUTLINE_TOKENS, { maxLookahead: 1, skipValidations });
    this.performSelfAnalysis();
  }

  /** file = segment ("$§" segment)* */
  readonly file = this.RULE("file", (): Segment[] => {
    const segments = [this.SUBRULE(this.segment, { ARGS: [undefined] })];
    this.MANY(() => {
      const separator = this.CONSUME(Separator);
      segments.push(this.SUBRULE2(this.segment, { ARGS: [separator] }));
    });
    return segments;
  });

  /** segment = section named* */
  private readonly segment = this.RULE("segment", (separator: IToken | undefined): Segment => {
    const lead = { opener: undefined, tokens: this.SUBRULE(this.section) };
    const named: Section[][] = [];
    this.MANY(() => named.push(this.SUBRULE(this.named)));
    return { lead, named, separator };
  });

  /** named = NameLine section (VariantMark section)* */
  private readonly named = this.RULE("named", (): Section[] => {
    const sections = [{ opener: this.CONSUME(NameLine), tokens: this.SUBRULE(this.section) }];
    this.MANY(() =>
      sections.push({ opener: this.CONSUME(VariantMark), tokens: this.SUBRULE2(this.section) }),
    );
    return sections;
  });

  private readonly noteOrContent = [
    { ALT: (): IToken => this.CONSUME(Content) },
    { ALT: (): IToken => this.CONSUME(NoteLine) },
  ];

  /** section = (Content | NoteLine)* */
  private readonly section = this.RULE("section", (): IToken[] => {
    const tokens: IToken[] = [];
    this.MANY(() => tokens.push(this.OR(this.noteOrContent)));
    return tokens;
  });
}
