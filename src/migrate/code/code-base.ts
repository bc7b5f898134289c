// A program's files as one whole: who imports what, and where each name is defined and read.
import { realpathSync } from "node:fs";
import type { Node } from "@babel/types";
import { importOf, keyOf, nameOf } from "./imports.js";
import { loadOf } from "./loads.js";
import { bindingOf, child, children, isCall, isMember, lastName, unwrapped } from "./paths.js";
import { Resolver } from "./resolver.js";
import type { Binding, CodeFile, Path } from "./source-files.js";

/** A property's name, or the arguments of a call. */
export type Step = string | readonly Path[];

/** Where a value comes from: the program's own code, one of its modules, or a library. */
export type Origin =
  | { readonly kind: "own"; readonly path: Path }
  | { readonly kind: "module"; readonly file: CodeFile }
  | { readonly kind: "library"; readonly name: string; readonly steps: readonly Step[] };

/** An export that passes on another module's, or with no `name` the module itself. */
interface Passed {
  readonly from: string;
  readonly name: string | undefined;
}

interface Exports {
  readonly named: Map<string, Path | Passed>;
  readonly stars: string[];
}

/** What `module.exports = …` sets. */
const WHOLE = "=";
const MOST_STEPS = 30;

function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key | undefined, item: Item): void {
  if (key !== undefined && !lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** The name that `exports.name` or `module.exports.name` sets, or `WHOLE`. */
export function commonJsExport(target: Node): string | undefined {
  if (target.type !== "MemberExpression") return undefined;
  if (lastName(target.object) === "module" && keyOf(target) === "exports") return WHOLE;
  return lastName(target.object) === "exports" ? keyOf(target) : undefined;
}

export const isWholeExport = (name: string): boolean => name === WHOLE;

export class CodeBase {
  readonly files: readonly CodeFile[];
  /** The packages that any file imports. */
  readonly libraries: Set<string> = new Set();
  readonly #resolver = new Resolver();
  readonly #entries: ReadonlyMap<string, string>;
  readonly #byPath = new Map<string, CodeFile>();
  readonly #byProgram = new Map<Node, CodeFile>();
  readonly #exports = new Map<CodeFile, Exports>();
  readonly #importers = new Map<CodeFile, Path[]>();
  readonly #reads = new Map<string, Path[]>();
  readonly #members = new Map<string, Path[]>();
  readonly #calls: Path[] = [];
  #callers: Map<Node, Path[]> | undefined;
  readonly #origins = new Map<Node, Origin | undefined>();

  /** `entries` gives the source file of each package of a workspace, whose manifest names built ones. */
  constructor(files: readonly CodeFile[], entries: ReadonlyMap<string, string>) {
    this.files = files;
    this.#entries = entries;
    for (const file of files) {
      this.#byPath.set(realpathSync(file.absolute), file);
      this.#byProgram.set(file.program.node, file);
    }
    for (const file of files) this.#index(file);
  }

  fileOf(path: Path): CodeFile {
    return this.#byProgram.get(path.scope.getProgramParent().block)!;
  }

  /** The import and export statements, and the calls, that load a file. */
  importersOf(file: CodeFile): readonly Path[] {
    return this.#importers.get(file) ?? [];
  }

  /** The calls that are known to run one of the program's functions. */
  callsOf(callee: Node): readonly Path[] {
    if (!this.#callers) {
      const callers = (this.#callers = new Map<Node, Path[]>());
      for (const call of this.#calls) {
        const origin = this.wholeOf(this.originOf(child(call, "callee")));
        if (origin?.kind === "own") addTo(callers, origin.path.node, call);
      }
    }
    return this.#callers.get(callee) ?? [];
  }

  /** Each `a.key`, and each `{ key }` in a pattern. */
  readsOf(key: string): readonly Path[] {
    return this.#reads.get(key) ?? [];
  }

  /** The program's functions that some object or class has under this name. */
  methodsNamed(key: string): Path[] {
    return (this.#members.get(key) ?? []).flatMap((member) => {
      const origin = member.isFunction()
        ? { kind: "own" as const, path: member }
        : this.originOf(member);
      return origin?.kind === "own" && origin.path.isFunction() ? [origin.path] : [];
    });
  }

  originOf(path: Path, steps: number = 0): Origin | undefined {
    if (steps > MOST_STEPS) return undefined;
    if (!this.#origins.has(path.node))
      this.#origins.set(path.node, this.#trace(unwrapped(path), steps + 1));
    return this.#origins.get(path.node);
  }

  originIn(binding: Binding | undefined, steps: number = 0): Origin | undefined {
    if (!binding || binding.constantViolations.length > 0) return undefined;
    const { path, identifier } = binding;
    const imported = importOf(binding);
    if (imported) return this.#passed(imported, this.fileOf(path), steps);
    if (path.isFunction() || path.isClass()) return { kind: "own", path };
    if (!path.isVariableDeclarator() || !path.node.init) return undefined;
    const whole = this.originOf(child(path, "init"), steps);
    const { id } = path.node;
    if (id === identifier) return whole;
    const property =
      id.type === "ObjectPattern" &&
      id.properties.find((own) => own.type === "ObjectProperty" && own.value === identifier);
    return property ? this.#member(whole, keyOf(property), steps) : undefined;
  }

  #trace(path: Path, steps: number): Origin | undefined {
    if (path.isIdentifier() || path.isJSXIdentifier()) return this.originIn(bindingOf(path), steps);
    if (isMember(path))
      return this.#member(this.originOf(child(path, "object"), steps), keyOf(path.node), steps);
    if (!isCall(path)) return { kind: "own", path };
    const file = this.fileOf(path);
    const specifier = loadOf(path, file.absolute);
    if (specifier !== undefined) return this.#module(specifier, file);
    const callee = this.originOf(child(path, "callee"), steps);
    return callee?.kind === "library"
      ? { ...callee, steps: [...callee.steps, children(path, "arguments")] }
      : undefined;
  }

  #member(origin: Origin | undefined, key: string | undefined, steps: number): Origin | undefined {
    if (!origin || key === undefined || steps > MOST_STEPS) return undefined;
    if (origin.kind === "library")
      return key === "default" ? origin : { ...origin, steps: [...origin.steps, key] };
    if (origin.kind === "module") return this.#exported(origin.file, key, steps + 1);
    const own = origin.path.isObjectExpression()
      ? children(origin.path, "properties").findLast(({ node }) => keyOf(node) === key)
      : undefined;
    return (
      own &&
      (own.isObjectProperty()
        ? this.originOf(child(own, "value"), steps)
        : { kind: "own", path: own })
    );
  }

  /** What a module stands for where it is called, as CommonJS allows. */
  wholeOf(origin: Origin | undefined): Origin | undefined {
    const whole = origin?.kind === "module" && this.#exports.get(origin.file)!.named.get(WHOLE);
    return whole ? this.originOf(whole as Path) : origin;
  }

  #exported(file: CodeFile, name: string, steps: number): Origin | undefined {
    const { named, stars } = this.#exports.get(file)!;
    const found = named.get(name);
    if (found)
      return "from" in found ? this.#passed(found, file, steps) : this.originOf(found, steps);
    const whole = named.get(WHOLE) as Path | undefined;
    if (whole)
      return name === "default"
        ? this.originOf(whole, steps)
        : this.#member(this.originOf(whole, steps), name, steps);
    const origins = stars.map((from) => this.#passed({ from, name }, file, steps));
    return origins.find((origin) => origin?.kind === "own") ?? origins.find(Boolean);
  }

  #passed({ from, name }: Passed, file: CodeFile, steps: number): Origin | undefined {
    const module = this.#module(from, file);
    return name === undefined ? module : this.#member(module, name, steps);
  }

  #module(specifier: string, { absolute }: CodeFile): Origin {
    const file = this.#byPath.get(
      this.#entries.get(specifier) ?? this.#resolver.resolve(specifier, absolute) ?? "",
    );
    return file
      ? { kind: "module", file }
      : { kind: "library", name: specifier.replace(/^node:/, ""), steps: [] };
  }

  #index(file: CodeFile): void {
    const exports: Exports = { named: new Map(), stars: [] };
    this.#exports.set(file, exports);
    const load = (specifier: string | undefined, path: Path): void => {
      const module = specifier === undefined ? undefined : this.#module(specifier, file);
      if (module?.kind === "module") addTo(this.#importers, module.file, path);
      else if (module?.kind === "library") this.libraries.add(module.name);
    };
    const addMember = (path: Path): void => {
      const value = path.isFunction() ? path : child(path, "value");
      if (value.isFunction() || value.isIdentifier()) addTo(this.#members, keyOf(path.node), value);
    };
    file.program.traverse({
      ImportDeclaration: (path) => load(path.node.source.value, path),
      CallExpression: (path) => {
        this.#calls.push(path);
        load(loadOf(path, file.absolute), path);
      },
      ExportAllDeclaration: (path) => {
        exports.stars.push(path.node.source.value);
        load(path.node.source.value, path);
      },
      ExportDefaultDeclaration: (path) =>
        void exports.named.set("default", child(path, "declaration")),
      ExportNamedDeclaration: (path) => {
        const from = path.node.source?.value;
        load(from, path);
        for (const specifier of path.get("specifiers")) {
          const local = specifier.isExportSpecifier() ? child(specifier, "local") : undefined;
          exports.named.set(
            nameOf(specifier.node.exported),
            from === undefined ? local! : { from, name: local && nameOf(local.node) },
          );
        }
        const declared = path.node.declaration
          ? child(path, "declaration").getOuterBindingIdentifierPaths()
          : {};
        for (const [name, identifier] of Object.entries(declared))
          exports.named.set(name, identifier as unknown as Path);
      },
      AssignmentExpression: (path) => {
        const name = commonJsExport(path.node.left);
        if (name !== undefined) exports.named.set(name, child(path, "right"));
      },
      "MemberExpression|OptionalMemberExpression": (path: Path) =>
        addTo(
          this.#reads,
          path.key === "left" && path.parentPath!.isAssignmentExpression()
            ? undefined
            : keyOf(path.node),
          path,
        ),
      ObjectProperty: (path) =>
        path.parentPath.isObjectPattern()
          ? addTo(this.#reads, keyOf(path.node), path)
          : addMember(path),
      "ObjectMethod|ClassMethod|ClassPrivateMethod|ClassProperty": addMember,
    });
  }
}
