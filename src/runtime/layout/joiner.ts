const LINES_AT_ONCE = 256;

/** Joins many lines in batches. A line is many small pieces until then, which the collector would copy again and again. */
export class Joiner {
  private readonly separator: string;
  private done = "";
  private lines: string[] = [];

  constructor(separator: string) {
    this.separator = separator;
  }

  add(line: string): void {
    if (this.lines.length === LINES_AT_ONCE) {
      this.done = this.text! + this.separator;
      this.lines = [];
    }
    this.lines.push(line);
  }

  /** Nothing if there was no line. */
  get text(): string | undefined {
    return this.lines.length > 0 ? this.done + this.lines.join(this.separator) : undefined;
  }
}
