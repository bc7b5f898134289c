import type { Form } from "../model.js";
import { skeletonText } from "../queries/gaps.js";
import type { Translated } from "./rule.js";

/** `--dry-run` or `-f`. A longer word after one hyphen is as often prose, as in "-ish". */
const FLAG =
  /(?<![\p{L}\p{N}_)\]>\ufffc-])(?:--[a-z][a-z\d]+(?:-[a-z\d]+)*|-[a-zA-Z](?![\p{L}\p{N}-]))/gu;

/** The same in any script, since a translator may have translated it. */
const ANY_FLAG =
  /(?<![\p{L}\p{N}_)\]>\ufffc-])(?:--\p{L}[\p{L}\d]+(?:-[a-z\d]+)*|-\p{L}(?![\p{L}\p{N}-]))/gu;

const hasHyphen = ({ lines }: Form): boolean =>
  lines.some(({ pieces }) =>
    pieces.some((piece) => piece.kind === "text" && piece.text.includes("-")),
  );
const textOf = ({ lines }: Form): string => lines.map(skeletonText).join("\n");

/** A language may add an ending with a hyphen, as German does in "--force-Option". */
const shows = (text: string, flag: string): boolean =>
  RegExp(`(?<!-)${flag}(?![a-z\\d])`).test(text);

/** The option's name after other dashes, as an editor's autocorrection or a line break leaves it. */
function isMangled(text: string, flag: string): boolean {
  const name = flag.replace(/^-+/, "");
  return (
    RegExp(
      `(?<![\\p{L}\\p{N}])(?:[\u2010-\u2015\u2212\uff0d]+-?|--? |- ?)${name}(?![a-z\\d])`,
      "u",
    ).test(text) &&
    (name.length > 1 || !RegExp(`[-\u2013\u2014] ${name}\\b`).test(text))
  );
}

/** The options of each help row, as in `  -f, --force  Do it`, of which the text shows none. */
function flagsOfLostRows(source: string, text: string): string[] {
  const terms = source.match(/^[ \t]*-.*?(?= {2}|\t|\n {8})/gm) ?? [];
  const rows = terms.map((term) => term.match(FLAG) ?? []);
  return rows.filter((flags) => !flags.some((flag) => shows(text, flag))).flat();
}

/** A sentence may leave out an option, and a row of a help page may keep just one. One that became another is a slip. */
export function changedFlags({ pairs, reporter }: Translated): void {
  for (const { original, form, body } of pairs) {
    if (!hasHyphen(original)) continue;
    const [source, text] = [textOf(original), textOf(form)];
    const isLong = (flag: string): boolean => flag.startsWith("--");
    const strays = (): string[] =>
      (text.match(ANY_FLAG) ?? []).filter((flag) => !shows(source, flag));
    const changed = [...new Set(source.match(FLAG))].filter(
      (flag) =>
        !shows(text, flag) &&
        (flagsOfLostRows(source, text).includes(flag) ||
          isMangled(text, flag) ||
          strays().some((stray) => isLong(stray) === isLong(flag))),
    );
    if (changed.length > 0)
      return reporter.report("flag-changed", body, { flags: changed.join(", ") });
  }
}
