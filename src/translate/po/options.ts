// A translation's own layout and spacing travel in a translator's comment, so that its text is words only.
import type { Message } from "../../catalog/model.js";
import type { Entry, Options } from "../../grammar/ast.js";
import { OPTIONS } from "../../grammar/options.js";
import { writtenOptions } from "../../grammar/outline/name-line.js";
import { OPTIONS_MARK } from "./slots.js";

const isCarried = ([name, written]: [string, string]): boolean =>
  !OPTIONS[name]?.isOriginal || written.includes("terminal");

const withoutPlaces = (value: unknown): string =>
  JSON.stringify(value, (key, part: unknown) =>
    key === "start" || key === "end" ? undefined : part,
  );

/** The options that an entry states differently from its source, as they are written. */
export function carriedOptions(text: string, { name }: Entry, { source }: Message): string {
  const differs = ([key, value]: [string, unknown]): boolean =>
    withoutPlaces(value) !== withoutPlaces(source.options[key as keyof Options]);
  if (!name?.options || !Object.entries(name.options).some(differs)) return "";
  const options = writtenOptions(text.slice(name.start, name.end)).filter(isCarried);
  return options.map(([, written]) => written).join(" ");
}

/** The name line with these in place of the options that a comment can carry. */
export function withOptions(nameLine: string, options: string): string {
  const kept = writtenOptions(nameLine).filter((option) => !isCarried(option));
  return [nameLine.split(/\s/, 1)[0], ...kept.map(([, written]) => written), options]
    .join(" ")
    .trimEnd();
}

export function optionsIn(notes: readonly string[]): string | undefined {
  return notes.find((note) => note.startsWith(OPTIONS_MARK))?.slice(OPTIONS_MARK.length);
}
