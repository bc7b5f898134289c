// The calls and properties that show text to a user, and those that take it as data.
import type { CodeBase } from "../../code/code-base.js";
import { keyOf } from "../../code/imports.js";
import { bindingOf, child, isMember, lastName } from "../../code/paths.js";
import type { Path } from "../../code/source-files.js";

export type OutputKind =
  "message" | "stderr" | "log" | "error" | "help" | "prompt" | "progress" | "screen" | "value";

/** An output's kind, or what else becomes of an argument. */
export type Sink = OutputKind | "data";

interface LibraryRule {
  readonly packages: RegExp;
  readonly kind: OutputKind;
  /** By the name of a method or class, the arguments that show. `*` stands for any name. */
  readonly calls?: Readonly<Record<string, readonly number[]>>;
  /** The properties that show, in an object that it is given. */
  readonly keys?: RegExp;
}

const LIBRARY_RULES: readonly LibraryRule[] = [
  {
    packages: /^(commander|@commander-js\/extra-typings|cac|sade)$/,
    kind: "help",
    calls: {
      description: [0],
      summary: [0],
      describe: [0],
      command: [1],
      option: [1],
      requiredOption: [1],
      argument: [1],
      helpOption: [1],
      helpCommand: [1],
      addHelpCommand: [1],
      version: [2],
      addHelpText: [1],
      showHelpAfterError: [0],
      error: [0],
      Option: [1],
      Argument: [1],
      createOption: [1],
    },
  },
  {
    packages: /^(yargs(\/.*)?|citty|cleye|command-line-usage|@oclif\/core|argparse)$/,
    kind: "help",
    calls: {
      usage: [0],
      epilog: [0],
      epilogue: [0],
      command: [1],
      describe: [1],
      example: [1],
      group: [1],
      demandCommand: [1, 2, 3],
      help: [1],
      showHelpOnFail: [1],
    },
    keys: /^(describe|description|desc|summary|defaultDescription|deprecated|header|help)$/,
  },
  { packages: /^meow$/, kind: "help", calls: { "": [0] }, keys: /^(help|description)$/ },
  {
    packages:
      /^(inquirer|@inquirer\/.*|enquirer|prompts(-.*)?|@clack\/prompts|listr-input|readline(\/promises|-sync)?)$/,
    kind: "prompt",
    calls: {
      intro: [0],
      outro: [0],
      note: [0, 1],
      box: [0, 1],
      cancel: [0],
      start: [0],
      stop: [0],
      message: [0],
      question: [0],
      Separator: [0],
      "": [0],
    },
    keys: /^(message|placeholder|hint|label|title|active|inactive|short|description|instructions|header|footer|warn|validate|disabled|task|name)$/,
  },
  {
    packages: /^(ora|nanospinner|yocto-spinner|cli-spinner|spinnies|@topcli\/spinner|log-update)$/,
    kind: "progress",
    calls: { "*": [0], oraPromise: [1] },
    keys: /^(text|prefixText|suffixText|successText|failText)$/,
  },
  {
    packages: /^(listr2?|tasuku)$/,
    kind: "progress",
    calls: { skip: [0], setTitle: [0], setStatus: [0], "": [0] },
    keys: /^(title|skip)$/,
  },
  {
    packages: /^(consola|signale|npmlog|loglevel|pino|winston|bunyan|fancy-log|proc-log)$/,
    kind: "log",
    calls: { "": [0], box: [0], start: [0], ready: [0] },
    keys: /^message$/,
  },
  {
    packages: /^(cli-table3?|table)$/,
    kind: "screen",
    calls: { push: [0, 1, 2, 3] },
    keys: /^head$/,
  },
];

const LOG_METHOD =
  /^(log|info|warn|warning|error|fatal|success|notice|verbose|step|message|fail|succeed|print|println|line)$/;
const LOGGER =
  /^(this|out|output|ui|spinner|reporter|context|ctx|.*(log|logger|logging|console)s?)$/i;
const LOG_FUNCTION =
  /^(log|print|warn|say|echo|logError|logWarning|logInfo|printError|onWarn(ing)?)$/;
const DATA_PACKAGES =
  /^(fs(\/promises|-extra)?|graceful-fs|path(\/.*)?|child_process|execa|tinyexec|cross-spawn|nano-spawn|shelljs|zx|crypto|https?|url|semver|debug|assert(\/.*)?|axios|got|node-fetch|undici|.*glob.*|.*sql.*)$/;
const DATA_CALL =
  /^(require|RegExp|URL|Symbol|fetch|eval|Function|exec(Sync|File)?|spawn(Sync)?|(write|append|output)File(Sync)?|setHeader|query|prepare|debug|trace|time|timeEnd|on|once|has|get)$/;

/** A call as its rules see it. */
interface Callee {
  readonly name: string;
  readonly receiver: string;
  readonly library: string | undefined;
  /** The last name that was taken from the library. It is empty where the library itself is called. */
  readonly member: string;
}

