// Follows a text forward through the program, to every place where it may end up.
import type { Node } from "@babel/types";
import { commonJsExport, isWholeExport, type CodeBase } from "../../code/code-base.js";
import { constantOf, isWrapper, keyOf, nameOf } from "../../code/imports.js";
import {
  bindingOf,
  callOfMethod,
  child,
  children,
  isCall,
  isMember,
  lastName,
} from "../../code/paths.js";
import type { Binding, CodeFile, Path } from "../../code/source-files.js";
import type { Sink } from "../libraries/library.js";
import { builtInStep, ITEM, keysOf, RESULT, type Layers } from "./built-ins.js";

export interface Observer {
  /** An expression whose value is, or holds, the text. */
  reach?(path: Path, layers: Layers, guesses: number): void;
  /** `guesses` is how often the way there went by a name, or by an index that is not known. */
  sink?(sink: Sink, call: Path, guesses: number): void;
  /** It is compared with another value, or searched for it. */
  compare?(other: Path | undefined, isWhole: boolean, guesses: number): void;
  /** A list that holds it is joined. */
  join?(separator: string | undefined): void;
  /** It goes where it cannot be followed. */
  lose?(layers: Layers): void;
}

/** How a value holds the text. */
export interface Holding {
  readonly layers: Layers;
  /** The object literal of which the text is a property. */
  readonly holder?: Path | undefined;
}

/** What becomes of a text outside the program's own code. */
export interface Destinations {
  namedSink(callee: Path): Sink | undefined;
  isString(callee: Path): boolean;
  sinkOf(callee: Path, call: Path, index: number, holding: Holding): Sink | undefined;
  sinkOfProperty(target: Path): Sink | undefined;
  sinkOfStatic(member: Path, holding: Holding): Sink | undefined;
  readonly drawsWithInk: boolean;
}

interface State extends Holding {
  readonly guesses?: number;
  /** The calls that it came in by, the innermost first. */
  readonly calls: readonly (readonly [call: Path, callee: Node])[];
}

const MOST_LAYERS = 6;
const MOST_CALLS = 4;
/** How many ways of holding a text are followed through one expression. */
const MOST_STATES = 50;
/** A name that more functions share than this says nothing of which one is called. */
const MOST_NAMESAKES = 6;

const inside = (state: State, ...outer: string[]): State => ({
  ...state,
  layers: [...outer, ...state.layers],
});
const peeled = (state: State): State => ({ ...state, layers: state.layers.slice(1) });
const guessed = (state: State): State => ({ ...state, guesses: (state.guesses ?? 0) + 1 });
/** For a place that any call may lead to. */
const fromAnywhere = (state: State): State => ({ ...state, calls: [] });

/** Whether a name is read where `typeof` has just shown it to be a string. */
function isKnownString(name: Path): boolean {
  const test = RegExp(
    `^typeof ${(lastName(name.node) ?? "").replaceAll("$", "\\$")} ===? .string.$`,
  );
  return !!name.find(
    (own) => own.key === "consequent" && test.test(`${child(own.parentPath!, "test")}`),
  );
}

export class Flow {
  readonly #base: CodeBase;
  readonly #outputs: Destinations | undefined;
  readonly #observer: Observer;
  readonly #seen = new Map<Node, Set<string>>();
  readonly #queue: (readonly [Path, State])[] = [];

  /** Without `outputs`, it follows a value through the program's own code only. */
  constructor(base: CodeBase, outputs: Destinations | undefined, observer: Observer) {
    this.#base = base;
    this.#outputs = outputs;
    this.#observer = observer;
  }

  from(path: Path): void {
    this.#value(path, { layers: [], calls: [] });
    this.#run();
  }

  /** Starts from a parameter or another pattern. */
  fromPattern(pattern: Path | undefined): void {
    this.#bind(pattern, { layers: [], calls: [] });
    this.#run();
  }

  /** Goes on from every place that reads a property of this name, on any object. */
  fromProperty([key, ...layers]: Layers): void {
    this.#property(key!, { layers, calls: [] });
    this.#run();
  }

  #run(): void {
    // The shortest ways come first, since they hold the fewest guesses.
    for (const next of this.#queue) this.#step(...next);
    this.#queue.length = 0;
  }

