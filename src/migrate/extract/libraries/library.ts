// What a description of a library can say. Each has a program in test/migrate/libraries.

export type OutputKind =
  "message" | "stderr" | "log" | "error" | "help" | "prompt" | "progress" | "screen" | "fragment";

/**
 * What becomes of a text that a call is given. `debug` lines are for the developer. `kept` is for a
 * place that a description does not name, where the library may as well compute with the text.
 */
export type Sink = OutputKind | "data" | "debug" | "kept";

/** One text on its way into a library. */
export interface Use {
  /** The function, method or class. It is empty where the library itself is called. */
  readonly method: string;
  /** The name before the method's, as `log` is in `log.warn`. */
  readonly owner: string;
  readonly index: number;
  /** How many arguments the call has. */
  readonly count: number;
  /** The properties that hold the text, from the outside in. */
  readonly keys: readonly string[];
  /** The names in the object that holds it. */
  readonly siblings: readonly string[];
}

export interface Library {
  readonly name: string;
  /** The packages that export the same functions. */
  readonly aliases?: readonly string[];
  /** What it does with the texts that `calls`, `keys` and `setters` name, or with all where it has none of those. */
  readonly sink: Sink;
  /** By method, the arguments that show. */
  readonly calls?: Readonly<Record<string, readonly number[]>>;
  /** The properties that show, in an object that it is given or as static members of a subclass. */
  readonly keys?: readonly string[];
  /** The properties that show when they are set, as in `spinner.text = …`. */
  readonly setters?: readonly string[];
  /** Decides before `calls` and `keys` do. */
  readonly decide?: (use: Use) => Sink | undefined;
  /** The names that its documentation gives its objects, for a parameter whose callers are out of sight. */
  readonly receivers?: RegExp;
  /** The argument from which its methods join theirs as `util.format` does. */
  readonly formatsFrom?: number;
  /** Whether it runs other programs, whose output may be coloured. */
  readonly runsPrograms?: boolean;
  /** What the summary says of the words that it shows by itself. */
  readonly note?: string;
}

/** These methods show their first argument. */
export const first = (...methods: string[]): Record<string, readonly number[]> =>
  Object.fromEntries(methods.map((method) => [method, [0]]));

/** A choice of a prompt is its own answer, unless one of these properties gives it another. */
export const unlessAnswer = ({ keys, siblings }: Use, ...answers: string[]): Sink =>
  keys.includes("choices") && answers.some((key) => siblings.includes(key)) ? "prompt" : "data";
