// Warns of styles, links and spacing that the source has and the translation lacks. They may stand in another place.
import type { Options } from "../../grammar/ast.js";
import { VALUE } from "../../grammar/characters.js";
import { spellKey } from "../../grammar/text/insertion.js";
import { ATTRIBUTES, INHERIT, RESET } from "../../style/style.js";
import { PLAIN_PEN } from "../analysis/lines.js";
import type { Form, Piece } from "../model.js";
import { skeletonText } from "../queries/gaps.js";
import { isWordless } from "../queries/messages.js";
import type { Translated } from "./rule.js";

/** A source line this long was broken to fit, and a translation may break elsewhere. */
const PROSE_LINE = 40;
const TYPICAL_VALUE = "x".repeat(12);

const ATTRIBUTE_BITS = Object.entries(ATTRIBUTES);
const EMPHASES = ["bold", "italic", "underline"];

/** The marks of a form, in the words of the warning. */
function marksOf({ lines }: Form): Set<string> {
  const marks = new Set<string>();
  let links = 0;
  for (const { pieces } of lines) {
    for (const piece of pieces) {
      const { style } = piece.pen;
      if (piece.kind === "target") marks.add(links++ ? `link number ${links}` : "link");
      if (piece.kind === "reference" && piece.isTree) marks.add("tree");
      if (piece.kind === "fill") marks.add(piece.isRule ? "rule, §{rule}" : "fill, §{…}");
      if (piece.kind === "value" && piece.column) marks.add(`column of ${spellKey(piece.key)}`);
      if (piece.kind === "reference" && !piece.keys.length && isWordless(piece.callee))
        marks.add(`$\${@${piece.callee.name}}`);
      if (style === INHERIT) continue;
      if (style.foreground) marks.add("colour");
      if (style.background) marks.add("background colour");
      if (style.on) ATTRIBUTE_BITS.forEach((pair) => style.on & pair[1] && marks.add(pair[0]));
    }
  }
  const { style } = lines.at(-1)!.after;
  if (style === INHERIT || style === RESET) marks.add("closing §$");
  return marks;
}

function lostSpacing(source: readonly string[], translated: readonly string[]): string | undefined {
  if (source.length === 1 && source[0] === source[0]!.trim()) return undefined;
  const [whole, ownWhole] = [source.join("\n"), translated.join("\n")];
  if (whole.startsWith("\n") && !ownWhole.startsWith("\n")) return "line feed at the start";
  if (/\n *$/.test(whole) && !/\n *$/.test(ownWhole)) return "line feed at the end";
  if (/^[ \t]/.test(whole) && !/^\s/.test(ownWhole)) return "space at the start";
  // Full-width punctuation brings its own space.
  if (/[ \t]$/.test(whole) && !/[\s、。：；？！，）]$/.test(ownWhole)) return "space at the end";
  const isWrapped = (line: string, next: string): boolean =>
    line.replaceAll(VALUE, TYPICAL_VALUE).length >= PROSE_LINE ||
    (/^\S.{28,}\p{L}$/u.test(line) && /^\p{Ll}/u.test(next));
  const meant = source.slice(0, -1).filter((line, at) => !isWrapped(line, source[at + 1]!));
  // An indented line is meant, unless it only goes on with the last column of the line above.
  const isSetOff = (line: string, at: number): boolean =>
    at > 0 && /^\s/.test(line) && !/\S {2,}\S|^ {8}/.test(source[at - 1]!);
  const isJoined = translated.length === 1 && source.some(isSetOff);
  return translated.length <= meant.length || isJoined ? "line break" : undefined;
}

/** One line with no style, column or edge space has nothing to lose, and most strings are such. */
function isBareLine({ lines }: Form): boolean {
  const { pieces, after } = lines[0]!;
  const isBare = (piece: Piece, index: number): boolean =>
    piece.pen === PLAIN_PEN &&
    (piece.kind === "text"
      ? (index > 0 || piece.text[0]! > " ") &&
        (index < pieces.length - 1 || piece.text.at(-1)! > " ")
      : piece.kind === "value" && !piece.column);
  return lines.length === 1 && after === PLAIN_PEN && pieces.every(isBare);
}

