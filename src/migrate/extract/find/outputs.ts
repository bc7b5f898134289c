// The calls and properties that show text to a user, and those that take it as data.
import type { CodeBase } from "../../code/code-base.js";
import { keyOf } from "../../code/imports.js";
import { bindingOf, child, children, isCall, isMember, lastName } from "../../code/paths.js";
import type { Path } from "../../code/source-files.js";
import { describedSink, libraryNamed } from "../libraries/index.js";
import type { Library, Sink, Use } from "../libraries/library.js";
import { keysOf } from "./built-ins.js";
import type { Destinations, Holding } from "./flow.js";
import { Receivers } from "./receivers.js";

const LOG_METHOD =
  /^(log|info|warn|warning|error|fatal|success|notice|verbose|step|message|fail|succeed|print|println|line)$/;
const LOGGER =
  /^(this|out|output|ui|spinner|reporter|context|ctx|.*(log|logger|logging|console)s?)$/i;
const LOG_FUNCTION =
  /^(log|print|warn|say|echo|logError|logWarning|logInfo|printError|onWarn(ing)?)$/;
const DEBUGGING = /^(debug([A-Z].*)?|log(Debug|Trace)|trace|silly)$/;
const DATA_GLOBAL = /^(require|RegExp|URL|Symbol|fetch|eval|Function)$/;
/** On an object of unknown origin, these mostly take data. So `--unclear` does not move their text. */
const DATA_METHOD =
  /^(exec(Sync|File)?|spawn(Sync)?|(write|append|output)File(Sync)?|setHeader|query|prepare|on|once|has|get)$/;

/** A call as its rules see it. */
interface Callee {
  readonly name: string;
  readonly receiver: string;
  /** The package that it comes from. */
  readonly specifier: string | undefined;
  /** The name that it has in that package. It is empty where the package itself is called. */
  readonly method: string;
}

