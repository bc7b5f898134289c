import { lineEndOf, type Span } from "../diagnostics/source.js";

/** A change to a `SourceFile`'s text, whose line ends are line feeds. */
export interface Edit extends Span {
  readonly text: string;
}

/** Applies edits to the text as it was saved. Its byte-order mark and each of its line ends stay. */
export function applyEdits(saved: string, edits: readonly Edit[]): string {
  const lineEnd = lineEndOf(saved);
  let position = /^\ufeff*/.exec(saved)![0].length;
  let offset = 0;
  const advanceTo = (target: number): number => {
    for (; offset < target; offset++) position += saved.startsWith("\r\n", position) ? 2 : 1;
    return position;
  };
  let result = "";
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += saved.slice(copied, advanceTo(edit.start)) + edit.text.replaceAll("\n", lineEnd);
    copied = advanceTo(edit.end);
  }
  return result + saved.slice(copied);
}
