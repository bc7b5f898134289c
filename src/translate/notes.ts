// The notes of a translated string: remarks between people, and texts that wait beside the translation.
import type { Message } from "../catalog/model.js";
import type { Entry } from "../grammar/ast.js";
import { noteLines } from "../grammar/written.js";
import type { Texts } from "./merge.js";
import { notesFor } from "./stubs.js";

export const UNSURE = "Unsure: the translator asks for a second look.";
export const isUnsure = (note: string): boolean => /^Unsure(?::|$)/.test(note);

/** A text that users do not see. A `Draft` is not finished, and an `Other version` met another change. */
export interface WaitingText {
  readonly kind: "Draft" | "Other version" | "Unchecked suggestion";
  readonly keys: string;
  readonly text: string;
}

const QUOTED =
  /^(Draft|Other version)(?: \[([^\]]*)\])?: ("(?:[^"\\\0-\x1f]|\\["\\nrtbf]|\\u[\da-f]{4})*")$/;
const SUGGESTION = /^Unchecked suggestion(?: for \[([^\]]*)\])?: (.*)/;

export function waitingNotes(kind: "Draft" | "Other version", texts: Texts): string[] {
  return texts.map(([keys, text]) => `${kind}${keys && ` [${keys}]`}: ${JSON.stringify(text)}`);
}

export function waitingTextIn(note: string): WaitingText | undefined {
  const [, kind, keys = "", quoted] = QUOTED.exec(note.replaceAll("\t", " ")) ?? [];
  if (quoted)
    return { kind: kind as WaitingText["kind"], keys, text: JSON.parse(quoted) as string };
  const [, forKeys = "", text] = SUGGESTION.exec(note) ?? [];
  return text === undefined ? undefined : { kind: "Unchecked suggestion", keys: forKeys, text };
}

/** A question or an answer. */
export const isRemark = (note: string): boolean => !isUnsure(note) && !waitingTextIn(note);

/** Such as `few: count = 2, 3, 4`, which a stub has above a form. */
const EXAMPLE_NUMBERS = /^[\w. -]+: \S+ = \d/;

/** An entry's notes, less those that `sync` copied or worked out from the source. */
export function ownNotesOf(entry: Entry | undefined, message: Message): string[] {
  const notes = entry ? noteLines(entry, "note") : [];
  const copied = notes.length > 0 ? notesFor(message).map((note) => note.trim()) : [];
  return notes
    .map((note) => note.trim())
    .filter((note) => note && !copied.includes(note) && !EXAMPLE_NUMBERS.test(note));
}
