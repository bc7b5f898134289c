// Shows commander's own words through the strings of commander-words.cticf.
import words from "./commander-words.js";
import { getLocale } from "./core.js";
import { breakLine, widthOf } from "./layout.js";

type Method = (...given: never[]) => unknown;
type Methods = Record<string, Method | undefined>;

/** By English text, the string that says it. */
const PHRASES: Readonly<Record<string, string>> = {
  "Usage:": "usageHeading",
  "Arguments:": "argumentsHeading",
  "Options:": "optionsHeading",
  "Global Options:": "globalOptionsHeading",
  "Commands:": "commandsHeading",
  "[options]": "optionsInUsage",
  "[command]": "commandInUsage",
  "display help for command": "helpDescription",
  "output the version number": "versionDescription",
};

/** By string, the line that commander writes. Its groups are the string's values. */
const ERRORS: Readonly<Record<string, RegExp>> = {
  unknownOption: /^error: unknown option '(?<option>.*)'$/,
  unknownCommand: /^error: unknown command '(?<command>.*)'$/,
  suggestions: /^\(Did you mean one of (?<words>.*)\?\)$/,
  suggestion: /^\(Did you mean (?<word>.*)\?\)$/,
  missingArgument: /^error: missing required argument '(?<name>.*)'$/,
  missingValue: /^error: option '(?<option>.*)' argument missing$/,
  missingOption: /^error: required option '(?<option>.*)' not specified$/,
  invalidValue: /^error: option '(?<option>.*?)' argument '(?<value>.*)' is invalid\. (?<why>.*)$/,
  invalidVariable:
    /^error: option '(?<option>.*?)' value '(?<value>.*)' from env '(?<variable>.*?)' is invalid\. (?<why>.*)$/,
  invalidArgument:
    /^error: command-argument value '(?<value>.*)' is invalid for argument '(?<name>.*?)'\. (?<why>.*)$/,
  allowedChoices: /^Allowed choices are (?<choices>.*)\.$/,
  conflict: /^error: (?<first>.*') cannot be used with (?<second>.*')$/,
  anOption: /^option '(?<option>.*)'$/,
  aVariable: /^environment variable '(?<variable>.*)'$/,
  tooManyArguments:
    /^error: too many arguments\. Expected (?<count>\d+) arguments? but got (?<got>.*)\.$/,
  tooManyArgumentsFor:
    /^error: too many arguments for '(?<command>.*?)'\. Expected (?<count>\d+) arguments? but got (?<got>.*)\.$/,
};

const DETAILS =
  /^ ?\((?:choices: (?<choices>.*?))?(?:(?:, )?default: (?<defaultValue>.*?))?(?:(?:, )?preset: (?<preset>.*?))?(?:(?:, )?env: (?<variable>.*?))?\)$/;

const say = (name: string, values?: Parameters<(typeof words)[string]>[0]): string =>
  words[name]!(values);

function phrase(english: string): string {
  return Object.keys(PHRASES).includes(english) ? say(PHRASES[english]!) : english;
}

function errorLine(line: string): string {
  for (const [name, pattern] of Object.entries(ERRORS)) {
    const values: Record<string, string | number> | undefined = pattern.exec(line)?.groups;
    if (!values) continue;
    for (const key of ["why", "first", "second"])
      if (key in values) values[key] = errorLine(values[key] as string);
    return say(name, { ...values, count: Number(values["count"]) });
  }
  return line;
}

/** A description with what commander adds to it, as in `(default: "home")`. */
function described(shown: string, { description = "" }: { description?: string }): string {
  const rest = shown.startsWith(description) ? shown.slice(description.length) : undefined;
  const details = Object.entries(DETAILS.exec(rest ?? "")?.groups ?? {})
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => say(name, { value }));
  if (details.length === 0) return phrase(shown);
  return `${description && `${phrase(description)} `}${say("details", { details: details.join(", ") })}`;
}

/** Makes a method's result go through `change`, which also gets the first argument. */
function after<Result, First>(
  owner: Methods,
  name: string,
  change: (result: Result, first: First) => unknown,
): void {
  const original = owner[name];
  if (!original) return;
  owner[name] = function (this: unknown, ...given: never[]) {
    return change(original.apply(this, given) as Result, given[0] as First);
  };
}

function translateHelp(help: Methods): Methods {
  const inUsage = (text: string): string => text.replace(/\[(?:options|command)\]/g, phrase);
  const { styleTitle, boxWrap } = help;
  if (styleTitle)
    help["styleTitle"] = (title: string) => styleTitle.call(help, phrase(title) as never);
  else after(help, "formatHelp", (page: string) => page.replace(/^[A-Z][\w ]+?:/gm, phrase));
  // These two are styled word by word, by the English words.
  after(help, styleTitle ? "styleUsage" : "commandUsage", inUsage);
  after(help, styleTitle ? "styleSubcommandTerm" : "subcommandTerm", inUsage);
  after(help, "subcommandDescription", phrase);
  after(help, "optionDescription", described);
  after(help, "argumentDescription", described);
  // commander counts code units, and breaks at spaces only. English stays as it lays that out.
  if (!boxWrap || getLocale() === "en") return help;
  help["displayWidth"] = widthOf;
  help["boxWrap"] = (text: string, width: number) =>
    width < (help["minWidthToWrap"] as unknown as number)
      ? text
      : text
          .split(/\r?\n/)
          .flatMap((line) => breakLine(line, width, false))
          .join("\n");
  return help;
}

const translated = new WeakSet<object>();

/** Call it once, before parsing, with commander's `Command` or with any command. It holds for all of them. */
export function translateCommander(commander: object): void {
  const { Command = commander } = commander as { Command?: object };
  const made: unknown = typeof Command === "function" ? (Command.prototype ?? Command()) : Command;
  let prototype = made as Methods | null;
  while (prototype && !Object.getOwnPropertyNames(prototype).includes("unknownOption"))
    prototype = Object.getPrototypeOf(prototype) as Methods | null;
  if (!prototype || translated.has(prototype)) return;
  translated.add(prototype);
  after(prototype, "createHelp", translateHelp);
  const { error } = prototype;
  if (!error) return;
  prototype["error"] = function (this: unknown, message: string, options?: { code?: string }) {
    const isOwn = options?.code?.startsWith("commander.");
    const shown = isOwn ? message.split("\n").map(errorLine).join("\n") : message;
    return error.call(this, shown as never, options as never);
  };
}
