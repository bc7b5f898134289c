// The flags from which Weblate runs its own checks.
import type { Message, Module, Phrasing } from "../../catalog/model.js";
import { isValue, marksIn } from "../marks.js";
import { widthLimitOf } from "../widths.js";

/** A translation may leave out a format, so only what stands before that has to be there. */
const requiredPartOf = (written: string): string => written.replace(/[: ].*/s, "");

function flagsOf(module: Module, message: Message, sourceText: string): string[] {
  const marks = marksIn(sourceText, { classic: module.classic, isRaw: message.isRaw });
  const values = marks
    .filter(isValue)
    .map(({ start, end }) => requiredPartOf(sourceText.slice(start, end)));
  // Positions may be reordered, as in $${2}, and then only the $$ stays.
  const required = new Set(values.map((value) => (/^\$\$\{\d/.test(value) ? "$$" : value)));
  const flags =
    required.size > 0
      ? [`placeholders:${[...required].map((value) => `"${value}"`).join(":")}`]
      : [];

  const width = sourceText.includes("\n") ? undefined : widthLimitOf(module, message);
  if (width === undefined) return flags;
  // Weblate counts every character, and marks take no columns.
  const unseen = marks.reduce(
    (sum, mark) => sum + mark.end - mark.start - (("column" in mark && mark.column?.width) || 0),
    0,
  );
  return [...flags, `max-length:${width + unseen}`];
}

/** By source string and text, since every locale's file has the same. */
const knownFlags = new WeakMap<Phrasing, Map<string, readonly string[]>>();

export function weblateFlags(
  module: Module,
  message: Message,
  sourceText: string,
): readonly string[] {
  // A width may come from another string, which can change while this one stays.
  const key = `${widthLimitOf(module, message)} ${sourceText}`;
  const known = knownFlags.get(message.source) ?? new Map<string, readonly string[]>();
  if (!known.has(key))
    knownFlags.set(message.source, known.set(key, flagsOf(module, message, sourceText)));
  return known.get(key)!;
}
