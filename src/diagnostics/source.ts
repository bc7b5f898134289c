/** A stretch of a file's text, as offsets after line ends became line feeds. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A file's text with one kind of line end. Lines are worked out only when asked for. */
export class SourceFile {
  readonly path: string;
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor(path: string, text: string) {
    this.path = path;
    this.text = text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
  }

  locate(offset: number): Position {
    const starts = (this.#lineStarts ??= findLineStarts(this.text));
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low]! + 1 };
  }

  /** A position past the end of its line, or of the file, gives that end. */
  offsetOf({ line, column }: Position): number {
    const start = (this.#lineStarts ??= findLineStarts(this.text))[line - 1] ?? this.text.length;
    return Math.min(start + Math.max(column - 1, 0), lineEnd(this.text, start));
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
}

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

export function lineStart(text: string, offset: number): number {
  return offset > 0 ? text.lastIndexOf("\n", offset - 1) + 1 : 0;
}

/** The line end that a text was saved with. */
export function lineEndOf(saved: string): string {
  return /\r\n?|\n/.exec(saved)?.[0] ?? "\n";
}
