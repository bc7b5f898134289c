import { isBoolean, isClosed } from "../../catalog/analysis/variants.js";
import type { Module, Parameter } from "../../catalog/model.js";
import { UsageError } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import type { ParameterKey } from "../../grammar/ast.js";
import { spellKey } from "../../grammar/text/insertion.js";
import { isAbsent } from "../../runtime/core.js";
import type { Values } from "../../template/render.js";

/** A word from the shell, or a field of a JSON row, as the type that its parameter takes. */
function converted(given: unknown, parameter: Parameter, module: Module): unknown {
  const { key, type, choices, isOptional, isNullable } = parameter;
  const word = typeof given === "string" ? given : JSON.stringify(given);
  const refuse = (wanted: string): never => {
    throw new UsageError(`"${word}" does not fit ${spellKey(key)}. ${wanted}`);
  };
  const among = (names: readonly string[], cure: string): string =>
    names.includes(word) ? word : refuse(didYouMean(word, names).trim() || cure);
  if (isOptional && (given === null || given === false || given === "")) return undefined;
  // Only text can be empty and still be there.
  if (isNullable && (given === null || (given === "" && type !== "value"))) return null;
  switch (type) {
    case "number":
      if (/^-?\d{16,}$/.test(word)) return BigInt(word);
      return word.trim() !== "" && Number.isFinite(Number(word))
        ? Number(word)
        : refuse("Write a number, as in 1234.5.");
    case "list":
    case "lines":
      return (
        jsonList(word)?.map(String) ??
        (word === "" ? [] : word.split(",").map((item) => item.trim()))
      );
    case "rows": {
      const example = JSON.stringify([
        Object.fromEntries(parameter.item!.map((field) => [field.key, "…"])),
      ]);
      const rows = jsonList(word) ?? refuse(`Write its rows as JSON, as in ${example}.`);
      const fields = parameter.isTree
        ? [...parameter.item!, { ...parameter, key: "children", isOptional: true as const }]
        : parameter.item!;
      return rows.map((row) =>
        Object.fromEntries(
          namedValues(
            new Map(Object.entries(row ?? {})),
            fields,
            module,
            `Write each row as in ${example}.`,
          ),
        ),
      );
    }
    case "tone":
      return among([...module.theme.colors.keys()], 'Name a colour from "cticfc print --palette".');
    case "look":
      return among(
        module.theme.dynamicStyleNames,
        'Name a role or a terminal colour from "cticfc print --palette".',
      );
    case "select":
      return isBoolean(choices) || isClosed(choices)
        ? among(
            choices,
            `Write ${isBoolean(choices) ? "true or false" : `one of ${choices.join(", ")}`}.`,
          )
        : word;
    case "flag":
      return word !== "false";
    case "value":
      // As a number it is never cut, and shows the same.
      return String(Number(word)) === word && /^-?\d/.test(word) ? Number(word) : word;
    case "date": {
      // A bare date is local, as a date with a time is.
      const date = new Date(/^\d{4}-\d\d-\d\d$/.test(word) ? `${word}T00:00` : word);
      return Number.isNaN(date.getTime()) ? refuse("Write a date, as in 2030-12-31T09:30.") : date;
    }
  }
}

function jsonList(word: string): unknown[] | undefined {
  try {
    const parsed: unknown = JSON.parse(word);
    return Array.isArray(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

function namedValues(
  given: ReadonlyMap<unknown, unknown>,
  parameters: readonly Parameter[],
  module: Module,
  usage: string,
): Map<ParameterKey, unknown> {
  const missing = parameters.find(
    ({ key, isOptional, isNullable, neededWith }) =>
      !isOptional &&
      !isNullable &&
      !given.has(key) &&
      (neededWith === undefined || !isAbsent(given.get(neededWith))),
  );
  if (missing) throw new UsageError(`There is no value for ${spellKey(missing.key)}. ${usage}`);
  const present = parameters.filter(({ key }) => given.has(key));
  return new Map(
    present.map((parameter) => [
      parameter.key,
      converted(given.get(parameter.key), parameter, module),
    ]),
  );
}

/** Reads positional values in order, or named ones as `name=value`. */
export function valuesFrom(
  words: readonly string[],
  parameters: readonly Parameter[],
  module: Module,
): Values {
  if (typeof parameters[0]?.key !== "string") {
    if (
      words.length > parameters.length ||
      parameters
        .slice(words.length)
        .some(({ isOptional, isNullable }) => !isOptional && !isNullable)
    ) {
      const takes = parameters.length === 1 ? "1 value" : `${parameters.length} values`;
      throw new UsageError(
        `This text takes ${takes}, not ${words.length}. Put markup in single quotes, or the shell replaces $$.`,
      );
    }
    const values = words.map((word, index) => converted(word, parameters[index]!, module));
    return (key) => values[key as number];
  }

  const names = parameters.map(({ key }) => String(key));
  const usage = `Give ${names.map((name) => `${name}=…`).join(" ")}.`;
  const given = new Map<string, string>();
  for (const word of words) {
    const name = word.split("=", 1)[0]!;
    const parameter = word.includes("=") ? parameters.find(({ key }) => key === name) : undefined;
    if (!parameter)
      throw new UsageError(
        `"${word}" sets no value of this text. ${didYouMean(name, names)}${usage}`,
      );
    given.set(name, word.slice(name.length + 1));
  }
  const values = namedValues(given, parameters, module, usage);
  return (key) => values.get(key);
}
