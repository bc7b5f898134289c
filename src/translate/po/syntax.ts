// The PO format. Parsers on npm drop duplicates, octal escapes, form numbers and places in silence.
import { diagnose, placed } from "../../diagnostics/diagnostic.js";
import { CticfError } from "../../diagnostics/errors.js";
import { SourceFile, type Span } from "../../diagnostics/source.js";

export interface PoEntry {
  readonly context: string | undefined;
  readonly id: string;
  readonly plural: string | undefined;
  /** The msgstr, or each form under its number. */
  readonly texts: readonly string[];
  readonly translatorNotes: readonly string[];
  readonly sourceNotes: readonly string[];
  readonly flags: readonly string[];
  /** What a fuzzy entry was made for. */
  readonly previousContext: string | undefined;
  readonly previousId: string | undefined;
}

export interface ReadEntry extends PoEntry {
  readonly isObsolete: boolean;
  /** Its first keyword's line. */
  readonly span: Span;
}

export interface PoText {
  readonly source: SourceFile;
  /** By name in lower case. */
  readonly headers: ReadonlyMap<string, string>;
  readonly entries: readonly ReadEntry[];
}

/** An entry's lines so far, with its texts still escaped. */
interface Draft {
  readonly fields: Map<string, string>;
  readonly comments: string[];
  last?: string;
  span?: Span;
  isObsolete?: boolean;
}

const LINE =
  /^\s*(#~)?\s*(#?\|)?\s*(msgctxt|msgid_plural|msgid|msgstr(?:\s*\[\s*\d{1,2}\s*\])?)?\s*(".*)?$/s;
const QUOTED = /"([^"\\]*(?:\\.[^"\\]*)*)"\s*/gsy;
const ESCAPED: Readonly<Record<string, string>> = {
  n: "\n",
  t: "\t",
  r: "\r",
  a: "\x07",
  b: "\b",
  f: "\f",
  v: "\v",
};
const ESCAPES: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries(ESCAPED).map(([letter, character]) => [character, letter]),
);

export function invalidPo(path: string, reason: string): CticfError {
  return new CticfError([diagnose("po-invalid", path, { reason })]);
}

/** Turns text into the bytes of a file's charset and back, with one character for each byte. */
export interface Charset {
  encode(text: string): string;
  decode(bytes: string): string;
}

const UTF8: Charset = {
  encode: (text) =>
    Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(""),
  decode: (bytes) => new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))),
};

/** Octal and hex escapes are bytes in the file's charset. */
function unescaped(text: string, charset: Charset): string {
  if (!text.includes("\\")) return text;
  const simple = (_: string, letter: string): string => ESCAPED[letter] ?? letter;
  if (!/\\[0-7x]/.test(text)) return text.replace(/\\(.)/gs, simple);
  const resolved = charset
    .encode(text)
    .replace(/\\(?:([0-7]{1,3})|x([\da-f]{1,2})|(.))/gis, (_, octal, hex, letter) =>
      letter
        ? simple(_, letter)
        : String.fromCharCode(octal ? parseInt(octal, 8) : parseInt(hex, 16)),
    );
  return charset.decode(resolved);
}

