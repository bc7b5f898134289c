import type { Line } from "../model.js";
import { spanOfLine, type Translated } from "./rule.js";

const startsWithHash = ({ pieces: [first] }: Line): boolean =>
  first?.kind === "text" && first.text.trimStart().startsWith("#");

/** Most formats start a comment with `#`, and here that is text. */
export function shownNotes({ pairs, reporter }: Translated): void {
  for (const { original, form } of pairs) {
    const note = form.lines.find(
      (line) =>
        startsWithHash(line) &&
        /^ *#+(?: |\p{L})/u.test(reporter.source.text.slice(line.start, line.start + 40)),
    );
    if (note && !original.lines.some(startsWithHash))
      reporter.report("note-shown", spanOfLine(note, reporter), {});
  }
}