export class Outputs {
  readonly #base: CodeBase;
  readonly #configured: readonly string[];
  /** The rules of the libraries that the program imports. */
  readonly #rules: readonly LibraryRule[];

  constructor(base: CodeBase, configured: readonly string[]) {
    this.#base = base;
    this.#configured = configured;
    this.#rules = LIBRARY_RULES.filter(({ packages }) =>
      [...base.libraries].some((name) => packages.test(name)),
    );
  }

  /** Whether the config names this call, which then counts even if it is the program's own. */
  isConfigured(callee: Path): boolean {
    const { name, receiver } = this.#calleeOf(callee);
    return this.#configured.some(
      (own) => own === name || own === `${receiver}.${name}` || own === `${receiver}.*`,
    );
  }

  /** What a call that is not the program's own does with an argument. `key` is the property that holds the text, if one does. */
  sinkOf(callee: Path, index: number, key: string | undefined): Sink | undefined {
    const own = this.#calleeOf(callee);
    const { name, receiver, library } = own;
    if (library !== undefined && /\.gen(\.[jt]s)?$/.test(library))
      return /cticf\.gen/.test(library) ? undefined : "value";
    const byLibrary = this.#byLibrary(own, index, key, isMember(callee));
    if (byLibrary || key !== undefined) return byLibrary;
    if (receiver === "console" && !bindingOf(child(callee, "object")))
      return /^(error|warn)$/.test(name)
        ? "stderr"
        : /^(log|info|group)?$/.test(name)
          ? "message"
          : "data";
    if (name === "write" && /^std(out|err)$/.test(receiver))
      return receiver === "stderr" ? "stderr" : "message";
    if (name === "emitWarning") return index === 0 ? "stderr" : "data";
    if (name.endsWith("Error") && /^[A-Z]/.test(name))
      return index === Number(name === "AggregateError") || library ? "error" : undefined;
    if (DATA_PACKAGES.test(library ?? "") || DATA_CALL.test(name)) return "data";
    return this.logs(callee) ? "log" : undefined;
  }

  /** Whether a call looks like a logger's. */
  logs(callee: Path): boolean {
    const { name, receiver, library } = this.#calleeOf(callee);
    const isLogger =
      LOGGER.test(receiver) || /log|consola|pino|winston|signale/.test(library ?? "");
    return isMember(callee) || library
      ? LOG_METHOD.test(name) && isLogger
      : LOG_FUNCTION.test(name);
  }

  /** What setting a property does, as in `spinner.text = …`. */
  sinkOfProperty(target: Path): Sink | undefined {
    const [key = "", receiver = ""] = [keyOf(target.node), lastName(child(target, "object").node)];
    if (key === "message" && /^(this|e|err|.*error)$/i.test(receiver)) return "error";
    if (receiver === "env" || receiver === "headers" || receiver === "process") return "data";
    const showsProgress = this.#rules.some(({ kind }) => kind === "progress");
    const isSpinner =
      /task|spin|load|progress/i.test(receiver) ||
      this.#base.originOf(child(target, "object"))?.kind === "library";
    return showsProgress && isSpinner && /^(text|title|output|prefixText|suffixText)$/.test(key)
      ? "progress"
      : undefined;
  }

  get drawsWithInk(): boolean {
    return this.#base.libraries.has("ink");
  }

  #byLibrary(
    { name, library, member }: Callee,
    index: number,
    key: string | undefined,
    isMethod: boolean,
  ): OutputKind | undefined {
    // A parameter such as `program` hides its library, so a method's name must do.
    const rules = this.#rules.filter(({ packages }) =>
      library === undefined ? isMethod : packages.test(library),
    );
    const takes = ({ calls = {}, keys }: LibraryRule): boolean => {
      if (key !== undefined)
        return (
          !!keys?.test(key) &&
          (library !== undefined ||
            /^(options?|positional|command|prompt|add|newListr)$/.test(name))
        );
      const called = library === undefined ? name : member;
      const positions = Object.hasOwn(calls, called)
        ? calls[called]
        : library === undefined
          ? undefined
          : calls["*"];
      return !!positions?.includes(index) && (called !== "" || library !== undefined);
    };
    return rules.find(takes)?.kind;
  }

  #calleeOf(callee: Path): Callee {
    const origin = this.#base.originOf(callee);
    const library = origin?.kind === "library" ? origin : undefined;
    const names = library?.steps.filter((step) => typeof step === "string") ?? [];
    const receiver = isMember(callee) ? lastName(child(callee, "object").node) : names.at(-2);
    const name = (isMember(callee) ? undefined : names.at(-1)) ?? lastName(callee.node) ?? "";
    return { name, receiver: receiver ?? "", library: library?.name, member: names.at(-1) ?? "" };
  }
}
