// The flags from which Weblate runs its own checks.
import type { Message, Module, Phrasing } from "../../catalog/model.js";
import { isValue, marksIn, type Mark } from "../marks.js";
import { widthLimitOf } from "../widths.js";

/** A translation may leave out a format, so only what stands before that has to be there. */
const requiredPartOf = (written: string): string => written.replace(/[: ].*/s, "");

function requiredIn(text: string, marks: readonly Mark[]): string[] {
  const values = marks
    .filter(isValue)
    .map(({ start, end }) => requiredPartOf(text.slice(start, end)));
  // Positions may be reordered, as in $${2}, and then only the $$ stays.
  return values.map((value) => (/^\$\$\{\d/.test(value) ? "$$" : value));
}

/** Weblate counts every character, and marks and their backslashes take no columns. */
function unseenIn(text: string, marks: readonly Mark[]): number {
  const backslashes = text.match(/\\(?=\\*[$§*_[\]{}@#])/g)?.length ?? 0;
  return marks.reduce(
    (sum, mark) => sum + mark.end - mark.start - (("column" in mark && mark.column?.width) || 0),
    backslashes,
  );
}

function flagsOf(module: Module, message: Message, texts: readonly string[]): string[] {
  const syntax = { classic: module.classic, isRaw: message.isRaw };
  const marks = texts.map((text) => marksIn(text, syntax));
  const forms = texts.map((text, index) => requiredIn(text, marks[index]!));
  const open = new Set(forms.flat());
  const sameValue = (value: string): string =>
    open.has(value.slice(0, -1)) ? value.slice(0, -1) : value;
  // Weblate holds each plural form to the singular's values, and takes the first pattern that fits.
  const required = [...new Set(forms[0]!.map(sameValue))]
    .filter((value) => forms.every((own) => own.map(sameValue).includes(value)))
    .sort((a, b) => b.length - a.length);
  const flags =
    required.length > 0 ? [`placeholders:${required.map((value) => `"${value}"`).join(":")}`] : [];

  const width = texts.some((text) => text.includes("\n"))
    ? undefined
    : widthLimitOf(module, message);
  if (width === undefined) return flags;
  return [
    ...flags,
    `max-length:${width + Math.max(...texts.map((text, index) => unseenIn(text, marks[index]!)))}`,
  ];
}

/** By source string and text, since every locale's file has the same. */
const knownFlags = new WeakMap<Phrasing, Map<string, readonly string[]>>();

export function weblateFlags(
  module: Module,
  message: Message,
  sourceTexts: readonly string[],
): readonly string[] {
  // A width may come from another string, which can change while this one stays.
  const key = `${widthLimitOf(module, message)} ${sourceTexts.join("\0")}`;
  const known = knownFlags.get(message.source) ?? new Map<string, readonly string[]>();
  if (!known.has(key))
    knownFlags.set(message.source, known.set(key, flagsOf(module, message, sourceTexts)));
  return known.get(key)!;
}