function entryOf(
  { fields, comments, span, isObsolete = false }: Draft,
  charset: Charset,
): ReadEntry {
  const field = (name: string): string | undefined =>
    fields.has(name) ? unescaped(fields.get(name)!, charset) : undefined;
  const texts: string[] = [];
  for (const name of fields.keys())
    if (name.startsWith("msgstr")) texts[Number(name.slice("msgstr".length))] = field(name)!;
  const marked = (mark: RegExp): string[] =>
    comments.filter((line) => mark.test(line)).map((line) => line.replace(mark, "").trim());
  return {
    context: field("msgctxt"),
    id: field("msgid")!,
    plural: field("msgid_plural"),
    texts: Array.from(texts, (text) => text ?? ""),
    translatorNotes: marked(/^#(?![.:,|~])/),
    sourceNotes: marked(/^#\./),
    flags: marked(/^#,/).flatMap((line) => line.split(/\s*,\s*/)),
    previousContext: field("|msgctxt"),
    previousId: field("|msgid"),
    isObsolete,
    span: span!,
  };
}

/** Throws a `CticfError` if the text is no PO file. */
export function parsePo(text: string, path: string, charset: Charset = UTF8): PoText {
  if (text.includes("\0"))
    throw invalidPo(path, "it is binary. Turn an MO file into PO with msgunfmt");
  const source = new SourceFile(path, text);
  if (!/^\s*msgid\b/m.test(source.text)) throw invalidPo(path, "it has no entries");
  const entries: ReadEntry[] = [];
  let draft: Draft = { fields: new Map(), comments: [] };
  let hasText = false;
  let span: Span = { start: 0, end: -1 };
  const fail = (reason: string, place: Span = span): never => {
    throw new CticfError([placed(diagnose("po-invalid", path, { reason }), source, place)]);
  };
  const finish = (): void => {
    if (draft.span && !(hasText && draft.fields.has("msgid")))
      fail(
        `this entry has no ${hasText ? "msgid" : "msgstr"}, so the file may be cut off`,
        draft.span,
      );
    if (draft.span) entries.push(entryOf(draft, charset));
    [draft, hasText] = [{ fields: new Map(), comments: [] }, false];
  };

  for (const line of source.text.split("\n")) {
    span = { start: span.end + 1, end: span.end + 1 + line.length };
    const [isField, obsolete, previous, keyword, rest] = LINE.exec(line) ?? [];
    if (isField === undefined) {
      if (!/^\s*#/.test(line)) fail("this line is neither a comment nor quoted text");
      if (hasText) finish();
      draft.comments.push(line.trim());
    }
    if (!keyword && !rest) continue;
    if (keyword) {
      const isText = !previous && keyword.startsWith("msgstr");
      if (hasText && !isText) finish();
      draft.last = isText
        ? `msgstr${Number(/\d+/.exec(keyword) ?? 0)}`
        : (previous ? "|" : "") + keyword;
      if (draft.fields.has(draft.last) && !previous) fail(`this entry has ${keyword} twice`);
      draft.fields.set(draft.last, "");
      if (!previous) [draft.span, draft.isObsolete] = [draft.span ?? span, !!obsolete];
      hasText ||= isText;
    }
    const parts = [...(rest ?? "").matchAll(QUOTED)];
    const isWhole = parts.reduce((length, [part]) => length + part.length, 0) === rest?.length;
    if (draft.last && isWhole)
      draft.fields.set(
        draft.last,
        draft.fields.get(draft.last) + parts.map((part) => part[1]).join(""),
      );
    else if (!previous) fail("this line has text outside its quotes");
  }
  finish();

  const isHeader = ({ id, context }: PoEntry): boolean => id === "" && context === undefined;
  const lines = entries.find(isHeader)?.texts[0]?.matchAll(/^([\w-]+):(.*)/gm) ?? [];
  const headers = new Map(
    [...lines].map(([, name, value]) => [name!.toLowerCase(), value!.trim()]),
  );
  return { source, headers, entries: entries.filter((entry) => !isHeader(entry)) };
}

function field(keyword: string, text: string | undefined, prefix: string = ""): string {
  if (text === undefined) return "";
  const quoted = (line: string): string =>
    `"${line.replace(/["\\\x07-\r]/g, (character) => `\\${ESCAPES[character] ?? character}`)}"\n`;
  const lines = text.includes("\n") ? text.split(/(?<=\n)/) : [text];
  const body = lines.length > 1 ? ["", ...lines].map(quoted).join(prefix) : quoted(text);
  return `${prefix}${keyword} ${body}`;
}

/** gettext joins the next line to one that ends in a backslash, in a comment too. */
const comment = (mark: string, text: string): string => `${mark} ${text.replace(/\\$/, "\\ ")}\n`;

export function writeEntry(entry: PoEntry, reference?: string): string {
  const texts =
    entry.plural === undefined
      ? field("msgstr", entry.texts[0])
      : entry.texts.map((text, form) => field(`msgstr[${form}]`, text)).join("");
  return (
    entry.translatorNotes.map((note) => comment("#", note)).join("") +
    (reference ? comment("#:", reference) : "") +
    entry.sourceNotes.map((note) => comment("#.", note)).join("") +
    (entry.flags.length > 0 ? comment("#,", entry.flags.join(", ")) : "") +
    field("msgctxt", entry.previousContext, "#| ") +
    field("msgid", entry.previousId, "#| ") +
    field("msgctxt", entry.context) +
    field("msgid", entry.id) +
    field("msgid_plural", entry.plural) +
    texts
  );
}

export function writeHeaders(headers: Readonly<Record<string, string>>): string {
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\n`);
  return field("msgid", "") + field("msgstr", lines.join(""));
}
