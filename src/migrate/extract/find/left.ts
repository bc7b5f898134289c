// A place that stays as it is, as the report lists it.
import { shown } from "../../../project/files.js";
import { placeOf, type CodeFile, type Path } from "../../code/source-files.js";
import { VALUE } from "./prose.js";

export interface Left {
  readonly file: string;
  readonly place: string;
  readonly path?: Path;
  /** The start of its text, or of its code. */
  readonly excerpt: string;
  /** Why it stays, and the cure. */
  readonly reason: string;
  /** Whether it is only a style, which leaves nothing untranslated. */
  readonly isStyle: boolean;
  /** Whether `--unclear` moves it. */
  readonly isUnclear?: boolean;
}

const LONGEST_EXCERPT = 72;

/** A place with no `text` is a use of a colour library. */
export function leftAt(file: CodeFile, path: Path, text: string | undefined, reason: string): Left {
  const written = text?.replaceAll(VALUE, "…") ?? /.*/.exec(file.text.slice(path.node.start!))![0];
  const characters = [...written.replace(/[\s\p{Cc}]+/gu, " ").trim()];
  const isLong = characters.length > LONGEST_EXCERPT;
  return {
    file: shown(file.absolute),
    place: placeOf(file.absolute, path.node),
    path,
    excerpt: characters.slice(0, LONGEST_EXCERPT).join("") + (isLong ? "…" : ""),
    reason,
    isStyle: text === undefined,
  };
}
