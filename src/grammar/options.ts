import type { Border, FrameName, Options, Word } from "./ast.js";
import { wordsIn } from "./lexing.js";
import { readParameterKey } from "./text/insertion.js";

/** The corners and sides of each frame, and then the joints that a grid adds. */
export const FRAMES: Readonly<Record<FrameName, string>> = {
  single: "┌─┐│└┘├┤┬┴┼",
  round: "╭─╮│╰╯├┤┬┴┼",
  double: "╔═╗║╚╝╠╣╦╩╬",
  heavy: "┏━┓┃┗┛┣┫┳┻╋",
  ascii: "+-+|+++++++",
};

/** What stands in an option's parentheses, if it has any. */
type Argument = Word | undefined;

export interface OptionRule {
  readonly example: string;
  readonly meaning: string;
  /** Whether version 1 of the format had it. A line with only such options is a name line in any file. */
  readonly isOriginal?: true;
  /** An option that cannot stand beside it. */
  readonly excludes?: string;
  /** What it sets, or nothing if its argument is wrong. Selectors and `raw` are no part of `Options`. */
  readonly read?: (argument: Argument) => Options | undefined;
}

const flag = (options: Options) => (argument: Argument) => (argument ? undefined : options);

const spacing = (side: "before" | "after") => (argument: Argument) => {
  const isSpace = argument && /^"(?: |\\[nt])*"$/.test(argument.text);
  return isSpace ? { [side]: JSON.parse(argument.text) as string } : undefined;
};

function readBorder(argument: Argument): Border {
  const words = argument ? wordsIn(argument.text, argument.start, /[^\s+]+/g) : [];
  const frame = words.find(({ text }) => Object.hasOwn(FRAMES, text));
  const styles = words.filter((word) => word !== frame);
  return { frame: (frame?.text ?? "single") as FrameName, styles };
}

function readColumns(argument: Argument): Options | undefined {
  const columns = argument?.text.replace(/\s/g, "") ?? "";
  return /^[<>^]*$/.test(columns) ? { columns } : undefined;
}

function readCondition(argument: Argument): Options | undefined {
  const key = argument && readParameterKey(argument.text);
  return key === undefined
    ? undefined
    : { condition: { key, start: argument!.start, end: argument!.end } };
}

/** Every option of a name line. */
export const OPTIONS: Readonly<Record<string, OptionRule>> = {
  raw: { example: "raw", meaning: "No markup and no backslash escapes", isOriginal: true },
  plural: { example: "plural(count)", meaning: "A number chooses a variant", isOriginal: true },
  ordinal: { example: "ordinal(place)", meaning: "A rank chooses a variant", isOriginal: true },
  select: {
    example: "select(kind)",
    meaning: "A word or a boolean chooses a variant",
    isOriginal: true,
  },
  width: {
    example: "width(40)",
    meaning: "The string's width, as a number or as terminal",
    isOriginal: true,
    read: (argument) => (argument?.text === "terminal" ? { spansTerminal: true } : undefined),
  },
  private: {
    example: "private",
    meaning: "Only other strings use it",
    read: flag({ isPrivate: true }),
  },
  if: { example: "if(hint)", meaning: "Empty unless the value is there", read: readCondition },
  before: {
    example: 'before("\\n")',
    meaning: "Spaces, \\n and \\t before the text",
    read: spacing("before"),
  },
  after: {
    example: 'after(" ")',
    meaning: "Spaces, \\n and \\t after the text",
    read: spacing("after"),
  },
  stderr: {
    example: "stderr",
    meaning: "It is for standard error",
    read: flag({ isForStderr: true }),
  },
  wrap: { example: "wrap", meaning: "Long lines break to fit", read: flag({ wraps: true }) },
  columns: {
    example: "columns(< >)",
    meaning: "Two spaces or a tab start a column",
    read: readColumns,
  },
  box: {
    example: "box(round error)",
    meaning: "A frame around the text",
    read: (argument) => ({ box: readBorder(argument) }),
  },
  table: {
    example: "table(< >)",
    meaning: "Columns of records, none of which leaves its row",
    read: (argument) => readColumns(argument) && { ...readColumns(argument), isTable: true },
    excludes: "columns",
  },
  grid: {
    example: "grid(round muted)",
    meaning: "A table with borders",
    read: (argument) => ({ grid: readBorder(argument), isTable: true }),
    excludes: "box",
  },
  headed: {
    example: "headed",
    meaning: "The first row of the table holds its headings",
    read: flag({ isHeaded: true }),
  },
  ruled: {
    example: "ruled",
    meaning: "A rule stands between all records of the grid",
    read: flag({ isRuled: true }),
  },
  titled: {
    example: "titled",
    meaning: "The first line goes into the box's border",
    read: flag({ isTitled: true }),
  },
};
