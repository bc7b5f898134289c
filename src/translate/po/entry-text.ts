import { isStale } from "../../catalog/analysis/translation.js";
import type { Message, Module } from "../../catalog/model.js";
import type { Entry } from "../../grammar/ast.js";
import { nameLineLikeness } from "../../grammar/outline/name-line.js";
import { classicOutlineLexer, outlineLexer, Separator } from "../../grammar/outline/tokens.js";
import { noteLines } from "../../grammar/written.js";
import { findGarbling } from "../../project/garbling.js";
import { plain } from "../../runtime/core.js";
import { removalOf } from "../annotate.js";
import type { Edit } from "../edits.js";
import { asNotes, nameLineOf, neededKeys, sourceLines } from "../stubs.js";
import { carriedOptions, optionsIn, withOptions } from "./options.js";
import { catchAllOf, OPTIONS_MARK, ownOptions, translatedTexts } from "./slots.js";

/** What arrives for one message. Texts are by variant keys, joined with spaces. */
export interface Arriving {
  readonly texts: Map<string, string>;
  /** The fuzzy ones among `texts`, which were made for an older wording of this string. */
  readonly fuzzy: Set<string>;
  /** Fuzzy texts that may have been made for any string. */
  readonly guesses: Map<string, string>;
  /** Present if it is fuzzy, or was made from a source text that has since changed. */
  oldWording?: string | undefined;
  readonly notes: string[];
  /** The notes to take away. */
  readonly dropped?: readonly string[] | undefined;
}

/** Why a text cannot go into a file, in two sentences. */
export class Refusal extends Error {
  readonly cure: string;

  constructor(reason: string, cure: string) {
    super(reason);
    this.cure = cure;
  }
}

/** The reader trims a string, so a mark that shows nothing guards the space at each end. */
function guarded(text: string, message: Message): string {
  const { before = "", after = "" } = message.source.options;
  let unified = text.replace(/\r\n?/g, "\n");
  // The string's own spacing is added anyway.
  if (unified.startsWith(before)) unified = unified.slice(before.length);
  if (after && unified.endsWith(after)) unified = unified.slice(0, -after.length);
  if (unified.startsWith(OPTIONS_MARK)) return unified.trimEnd();
  // A named string keeps its first line's indentation.
  const losesStart = (message.name === undefined ? /^\s/ : /^[^\S\n]*\n/).test(unified);
  const lastDirective = unified.match(/§§[rgybmcw0][dnb][fb]|§\$/g)?.at(-1) ?? "§$";
  return (losesStart ? "§$" : "") + unified + (/\s$/.test(unified) ? lastDirective : "");
}