  #sink(sink: Sink, call: Path, { guesses = 0 }: State): void {
    this.#observer.sink?.(sink, call, guesses);
  }

  #compare(state: State, other?: Path, isWhole: boolean = false): void {
    this.#observer.compare?.(other, isWhole, state.guesses ?? 0);
  }

  #isNew({ node }: Path, { layers, calls }: State): boolean {
    const seen = this.#seen.get(node) ?? new Set();
    this.#seen.set(node, seen);
    const key = `${layers} ${calls[0]?.[0].node.start}`;
    if (seen.has(key)) return false;
    const isTooFar = layers.length > MOST_LAYERS || seen.size >= MOST_STATES;
    if (isTooFar) this.#observer.lose?.([]);
    else seen.add(key);
    return !isTooFar;
  }

  #value(path: Path, state: State): void {
    if (!this.#isNew(path, state)) return;
    this.#observer.reach?.(path, state.layers, state.guesses ?? 0);
    this.#queue.push([path, state]);
  }

  #step(path: Path, state: State): void {
    const parent = path.parentPath!;
    const { node } = parent;
    const isText = state.layers.length === 0;
    if (isWrapper(node)) return this.#value(parent, state);
    if (isMember(parent))
      return path.key === "object" ? this.#read(parent, state) : this.#sink("data", parent, state);
    if (isCall(parent))
      return path.key === "callee"
        ? this.#called(parent, state)
        : this.#argument(parent, path.key as number, state);
    switch (node.type) {
      case "ConditionalExpression":
        return path.key === "test" ? undefined : this.#value(parent, state);
      case "LogicalExpression":
      case "SequenceExpression":
        return this.#value(parent, state);
      case "TemplateLiteral":
      case "TaggedTemplateExpression":
        return state.layers.every((layer) => layer === ITEM)
          ? this.#value(parent, { ...state, layers: [] })
          : undefined;
      case "BinaryExpression":
        if (!isText) return;
        return node.operator === "+"
          ? this.#value(parent, state)
          : this.#compare(state, child(parent, path.key === "left" ? "right" : "left"), true);
      case "SwitchCase":
        return this.#compare(state);
      case "SwitchStatement":
        for (const branch of isText ? children(parent, "cases") : [])
          if (child(branch, "test").node) this.#compare(state, child(branch, "test"), true);
        return;
      case "ArrayExpression":
      case "YieldExpression":
        return node.type === "ArrayExpression"
          ? this.#value(parent, inside(state, ITEM))
          : this.#returned(parent, inside(state, ITEM));
      case "SpreadElement":
        if (!isCall(parent.parentPath!)) return this.#value(parent.parentPath!, state);
        return state.layers[0] === ITEM
          ? this.#argument(parent.parentPath!, parent.key as number, peeled(state))
          : undefined;
      case "ObjectProperty":
        if (path.key === "key") return this.#sink("data", parent, state);
        return this.#member(parent.parentPath!, keyOf(node), state);
      case "ClassProperty":
      case "ClassPrivateProperty":
        return this.#classProperty(parent, state);
      case "VariableDeclarator":
        return this.#bind(child(parent, "id"), state);
      case "AssignmentPattern":
      case "AssignmentExpression":
      case "ForOfStatement":
        if (path.key !== "right") return;
        if (node.type !== "ForOfStatement") return this.#bind(child(parent, "left"), state);
        return state.layers[0] === ITEM && node.left.type === "VariableDeclaration"
          ? this.#bind(child(parent, "left.declarations.0.id"), peeled(state))
          : undefined;
      case "ReturnStatement":
      case "ArrowFunctionExpression":
        return this.#returned(path, state);
      case "ThrowStatement":
        return isText ? this.#sink("error", parent, state) : this.#observer.lose?.(state.layers);
      case "ExportDefaultDeclaration":
        return this.#exported(this.#base.fileOf(path), inside(state, "default"));
      case "ExportSpecifier":
        return this.#exported(this.#base.fileOf(path), inside(state, nameOf(node.exported)));
      case "JSXExpressionContainer":
        return this.#value(parent, state);
      case "JSXElement":
      case "JSXFragment":
        return this.#outputs?.drawsWithInk && state.layers.every((layer) => layer === ITEM)
          ? this.#sink("screen", parent, state)
          : undefined;
      case "JSXAttribute":
        return this.#attribute(parent, state);
      default:
    }
  }

  #member(object: Path, key: string | undefined, state: State): void {
    const holder = keysOf(state.layers).length > 0 ? state.holder : object;
    this.#value(object, { ...inside(state, key ?? ITEM), holder });
  }

  #classProperty(member: Path, state: State): void {
    const key = keyOf(member.node);
    const isStatic = "static" in member.node && member.node.static;
    const sink = isStatic && this.#outputs?.sinkOfStatic(member, inside(state, key ?? ITEM));
    if (sink) this.#sink(sink, member, state);
    this.#property(key, state);
  }

  #attribute(attribute: Path, state: State): void {
    const key = lastName(child(attribute, "name").node) ?? "";
    const component = this.#base.originOf(child(attribute.parentPath!, "name"));
    if (component?.kind === "own" && component.path.isFunction())
      this.#enter(component.path, attribute, 0, inside(state, key));
    else this.#observer.lose?.([key, ...state.layers]);
  }

  /** A value is stored in a variable, a pattern or a property. */
  #bind(target: Path | undefined, state: State): void {
    if (!target?.node) return;
    const [outer] = state.layers;
    if (target.isIdentifier()) return this.#variable(bindingOf(target), state);
    if (target.isAssignmentPattern()) return this.#bind(child(target, "left"), state);
    if (target.isTSParameterProperty()) {
      const parameter = child(target, "parameter");
      this.#property(lastName(parameter.node), state);
      return this.#bind(parameter, state);
    }
    if (target.isRestElement()) return this.#bind(child(target, "argument"), state);
    if (target.isArrayPattern() && outer === ITEM)
      for (const element of children(target, "elements"))
        this.#bind(element, element.isRestElement() ? state : peeled(state));
    if (target.isObjectPattern())
      for (const property of children(target, "properties")) {
        if (property.isRestElement()) this.#bind(property, state);
        else if (outer !== undefined && (keyOf(property.node) ?? outer) === outer)
          this.#bind(child(property, "value"), peeled(state));
      }
    if (target.isObjectExpression())
      for (const property of children(target, "properties"))
        if (property.isObjectProperty() && keyOf(property.node) === outer)
          this.#bind(child(property, "value"), peeled(state));
    if (isMember(target)) this.#assigned(target, state);
  }

  #assigned(target: Path, state: State): void {
    const exported = commonJsExport(target.node);
    const sink = state.layers.length === 0 ? this.#outputs?.sinkOfProperty(target) : undefined;
    const [object, key] = [child(target, "object"), keyOf(target.node)];
    if (exported !== undefined) {
      const file = this.#base.fileOf(target);
      this.#exported(file, isWholeExport(exported) ? state : inside(state, exported));
      this.#exported(
        file,
        inside(state, "default", ...(isWholeExport(exported) ? [] : [exported])),
      );
    } else if (sink) this.#sink(sink, target, state);
    else if (object.isThisExpression()) this.#property(key, state);
    else {
      this.#bind(object, inside(state, key ?? ITEM));
      // The object may have other names too.
      this.#observer.lose?.([key ?? ITEM, ...state.layers]);
    }
  }

  #variable(binding: Binding | undefined, state: State): void {
    for (const reference of binding?.referencePaths ?? []) {
      if (state.layers.length > 0 && isKnownString(reference)) continue;
      if (reference.isIdentifier() || reference.isJSXIdentifier())
        this.#value(reference, reference.getFunctionParent() ? state : fromAnywhere(state));
      else {
        const name =
          reference.isExportDefaultDeclaration() ||
          reference.parentPath?.isExportDefaultDeclaration()
            ? "default"
            : binding!.identifier.name;
        this.#exported(this.#base.fileOf(reference), inside(state, name));
      }
    }
  }

  #property(key: string | undefined, state: State): void {
    for (const read of key === undefined ? [] : this.#base.readsOf(key)) {
      const own = guessed(fromAnywhere(state));
      if (read.isObjectProperty()) this.#bind(child(read, "value"), own);
      else this.#value(read, own);
    }
  }

  /** The module's namespace holds the text. */
  #exported(file: CodeFile, exported: State): void {
    const state = fromAnywhere(exported);
    const { layers } = state;
    if (!this.#isNew(file.program, state)) return;
    const importers = this.#base.importersOf(file);
    if (importers.length === 0) this.#observer.lose?.(layers);
    for (const importer of importers) {
      const other = this.#base.fileOf(importer);
      if (isCall(importer)) this.#value(importer, state);
      else if (importer.isExportAllDeclaration()) this.#exported(other, state);
      else
        for (const specifier of children(importer, "specifiers")) {
          const { node } = specifier;
          const taken =
            node.type === "ImportSpecifier"
              ? nameOf(node.imported)
              : node.type === "ExportSpecifier"
                ? nameOf(node.local)
                : node.type === "ImportDefaultSpecifier"
                  ? "default"
                  : undefined;
          if (taken !== undefined && taken !== layers[0]) continue;
          const own = taken === undefined ? state : peeled(state);
          if ("exported" in node) this.#exported(other, inside(own, nameOf(node.exported)));
          else this.#bind(child(specifier, "local"), own);
        }
    }
  }

  #returned(path: Path, state: State): void {
    const owner = path.findParent((outer) => outer.isFunction());
    if (!owner) return;
    const [[call, callee] = [], ...calls] = state.calls;
    if (call && callee === owner.node) return this.#value(call, { ...state, calls });
    const isGetter = "kind" in owner.node && owner.node.kind === "get";
    const held = isGetter ? state : inside(state, RESULT);
    if (owner.isObjectMethod()) this.#member(owner.parentPath, keyOf(owner.node), held);
    else if (owner.isMethod()) this.#property(keyOf(owner.node), held);
    else if (owner.isFunctionDeclaration() && owner.node.id)
      this.#variable(owner.parentPath.scope.getBinding(owner.node.id.name), held);
    else this.#value(owner, held);
  }

  #called(call: Path, state: State): void {
    if (state.layers[0] === RESULT) this.#value(call, peeled(state));
  }

  /** A property of the value is read, or one of its methods is called. */
  #read(member: Path, state: State): void {
    const [key, outer] = [keyOf(member.node), state.layers[0]];
    if (member.key === "left" && member.parentPath!.isAssignmentExpression()) return;
    const isIndexed = key === undefined || (outer === ITEM && /^\d+$/.test(key));
    if (outer !== undefined && outer !== RESULT && (isIndexed || key === outer))
      return this.#value(
        member,
        peeled(key === undefined && outer !== ITEM ? guessed(state) : state),
      );
    const call = callOfMethod(member);
    if (!call || key === undefined) return;
    const { result, callback, compares } = builtInStep(key, state.layers);
    const [first] = children(call, "arguments");
    if (compares) this.#compare(state, first);
    if (key === "join" && result) this.#observer.join?.(constantOf(first?.node));
    // What is compared with the whole of a joined list is hardly one of its items.
    if (result) this.#value(call, { ...(key === "join" ? guessed(state) : state), layers: result });
    const handler = callback && first && this.#base.originOf(first);
    if (handler?.kind === "own" && handler.path.isFunction())
      this.#bind(children(handler.path, "params")[key === "reduce" ? 1 : 0], {
        ...state,
        layers: callback!,
      });
  }

  #enter(callee: Path, call: Path, index: number, state: State): void {
    const parameters = children(callee, "params").filter(({ node }) => lastName(node) !== "this");
    const rest = parameters.at(-1)?.isRestElement() && index >= parameters.length - 1;
    const entered = {
      ...state,
      calls: [[call, callee.node] as const, ...state.calls].slice(0, MOST_CALLS),
    };
    this.#bind(
      rest ? parameters.at(-1) : parameters[index],
      rest ? inside(entered, ITEM) : entered,
    );
  }

  /** The functions of the program that a call may run, or else the callee that stands for it. */
  #targetsOf(callee: Path, depth: number = 0): Path[] | Path {
    const inherited = (own: Path): Path[] | Path =>
      child(own, "superClass").node && depth < MOST_CALLS
        ? this.#targetsOf(child(own, "superClass"), depth + 1)
        : [];
    if (callee.isSuper()) return inherited(callee.findParent((outer) => outer.isClass())!);
    const origin = this.#base.wholeOf(this.#base.originOf(callee));
    if (origin?.kind === "own" && origin.path.isFunction()) return [origin.path];
    if (origin?.kind === "own" && origin.path.isClass()) {
      const constructor = children(origin.path, "body.body").find((member) =>
        member.isClassMethod({ kind: "constructor" }),
      );
      return constructor ? [constructor] : inherited(origin.path);
    }
    // `const show = console.log` is known by what it stands for.
    const alias = !origin && bindingOf(callee)?.path;
    const init =
      alias &&
      alias.isVariableDeclarator() &&
      alias.node.id.type === "Identifier" &&
      child(alias, "init");
    return init && init.node && isMember(init) ? init : callee;
  }

  #argument(call: Path, index: number, state: State): void {
    const { layers } = state;
    const outputs = this.#outputs;
    const written = child(call, "callee");
    const isInObject = keysOf(layers).length > 0;
    const named = outputs?.namedSink(written);
    if (named && (!isInObject || named === "debug")) return this.#sink(named, call, state);
    const callee = this.#targetsOf(written);
    if (Array.isArray(callee))
      return callee.forEach((target) => this.#enter(target, call, index, state));

    const name = lastName(callee.node) ?? "";
    const isLibrary = this.#base.originOf(callee)?.kind === "library";
    const sink = outputs?.sinkOf(callee, call, index, state);
    if (sink && sink !== "kept") return this.#sink(sink, call, state);
    if (outputs?.isString(callee)) return this.#value(call, { ...state, layers: [] });
    if (!isLibrary && this.#builtIn(call, callee, name, index, state)) return;
    if (sink) return this.#sink(sink, call, state);
    const namesakes = isLibrary || !/^[#\w]/.test(name) ? [] : this.#base.methodsNamed(name);
    if (namesakes.length > 0 && namesakes.length <= MOST_NAMESAKES)
      return namesakes.forEach((target) => this.#enter(target, call, index, guessed(state)));
    this.#observer.lose?.(layers);
    // An unknown function that takes a text often gives it back changed, as one that colours it does.
    if (outputs && !layers.includes(RESULT) && !isInObject) this.#value(call, state);
  }

  /** A list gains an item. If the list came in as a parameter, the callers hold that item too. */
  #collect(list: Path, state: State): void {
    let held = inside(state, ITEM);
    this.#bind(list, held);
    let name = list;
    for (; isMember(name); name = child(name, "object"))
      held = inside(held, keyOf(name.node) ?? ITEM);
    const binding = bindingOf(name);
    if (binding?.kind !== "param") return;
    const { path: parameter, identifier } = binding;
    const property =
      parameter.isObjectPattern() &&
      parameter.node.properties.find((own) => "value" in own && own.value === identifier);
    if (property) held = inside(held, keyOf(property) ?? ITEM);
    const calls = this.#base.callsOf(parameter.parent);
    if (calls.length === 0) this.#observer.lose?.(held.layers);
    for (const call of calls) {
      const given = children(call, "arguments")[parameter.key as number];
      this.#bind(given, fromAnywhere(held));
    }
  }

  /** Follows an argument through a method of a string, a list, a promise or `Object`, if the call is one. */
  #builtIn(call: Path, callee: Path, name: string, index: number, state: State): boolean {
    if (!isMember(callee)) return false;
    const [object, outer] = [child(callee, "object"), state.layers[0]];
    const isText = outer === undefined;
    if (/^(push|unshift|add|set|splice)$/.test(name) && (name !== "set" || index === 1))
      this.#collect(object, state);
    else if (
      /^(map|flatMap|then|catch|replace|replaceAll|reduce)$/.test(name) &&
      outer === RESULT
    ) {
      const result = peeled(state);
      this.#value(
        call,
        name === "map" || (name === "flatMap" && result.layers[0] !== ITEM)
          ? inside(result, ITEM)
          : result,
      );
    } else if (
      /^(includes|startsWith|endsWith|indexOf|split|replace|replaceAll)$/.test(name) &&
      index === 0 &&
      isText
    )
      this.#compare(state);
    else if (name === "test" && isText) this.#compare(state, object);
    else if (/^(values|entries)$/.test(name) && !isText)
      this.#value(call, inside(peeled(state), ITEM, ...(name === "entries" ? [ITEM] : [])));
    else if (name === "stringify") this.#observer.lose?.([]);
    else if (/^(concat|freeze|assign|from|resolve|all|replace|replaceAll)$/.test(name))
      this.#value(call, state);
    else return false;
    return true;
  }
}
