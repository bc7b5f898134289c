import { getColorLevel } from "./options.js";
import { Pen, within } from "./pen.js";

/** A value that keeps its colours and links. `styled` makes one. */
export interface Styled {
  paint(resume: string): string;
  toString(): string;
}

/** What an insertion without a format accepts. The last is a `URL`. */
export type Value =
  string | number | bigint | Styled | Error | { readonly href: string; toJSON(): string };

/** What a format for numbers gets. It shows `null` and `undefined` as words, so that they never read as data. */
export type Count = number | bigint | null | undefined;

/** Whether `else` shows in a value's place. */
export function isMissing(value: unknown): boolean {
  return (
    value == null ||
    ((typeof value === "number" || value instanceof Date) && !Number.isFinite(+value))
  );
}

const stringOf = (value: unknown): string => String((value as Error | undefined)?.message || value);

/** Lets a value, such as another message, keep its colours and links. */
export function styled(value: Value): Styled {
  const source = stringOf(value);
  return {
    toString: () => source,
    paint(resume) {
      const kept = source.replace(ESCAPES, (escape) => (STYLE_OR_LINK.test(escape) ? escape : ""));
      const pen = new Pen();
      pen.follow(kept);
      // A value that closes what it opens needs no reset, which would end a style that someone wraps around the message.
      if (!kept.includes("\x1b") || !(resume || pen.open)) return kept;
      return `${within(kept, resume, ONLY_CLOSES)}${kept.includes("\x1b]") ? "\x1b]8;;\x1b\\" : ""}\x1b[0m${resume}`;
    },
  };
}

const CONTROL = /[\0-\b\v-\x1f\x7f-\x9f]/;
// Control sequences, control strings, other escapes, then lone control characters.
export const ESCAPES: RegExp =
  /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|(?:\x1b[\]PX^_]|[\x90\x98\x9d-\x9f])[^\x07\x1b\x90-\x9f]*(?:\x07|\x1b\\|\x9c)|\x1b[ -/]*[0-~]|[\0-\b\v-\x1f\x7f-\x9f]/g;
const ONLY_CLOSES = /^\x1b\[(?:(?:0|2[2-9]|[345]9)?[;m])+$/;
const STYLE_OR_LINK = /^\x1b(?:\[[\d;:]*m|\]8;[^\0-\x1f\x7f-\x9f]*(?:\x07|\x1b\\))$/;

/** A value with every escape and control character removed, but for line feeds and tabs. */
export function plain(value: unknown): string {
  return stringOf(value).replace(ESCAPES, "");
}

/** A value as it is shown. `resume` restores the style around a styled one. */
export function text(value: Value, resume?: string): string {
  if (typeof value === "string" && !CONTROL.test(value)) return value;
  if (typeof value === "number") return `${value}`;
  const isStyled = typeof (value as Partial<Styled> | undefined)?.paint === "function";
  return isStyled && getColorLevel() ? (value as Styled).paint(resume ?? "") : plain(value);
}

/** Part of a link's target. OSC 8 allows printable ASCII only. */
export function url(part: string): string {
  return part.replace(/[^!-~]/gu, (character) =>
    /\p{Cs}/u.test(character) ? "" : encodeURI(character),
  );
}

/** A value that must stay inside a URL's path, or with `&` as `separator` inside a query's value. */
export function enclosed(value: string, separator: string): string {
  return value.replace(/[#?&\s]|%(?![\da-f]{2})/gi, (character) =>
    "?&".includes(character) && character !== separator ? character : encodeURIComponent(character),
  );
}

/** What follows a link's label where links are off. */
export function target(label: string, address: string): string {
  return label === address ? "" : ` (${address})`;
}

/** Keeps a background from running over the line ends inside a value. */
export function lines(shown: string, background: string): string {
  return shown.includes("\n") ? shown.split("\n").join(`\x1b[49m\n${background}`) : shown;
}
