// Adds the imports that a rewritten file needs, and removes those that it no longer does.
import { dirname, relative } from "node:path";
import type { Node } from "@babel/types";
import type MagicString from "magic-string";
import { needsAlias } from "../../codegen/syntax.js";
import { toPosix } from "../../project/files.js";
import { lineEndOf } from "../../project/encoding.js";
import { constantOf, importOf, loadedBy } from "../code/imports.js";
import type { Binding, CodeFile, Path } from "../code/source-files.js";
import { wordsOf } from "../shelf.js";
import { stylerIn } from "./stylers.js";

export class ImportEditor {
  readonly #file: CodeFile;
  readonly #code: MagicString;
  readonly #module: string;
  /** The file's own imports and requires at its top level. */
  readonly #loads: readonly { readonly statement: Node; readonly specifier: Node }[];
  /** The local names to import, by the runtime's export or by "" for the module. */
  readonly #wanted = new Map<string, string>();
  readonly #removed = new Set<Node>();

  constructor(file: CodeFile, code: MagicString, module: string) {
    this.#file = file;
    this.#code = code;
    this.#module = module;
    this.#loads = file.program
      .get("body")
      .flatMap((statement): { statement: Node; specifier: Node }[] => {
        if (statement.isImportDeclaration())
          return [{ statement: statement.node, specifier: statement.node.source as Node }];
        const init = statement.isVariableDeclaration()
          ? (statement.get("declarations.0.init") as Path)
          : undefined;
        return init?.isCallExpression() && loadedBy(init) !== undefined
          ? [{ statement: statement.node as Node, specifier: init.node.arguments[0]! }]
          : [];
      });
  }

  get usesRequire(): boolean {
    return (
      this.#file.program.node.sourceType === "script" && !/\.m[jt]s$/.test(this.#file.absolute)
    );
  }

  quoted(text: string): string {
    const quote = this.#file.text[this.#loads[0]?.specifier.start ?? -1] === "'" ? "'" : '"';
    return quote + text + quote;
  }

  moduleName(): string {
    const stem = wordsOf(this.#module.replace(/^.*\//, "")).join("_").replace(/^\d/, "_$&");
    return this.#localName("", `${this.#module}.gen`, [stem, `${stem}Text`]);
  }

  runtimeName(name: string): string {
    return this.#localName(name, "cticf.gen", [name, `${name}Text`]);
  }

  /** A name that an earlier run imported, or one that no scope of the file uses. */
  #localName(exported: string, file: string, choices: readonly string[]): string {
    const { program, text } = this.#file;
    const present = Object.values(program.scope.bindings).find((binding) => {
      const imported = importOf(binding);
      const isOurs =
        imported?.from.replace(/\.[jt]s$/, "").endsWith(`/${file}`) &&
        (imported.name ?? "") === exported;
      if (!isOurs) return false;
      const mentions = text.match(
        new RegExp(`(?<![\\w$./])${binding.identifier.name.replaceAll("$", "\\$")}(?![\\w$])`, "g"),
      );
      // With more mentions than uses, an inner scope may hide it.
      return mentions?.length === binding.references + 1;
    });
    if (present) return present.identifier.name;
    const isFree = (name: string): boolean =>
      !program.scope.hasReference(name) && !program.scope.hasGlobal(name) && !needsAlias(name);
    if (!this.#wanted.has(exported))
      this.#wanted.set(exported, choices.find(isFree) ?? program.scope.generateUid(choices[0]));
    return this.#wanted.get(exported)!;
  }

  /** Removes each library and alias whose every use is gone. An alias may hold the last use of another. */
  removeUnused(isGone: (offset: number) => boolean): void {
    const bindings = new Set<Binding>();
    this.#file.program.traverse({
      ReferencedIdentifier(path) {
        const binding = path.scope.getBinding(path.node.name);
        if (stylerIn(binding)) bindings.add(binding!);
      },
    });
    const dead = new Set<Binding>();
    const declaredBy = (path: Path): string[] => Object.keys(path.getBindingIdentifiers());
    const isDeclarationDead = (path: Path): boolean =>
      declaredBy(path).every((name) => dead.has(path.scope.getBinding(name)!));
    const isDeadUse = (use: Path): boolean => {
      const declarator = use.findParent(
        (outer) => outer.isVariableDeclarator() || outer.isStatement(),
      );
      return (
        use.isIdentifier() &&
        (isGone(use.node.start!) ||
          (!!declarator?.isVariableDeclarator() && isDeclarationDead(declarator)))
      );
    };
    for (let size = -1; size < dead.size;) {
      size = dead.size;
      for (const binding of bindings)
        if (binding.referencePaths.every(isDeadUse)) dead.add(binding);
    }

