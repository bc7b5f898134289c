// Follows the styles and links that are in force along a text.

export const ESCAPE: RegExp = /\x1b\[[\d;:]*m|\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)/g;
const NO_LINK = "\x1b]8;;\x1b\\";

/** The codes that are on, each under the code that turns it off. */
type Codes = Readonly<Record<number, string>>;

interface Style {
  readonly codes: Codes;
  readonly open: string;
  readonly close: string;
  readonly next: Map<string, Style>;
}

const escapeOf = (codes: readonly string[]): string =>
  codes.length ? `\x1b[${codes.join(";")}m` : "";

function offCodeOf(code: number): number {
  if (code < 10) return code < 3 ? 22 : code === 6 ? 25 : code + 20;
  if (code === 21) return 24;
  if (code < 30) return code > 21 ? code : 0;
  if (code < 50) return code < 40 ? 39 : 49;
  if (code >= 90) return code < 100 ? 39 : 49;
  return code === 53 || code === 55 ? 55 : code === 58 || code === 59 ? 59 : 0;
}

function applied(before: Codes, escape: string): Codes {
  let codes: Record<number, string> = { ...before };
  for (const written of escape.match(/[345]8;(?:5|2;\d*;\d*);\d*|[\d:]+|(?<=[[;])(?=[;m])/g) ??
    []) {
    const code = parseInt(written) || 0;
    const off = offCodeOf(code);
    const old = codes[off];
    if (!code) codes = {};
    else if (code === off) delete codes[off];
    // Bold and dim add up, and so do the codes that only a reset ends.
    else if (!old || (off !== 22 && off !== 0)) codes[off] = written;
    else if (!old.split(";").includes(written)) codes[off] = `${old};${written}`;
  }
  return codes;
}

const styles = /* @__PURE__ */ new Map<string, Style>();

/** Screens make the same few changes of style again and again, so each is worked out once. */
function styleOf(codes: Codes): Style {
  const open = escapeOf(Object.values(codes));
  let style = styles.get(open);
  if (!style) {
    if (styles.size > 1000) styles.clear();
    style = { codes, open, close: escapeOf(Object.keys(codes)), next: new Map() };
    styles.set(open, style);
  }
  return style;
}

export class Pen {
  private style: Style = styleOf({});
  private link = "";

  /** The escapes that turn on what is in force. */
  get open(): string {
    return this.style.open + this.link;
  }

  get background(): string {
    const code = this.style.codes[49];
    return code ? escapeOf([code]) : "";
  }

  get close(): string {
    return (this.link && NO_LINK) + this.style.close;
  }

  follow(text: string): void {
    if (!text.includes("\x1b")) return;
    for (const escape of text.match(ESCAPE) ?? []) {
      if (escape[1] === "]") {
        this.link = /;[^;]*;[^\x07\x1b]/.test(escape) ? escape : "";
        continue;
      }
      const { codes, next } = this.style;
      if (next.size > 100) next.clear();
      if (!next.has(escape)) next.set(escape, styleOf(applied(codes, escape)));
      this.style = next.get(escape) as Style;
    }
  }

  /** The next piece of the text, with its own escapes at both ends. */
  enclose(piece: string): string {
    const { open } = this;
    this.follow(piece);
    return piece && open + piece + this.close;
  }
}

/** The pieces of one text, each opening and closing its own styles and links. */
export function selfContained(pieces: readonly string[]): string[] {
  const pen = new Pen();
  return pieces.map((piece) => pen.enclose(piece));
}

const CLOSES = /[[;](?:0|2\d|[345]9)?[;m]|;;\x1b/;

/** Keeps the style around a text in force wherever the text ends one of its own. */
export function within(text: string, around: string, closes: RegExp = CLOSES): string {
  if (!around || !text.includes("\x1b")) return text;
  const pen = new Pen();
  return text.replace(ESCAPE, (escape) => {
    pen.follow(escape);
    return closes.test(escape) ? escape + around + pen.open : escape;
  });
}