const isGenerated = (specifier: string): boolean => /\.gen(\.[jt]s)?$/.test(specifier);
const isRuntime = (specifier: string): boolean => /cticf(-\w+)?\.gen/.test(specifier);
/** A path that leads to no source file is still the program's own. */
export const isPackage = (specifier: string): boolean => !/^[./#\0]/.test(specifier);

export class Outputs implements Destinations {
  readonly #base: CodeBase;
  readonly #configured: readonly string[];
  readonly #receivers: Receivers;

  constructor(base: CodeBase, configured: readonly string[]) {
    this.#base = base;
    this.#configured = configured;
    this.#receivers = new Receivers(base);
  }

  /** The calls that count even if they are the program's own: those that the config names, and debugging. */
  namedSink(callee: Path): Sink | undefined {
    const { name, receiver } = this.#calleeOf(callee);
    const names = [name, `${receiver}.${name}`, `${receiver}.*`];
    if (this.#configured.some((own) => names.includes(own))) return "log";
    return DEBUGGING.test(name) ? "debug" : undefined;
  }

  /** Whether it is a generated function, whose result shows its values. */
  isString(callee: Path): boolean {
    return isGenerated(this.#calleeOf(callee).specifier ?? "");
  }

  /** What a call that is not the program's own does with an argument. */
  sinkOf(callee: Path, call: Path, index: number, holding: Holding): Sink | undefined {
    const { name, receiver, specifier, method } = this.#calleeOf(callee);
    const count = children(call, "arguments").length;
    const use = { ...placeIn(holding), method, owner: receiver, index, count };
    if (specifier !== undefined && isGenerated(specifier)) {
      const isValue = name === "styled" || (name === "paint" && index === 1);
      return isRuntime(specifier) && !isValue ? "data" : undefined;
    }
    const isBare = holding.layers.length === 0;
    if (isBare && /^[A-Z]\w*Error$|^Error$/.test(name))
      if (index === Number(name === "AggregateError")) return "error";

    const library = specifier === undefined ? undefined : libraryNamed(specifier);
    // What lies deeper in an object is mostly the program's own, and only passes through.
    if (library) return describedSink(library, use) ?? (use.keys.length > 1 ? undefined : "kept");
    if (specifier !== undefined && isPackage(specifier) && !/^(process|console)$/.test(specifier))
      return undefined;
    const described = this.#librariesOf(callee).map((own) => describedSink(own, use));
    return described.find(Boolean) ?? (isBare ? this.#plainSink(callee, index) : undefined);
  }

  #plainSink(callee: Path, index: number): Sink | undefined {
    const { name, receiver } = this.#calleeOf(callee);
    if (this.#isConsole(callee)) {
      if (/^(error|warn|assert)$/.test(name)) return "stderr";
      return /^(log|info|group)?$/.test(name) ? "message" : "kept";
    }
    if (name === "write" && /^std(out|err)$/.test(receiver))
      return index ? "data" : receiver === "stderr" ? "stderr" : "message";
    if (name === "emitWarning") return index === 0 ? "stderr" : "data";
    if (DATA_GLOBAL.test(name)) return "data";
    if (DATA_METHOD.test(name)) return "kept";
    return this.#looksLikeLogger(callee) ? "log" : undefined;
  }

  /** The argument from which a call surely joins the rest as `util.format` does. */
  formatsFrom(call: Path): number | undefined {
    if (!isCall(call)) return undefined;
    const callee = child(call, "callee");
    const { name, specifier } = this.#calleeOf(callee);
    if (specifier === "util") return name === "format" ? 0 : undefined;
    if (this.#isConsole(callee)) return /^(log|info|warn|error)$/.test(name) ? 0 : undefined;
    return specifier === undefined ? undefined : libraryNamed(specifier)?.formatsFrom;
  }

  /** Whether a call may show its arguments one after the other, as parts of a sentence. */
  mayJoinArguments(call: Path): boolean {
    const callee = child(call, "callee");
    const origin = this.#base.originOf(callee);
    if (origin?.kind === "own" && origin.path.isFunction())
      return origin.path.node.params[0]?.type === "RestElement";
    return this.formatsFrom(call) !== undefined || this.#looksLikeLogger(callee);
  }

  /** What setting a property does, as in `spinner.text = …`. */
  sinkOfProperty(target: Path): Sink | undefined {
    const [key = "", receiver = ""] = [keyOf(target.node), lastName(child(target, "object").node)];
    if (key === "message" && /^(this|e|err|.*error)$/i.test(receiver)) return "error";
    if (receiver === "env" || receiver === "headers" || receiver === "process") return "data";
    return this.#librariesOf(target).find(({ setters }) => setters?.includes(key))?.sink;
  }

  /** What a library does with a static member of a class that extends one of its own. */
  sinkOfStatic(member: Path, holding: Holding): Sink | undefined {
    const library = this.#receivers.ofClass(member.parentPath!.parentPath!);
    const use = { ...placeIn(holding), method: "", owner: "", index: -1, count: 0 };
    return library && (describedSink(library, use) ?? "kept");
  }

  get drawsWithInk(): boolean {
    return this.#base.libraries.has("ink");
  }

  #isConsole(callee: Path): boolean {
    return (
      isMember(callee) &&
      lastName(child(callee, "object").node) === "console" &&
      (!bindingOf(child(callee, "object")) || this.#calleeOf(callee).specifier === "console")
    );
  }

  #looksLikeLogger(callee: Path): boolean {
    const { name, receiver } = this.#calleeOf(callee);
    return isMember(callee)
      ? LOG_METHOD.test(name) && LOGGER.test(receiver)
      : LOG_FUNCTION.test(name);
  }

  #librariesOf(member: Path): Library[] {
    return isMember(member)
      ? this.#receivers.of(child(member, "object"))
      : this.#receivers.ofMethod(member);
  }

  #calleeOf(callee: Path): Callee {
    const origin = this.#base.originOf(callee);
    const library = origin?.kind === "library" ? origin : undefined;
    const [owner, last] = [-2, -1].map((at) => {
      const step = library?.steps.at(at);
      return typeof step === "string" ? step : undefined;
    });
    const name = last ?? lastName(callee.node) ?? "";
    const written = isMember(callee) ? lastName(child(callee, "object").node) : undefined;
    const receiver = owner ?? written ?? "";
    return { name, receiver, specifier: library?.name, method: library ? (last ?? "") : name };
  }
}

function placeIn({ layers, holder }: Holding): Pick<Use, "keys" | "siblings"> {
  const properties = holder ? children(holder, "properties") : [];
  return { keys: keysOf(layers), siblings: properties.flatMap(({ node }) => keyOf(node) ?? []) };
}