/** Makes sure that a text stays inside its string. */
export function contained(
  text: string,
  { classic }: Module,
  isRaw: boolean,
  keepsVariants: boolean,
): string {
  if (plain(text) !== text)
    throw new Refusal("It holds a control character.", "Delete it, and write colours as markup.");
  if (findGarbling(text) || text.includes("\ufffd"))
    throw new Refusal(
      "Its characters are garbled.",
      "Save the PO file as UTF-8, and type them again.",
    );
  const lines = text.split("\n").map((line) => {
    const isStructure =
      /^#\s*$/.test(line) ||
      (!classic && (/^@[\p{L}#=!]/u.test(line) || (!keepsVariants && /^@\[[^\]$§]*\]/.test(line))));
    if (isStructure && (isRaw || classic))
      throw new Refusal(
        "A line of it starts with @ or is only #.",
        "Put a space before that line.",
      );
    return isStructure ? `\\${line}` : line;
  });
  const escaped = lines.join("\n");
  // Escaping comes first, since it turns a note line, where $§ means nothing, into text.
  const { tokens } = (classic ? classicOutlineLexer : outlineLexer)().tokenize(escaped);
  if (tokens.some((token) => token.tokenType === Separator))
    throw new Refusal("It holds $§, which would end the string.", "Delete it, or write \\$\\§.");
  return escaped;
}

export function requireNameLine(name: string, options: string): string {
  const line = `@${name} ${options}`.trimEnd();
  const isWhole = outlineLexer().tokenize(line).tokens.length === 1 && plain(line) === line;
  if (isWhole && /sure|recent/.test(nameLineLikeness(line))) return line;
  throw new Refusal(
    "Its options cannot be read.",
    `Write them as in "${OPTIONS_MARK}plural(count)".`,
  );
}

/** The name line and text for a message, from texts by variant keys. */
function wordingOf(
  module: Module,
  message: Message,
  entry: Entry,
  texts: ReadonlyMap<string, string>,
  locale: string,
): [string | undefined, string] {
  const isRaw = message.entry.name?.raw ?? false;
  const whole =
    message.name === undefined
      ? undefined
      : [...texts.values()].find((text) => text.startsWith(OPTIONS_MARK));
  if (whole) {
    const [options = "", ...body] = whole.slice(OPTIONS_MARK.length).split("\n");
    const nameLine = requireNameLine(entry.name!.text, options);
    return [
      nameLine,
      contained(body.join("\n"), module, isRaw || /(^|\s)raw(\s|$)/.test(options), true),
    ];
  }

  const nameLine =
    entry.name && ownOptions(entry, message) !== undefined ? nameLineOf(message) : undefined;
  if (message.source.selectors.length === 0 && texts.size === Number(texts.has("")))
    return [nameLine, contained(texts.get("") ?? "", module, isRaw, false)];
  // One text for both values of a boolean has no key.
  const isBooleanAlike =
    catchAllOf(message).includes("false") && texts.size === 1 && texts.has(catchAllOf(message));
  if (isBooleanAlike)
    return [nameLine, contained(texts.get(catchAllOf(message))!, module, isRaw, false)];
  const order = [
    ...new Set([...neededKeys(message, locale).map((keys) => keys.join(" ")), ...texts.keys()]),
  ];
  const begun = new Set(
    entry.variants.map(({ mark }) => mark?.keys.map((key) => key.text).join(" ")),
  );
  const variants = order.flatMap((keys) => {
    const text = texts.get(keys) ?? "";
    // A variant left empty in the source means "show nothing"; any other is left for later.
    const isKept = text !== "" || keys === catchAllOf(message) || begun.has(keys);
    return isKept
      ? [
          contained(`${/^\s/.test(text) ? "\n" : " "}${text}`, module, isRaw, false).replace(
            /^/,
            () => `@[${keys}]`,
          ),
        ]
      : [];
  });
  return [nameLine, variants.join("\n")];
}

/** A text as a translation's file holds it. */
export function asStored(text: string, module: Module, message: Message): string {
  try {
    const own = guarded(text, message);
    return own.startsWith(OPTIONS_MARK) ? own : contained(own, module, message.isRaw, false);
  } catch (error) {
    // It is refused when it is to be written.
    if (error instanceof Refusal) return text;
    throw error;
  }
}

/** The edits that give an entry its incoming texts and notes. Throws a `Refusal`. */
export function importEdits(
  module: Module,
  message: Message,
  entry: Entry,
  fileText: string,
  incoming: Arriving,
  locale: string,
): Edit[] {
  const going = entry.notes.filter(
    ({ kind, text }) =>
      kind === "note" &&
      incoming.dropped?.includes(text.trim()) &&
      !incoming.notes.includes(text.trim()),
  );
  const notes = entry.notes.filter((note) => !going.includes(note));
  // The texts are read around all notes, those that go too.
  const present = translatedTexts(fileText, entry, message);
  const edit = entryEdit(module, message, { ...entry, notes }, fileText, present, incoming, locale);
  return edit ? [edit] : going.map(removalOf);
}

function entryEdit(
  module: Module,
  message: Message,
  entry: Entry,
  fileText: string,
  present: ReadonlyMap<string, string>,
  incoming: Arriving,
  locale: string,
): Edit | undefined {
  const catchAll = catchAllOf(message);
  const wasStale = isStale(entry, message, module.source.file);
  const given = new Map([...incoming.texts].map(([keys, text]) => [keys, guarded(text, message)]));
  const guesses = new Map(
    [...incoming.guesses].map(([keys, text]) => [keys, guarded(text, message)]),
  );
  // An old text does not replace a translation of today's wording.
  for (const keys of incoming.fuzzy) {
    if (wasStale || !present.has(keys) || present.get(keys) === given.get(keys)) continue;
    guesses.set(keys, given.get(keys)!);
    given.delete(keys);
  }
  const whole = [...given.values()].find((text) => text.startsWith(OPTIONS_MARK));
  const replacesShape = given.size > 0 && present.get(catchAll)?.startsWith(OPTIONS_MARK);
  // An empty PO entry never deletes a translation.
  const texts = new Map(
    whole ? [[catchAll, whole]] : [...(replacesShape ? [] : present), ...given],
  );

  const suggestions = [...guesses]
    .filter(([keys, text]) => texts.get(keys) !== text)
    .map(([keys, text]) => `Unchecked suggestion${keys && ` for [${keys}]`}: ${text}`);
  const known = noteLines(entry, "note");
  const offered = [
    ...incoming.notes.filter((note) => !note.startsWith(OPTIONS_MARK)),
    ...suggestions,
  ].flatMap((note) => plain(note).split("\n"));
  const newNotes = [...new Set(offered.map((note) => note.trim()))].filter(
    (note) => note && !known.includes(note) && !findGarbling(note),
  );
  const isChecked = given.size > 0 && guesses.size === 0;
  const staysStale =
    (given.size > 0 && incoming.oldWording !== undefined) || (wasStale && !isChecked);
  const ownCarried = carriedOptions(fileText, entry, message);
  const carried = (entry.name && optionsIn(incoming.notes)) ?? ownCarried;
  if (
    carried === ownCarried &&
    sameTexts(texts, present) &&
    (module.classic || (wasStale === staysStale && newNotes.length === 0))
  )
    return undefined;

  const standing = noteLines(entry, "previous");
  const previous = !staysStale
    ? []
    : standing.length > 0
      ? standing
      : plain(incoming.oldWording ?? "").split("\n");
  const notes = [
    ...asNotes("note", [...known, ...newNotes]),
    ...asNotes("copy", sourceLines(module, message)),
    ...asNotes("previous", previous),
  ];
  const [newNameLine, body] = wordingOf(module, message, entry, texts, locale);
  let nameLine = newNameLine ?? (entry.name && fileText.slice(entry.name.start, entry.name.end));
  if (nameLine && carried && requireNameLine(entry.name!.text, carried))
    nameLine = withOptions(nameLine, carried);

  const written = fileText.slice(entry.start, entry.end);
  const end = entry.start + written.trimEnd().length;
  const start = Math.min(end, entry.end - written.trimStart().length);
  const lines = [...(nameLine ? [nameLine] : []), ...(module.classic ? [] : notes), body];
  // A stub has one blank line more than a finished string, to write on.
  const spare = present.size === 0 && fileText.startsWith("\n\n\n", end) ? 1 : 0;
  const opening = start === entry.start && start > 0 && fileText[start - 1] !== "\n" ? "\n" : "";
  return {
    start,
    end: end + spare,
    text: opening + lines.join("\n") + (/^\s/.test(fileText.charAt(end)) ? "" : "\n"),
  };
}

function sameTexts(a: ReadonlyMap<string, string>, b: ReadonlyMap<string, string>): boolean {
  return a.size === b.size && [...a].every(([keys, text]) => b.get(keys) === text);
}