const strayBold = (texts: readonly string[]): number =>
  texts.some((text) => text.includes("**")) ? texts.join().split("**").length : 1;

/** Each language is held to the same source. */
const marksOfSource = new WeakMap<Form, Set<string>>();

/** Such as `bold` and `link`. */
function marksLost(source: Form, translated: Form, options: Options): string[] {
  if (
    isBareLine(source) &&
    translated.lines.at(-1)!.after === PLAIN_PEN &&
    options.columns === undefined
  )
    return [];
  const own = marksOf(translated);
  const shows = (mark: string): boolean =>
    translated.lines.some(({ pieces }) =>
      pieces.some((piece) => piece.kind === "value" && mark.endsWith(spellKey(piece.key))),
    );
  const [texts, ownTexts] = [source.lines.map(skeletonText), translated.lines.map(skeletonText)];
  if (!marksOfSource.has(source)) marksOfSource.set(source, marksOf(source));
  const marks = marksOfSource.get(source)!;
  // Languages differ in how they stress a word, so one emphasis may stand for another.
  const hasOwnEmphasis = EMPHASES.some((mark) => own.has(mark) && !marks.has(mark));
  const lost = [...marks].filter((mark) => {
    if (mark === "bold" && strayBold(ownTexts) > strayBold(texts)) return true;
    if (hasOwnEmphasis && EMPHASES.includes(mark)) return false;
    // A value that is left out has a warning of its own.
    return !own.has(mark) && (!mark.startsWith("column") || shows(mark));
  });
  if (options.isTitled && ownTexts.length === 1 && texts.length > 1)
    lost.push("line break after the title");
  const spacing = options.columns === undefined ? lostSpacing(texts, ownTexts) : undefined;
  return spacing ? [...lost, spacing] : lost;
}

/** By the words of the warning, what a translator can do about it. */
const CURES: readonly (readonly [mark: RegExp, cure: string])[] = [
  [
    /^bold/,
    "Put ** before and after the bold words, with no space between the stars and the words.",
  ],
  [
    /^italic/,
    "Put * before and after the slanted words, with no space between the stars and the words.",
  ],
  [
    /^underline/,
    "Put _ before and after the underlined words, with no space between those and the words.",
  ],
  [/^link/, "Write the link as [your words](the address), with no space between ] and (."],
  [/^column/, "Keep the width after the value's colon, as the source has it."],
  [/^line break after/, "Write the title on a line of its own, and the text under it."],
  [/^line break/, "Start a new line where the source does."],
  [/^line feed/, "Keep the empty line, with §{} on it."],
  [/^space at the start/, "Start with a space, as the source does."],
  [/^space at the end/, "End with a space and then §{}, which keeps it."],
  [/^closing/, "End the coloured words with §$, or the colour runs on."],
  [/^(fill|tree|rule|\$\$)/, "Copy it from the source."],
];
const STYLE_CURE =
  "Put the source's marks for it, such as [~red] and [/], around the matching words.";

const cureFor = (mark: string): string =>
  CURES.find(([pattern]) => pattern.test(mark))?.[1] ?? STYLE_CURE;

export function lostMarks({ pairs, phrasing, reporter }: Translated): void {
  const reported: string[] = [];
  for (const { original, form, body } of pairs) {
    const lost = marksLost(original, form, phrasing.options);
    if (lost.length === 0) continue;
    const marks = lost.filter((mark) => !reported.includes(mark));
    // A role such as [~error] is bold too, and one pair of marks brings back both.
    const toMend = marks.includes("colour")
      ? marks.filter((mark) => !EMPHASES.includes(mark))
      : marks;
    reported.push(...marks);
    if (marks.length > 0)
      reporter.report("translation-lost-marks", body, {
        marks: marks.join(", "),
        cure: [...new Set(toMend.map(cureFor))].join(" "),
      });
  }
}