    const statements = new Set(
      [...dead].map(({ path }) => (path.isStatement() ? path : path.parentPath!)),
    );
    const isDead = (node: Node): boolean =>
      [...dead].some(
        ({ identifier }) =>
          identifier === ("local" in node ? node.local : "value" in node ? node.value : node),
      );
    for (const statement of statements) {
      const { node } = statement;
      if (isDeclarationDead(statement) && statement.inList) this.#removeStatement(node);
      else if (node.type === "ImportDeclaration") this.#removeSpecifiers(node.specifiers, isDead);
      else if (statement.isVariableDeclaration() && !isDeclarationDead(statement)) {
        const declarators = statement.get("declarations");
        this.#removeItems(statement.node.declarations, (own) =>
          isDeclarationDead(declarators.find((path) => path.node === own)!),
        );
        for (const {
          node: { id },
        } of declarators.filter((path) => !isDeclarationDead(path)))
          if (
            id.type === "ObjectPattern" &&
            !id.properties.some(({ type }) => type === "RestElement")
          )
            this.#removeItems(id.properties, isDead);
      }
    }
  }

  #removeStatement(node: Node): void {
    const { text } = this.#file;
    const indentation = /(?<=^|\n|\ufeff)[ \t]*$/.exec(
      text.slice(Math.max(0, node.start! - 200), node.start!),
    )?.[0];
    const rest =
      indentation === undefined
        ? ""
        : (/^[ \t]*\r?\n/.exec(text.slice(node.end!, node.end! + 200))?.[0] ?? "");
    this.#code.remove(node.start! - (rest ? indentation!.length : 0), node.end! + rest.length);
    this.#removed.add(node);
  }

  #removeSpecifiers(specifiers: readonly Node[], isDead: (node: Node) => boolean): void {
    const { text } = this.#file;
    const [first] = specifiers;
    const named = specifiers.filter(({ type }) => type === "ImportSpecifier");
    const hasDefault = first!.type === "ImportDefaultSpecifier";
    if (hasDefault && isDead(first!))
      this.#code.remove(
        first!.start!,
        first!.end! + /^\s*,\s*/.exec(text.slice(first!.end!))![0].length,
      );
    if (hasDefault && named.length > 0 && named.every(isDead))
      this.#code.remove(first!.end!, text.indexOf("}", named.at(-1)!.end!) + 1);
    else this.#removeItems(named, isDead);
  }

  /** Takes items out of a list with commas, of which at least one stays. */
  #removeItems(items: readonly Node[], isDead: (node: Node) => boolean): void {
    const lastKept = items.findLastIndex((item) => !isDead(item));
    items.forEach((item, index) => {
      if (!isDead(item) || lastKept < 0) return;
      if (index < lastKept) this.#code.remove(item.start!, items[index + 1]!.start!);
      else this.#code.remove(items[index - 1]!.end!, item.end!);
    });
  }

  /** Imports what was asked for, from the output folder `out`. */
  addImports(out: string, extension: string): void {
    const { absolute, text, program } = this.#file;
    const own = this.#loads
      .map(({ specifier }) => constantOf(specifier)!)
      .filter((specifier) => specifier.startsWith("."));
    const omitsExtensions =
      /\.tsx?$/.test(absolute) &&
      own.length > 0 &&
      !own.some((specifier) => /\.[cm]?[jt]sx?$/.test(specifier));
    const folder = toPosix(relative(dirname(absolute), out))
      .replace(/^(?!\.\.)/, "./")
      .replace(/\/?$/, "/");
    const end =
      this.#loads.length === 0 || text[this.#loads[0]!.statement.end! - 1] === ";" ? ";" : "";
    const statement = (names: string, file: string): string => {
      const specifier = this.quoted(`${folder}${file}.gen${omitsExtensions ? "" : extension}`);
      if (this.usesRequire)
        return `const ${names.replace("* as ", "").replaceAll(" as ", ": ")} = require(${specifier})${end}`;
      return `import ${names} from ${specifier}${end}`;
    };
    const helpers = [...this.#wanted]
      .filter(([name]) => name)
      .map(([name, local]) => (name === local ? name : `${name} as ${local}`));
    const lines = [
      ...(helpers.length > 0 ? [statement(`{ ${helpers.join(", ")} }`, "cticf")] : []),
      ...(this.#wanted.has("") ? [statement(`* as ${this.#wanted.get("")}`, this.#module)] : []),
    ];
    // They take the place of the library's import, or else go first, before any code that could run.
    const { body } = program.node;
    const top = body.slice(
      0,
      Math.max(
        0,
        body.findIndex((node) => !this.#loads.some(({ statement }) => statement === node)),
      ),
    );
    const anchor = top.find((node) => this.#removed.has(node)) ?? top.at(-1) ?? body[0]!;
    const isBare = !top.includes(anchor);
    const start = isBare
      ? (anchor.leadingComments?.findLast(
          ({ end }) => !/\n\s*\n/.test(text.slice(end, anchor.start!)),
        )?.start ?? anchor.start!)
      : anchor.start!;
    const lineEnd = lineEndOf(text);
    const hasLine =
      !this.#removed.has(anchor) || /^[ \t]*\r?\n/.test(text.slice(anchor.end!, anchor.end! + 200));
    if (lines.length > 0)
      this.#code.appendLeft(start, lines.join(lineEnd) + (hasLine || !end ? lineEnd : ""));
  }
}
