// Which library an object is from, also where it comes in as a parameter or is `this`.
import type { Node } from "@babel/types";
import type { CodeBase } from "../../code/code-base.js";
import {
  bindingOf,
  callOfMethod,
  child,
  children,
  isCall,
  isMember,
  lastName,
} from "../../code/paths.js";
import type { Path } from "../../code/source-files.js";
import { libraryNamed } from "../libraries/index.js";
import type { Library } from "../libraries/library.js";
import { Flow } from "./flow.js";

const MOST_ANCESTORS = 10;

export class Receivers {
  readonly #base: CodeBase;
  /** For each library that the program imports, the expressions that its objects reach. */
  readonly #reached = new Map<Library, Set<Node>>();

  constructor(base: CodeBase) {
    this.#base = base;
    const starts = new Map<Library, Path[]>();
    for (const { program } of base.files)
      program.traverse({
        "Identifier|CallExpression": (path: Path) => {
          const isValue = isCall(path) || path.isReferencedIdentifier();
          const library = isValue ? this.#imported(path) : undefined;
          if (!library?.calls && !library?.keys) return;
          if (!starts.get(library)?.push(path)) starts.set(library, [path]);
        },
      });
    for (const [library, paths] of starts) this.#reached.set(library, this.#spread(paths));
  }

  of(object: Path): Library[] {
    const own = object.isThisExpression() ? object.findParent((outer) => outer.isClass()) : null;
    const sure = own ? this.ofClass(own) : (this.#imported(object) ?? this.#annotated(object));
    if (sure) return [sure];
    const found = [...this.#reached].filter(([, nodes]) => nodes.has(object.node));
    if (found.length > 0) return found.map(([library]) => library);
    // The methods of a builder give it back.
    if (isCall(object) && isMember(child(object, "callee")))
      return this.of(child(object, "callee.object"));
    const name = lastName(object.node) ?? "";
    return [...this.#reached.keys()].filter(({ receivers }) => receivers?.test(name));
  }

  /** The libraries of which a function is a method, as `skip` is in `({ skip }) => …`. */
  ofMethod(name: Path): Library[] {
    const pattern = bindingOf(name)?.path.node;
    return [...this.#reached]
      .filter(([, nodes]) => pattern?.type === "ObjectPattern" && nodes.has(pattern))
      .map(([library]) => library);
  }

  /** The library whose class this one extends, however far up. */
  ofClass(own: Path, depth: number = 0): Library | undefined {
    const parent = child(own, "superClass");
    if (!parent.node || depth > MOST_ANCESTORS) return undefined;
    const origin = this.#base.wholeOf(this.#base.originOf(parent));
    return origin?.kind === "own" && origin.path.isClass()
      ? this.ofClass(origin.path, depth + 1)
      : this.#imported(parent);
  }

  #imported(path: Path): Library | undefined {
    const origin = this.#base.originOf(path);
    return origin?.kind === "library" ? libraryNamed(origin.name) : undefined;
  }

  #annotated(name: Path): Library | undefined {
    const annotation = bindingOf(name)?.identifier.typeAnnotation;
    const type = annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
    if (type?.type !== "TSTypeReference") return undefined;
    const root = type.typeName.type === "TSQualifiedName" ? type.typeName.left : type.typeName;
    const origin = this.#base.originIn(name.scope.getBinding(lastName(root) ?? ""));
    return origin?.kind === "library" ? libraryNamed(origin.name) : undefined;
  }

  /** What a library's methods return is its own too, and so is what they pass to a callback. */
  #spread(starts: Path[]): Set<Node> {
    const reached = new Set<Node>();
    const flow = new Flow(this.#base, undefined, {
      reach(path, layers) {
        if (layers.length > 0 || reached.has(path.node)) return;
        reached.add(path.node);
        const call = callOfMethod(path.key === "object" ? path.parentPath! : path);
        if (call) starts.push(call);
      },
    });
    for (const start of starts) {
      flow.from(start);
      for (const argument of isCall(start) ? children(start, "arguments") : []) {
        const origin = this.#base.originOf(argument);
        const [first] =
          origin?.kind === "own" && origin.path.isFunction() ? children(origin.path, "params") : [];
        flow.fromPattern(first);
        if (first?.isObjectPattern()) reached.add(first.node);
      }
    }
    return reached;
  }
}
