import type { Module, Parameter } from "../catalog/model.js";
import type { Values } from "../template/render.js";
import { UsageError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { spellKey } from "../grammar/insertion.js";

/** A word from the shell, as the type that its parameter takes. */
function converted(word: string, { key, type }: Parameter, { theme }: Module): unknown {
  const refuse = (wanted: string): never => {
    throw new UsageError(`"${word}" does not fit ${spellKey(key)}. ${wanted}`);
  };
  if (type === "number")
    return word.trim() !== "" && Number.isFinite(Number(word))
      ? Number(word)
      : refuse("Write a number, as in 1234.5.");
  if (type === "list") return word === "" ? [] : word.split(",").map((item) => item.trim());
  if (type === "tone" && !theme.colors.has(word)) {
    return refuse(
      didYouMean(word, theme.colors.keys()).trim() ||
        'Name a colour from "cticfc print --palette".',
    );
  }
  // As a number it is never cut, and shows the same.
  if (type === "value" && String(Number(word)) === word && /^-?\d/.test(word)) return Number(word);
  if (type !== "date") return word;
  // A bare date is local, as a date with a time is.
  const date = new Date(/^\d{4}-\d\d-\d\d$/.test(word) ? `${word}T00:00` : word);
  return Number.isNaN(date.getTime()) ? refuse("Write a date, as in 2030-12-31T09:30.") : date;
}

/** Reads positional values in order, or named ones as `name=value`. */
export function valuesFrom(
  words: readonly string[],
  parameters: readonly Parameter[],
  module: Module,
): Values {
  if (typeof parameters[0]?.key !== "string") {
    if (words.length !== parameters.length) {
      const takes = parameters.length === 1 ? "1 value" : `${parameters.length} values`;
      throw new UsageError(
        `This text takes ${takes}, not ${words.length}. Put markup in single quotes, or the shell replaces $$.`,
      );
    }
    const values = parameters.map((parameter, index) =>
      converted(words[index]!, parameter, module),
    );
    return (key) => values[key as number];
  }

  const names = parameters.map(({ key }) => String(key));
  const usage = `Give ${names.map((name) => `${name}=…`).join(" ")}.`;
  const values = new Map<unknown, unknown>();
  for (const word of words) {
    const name = word.split("=", 1)[0]!;
    const parameter = word.includes("=") ? parameters.find(({ key }) => key === name) : undefined;
    if (!parameter)
      throw new UsageError(
        `"${word}" sets no value of this text. ${didYouMean(name, names)}${usage}`,
      );
    values.set(name, converted(word.slice(name.length + 1), parameter, module));
  }
  const missing = names.find((name) => !values.has(name));
  if (missing) throw new UsageError(`There is no value for ${spellKey(missing)}. ${usage}`);
  return (key) => values.get(key);
}
