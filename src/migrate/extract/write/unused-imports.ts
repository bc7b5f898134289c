// Removes the imports, aliases and helpers that a rewritten file no longer uses.
import type { Node } from "@babel/types";
import type MagicString from "magic-string";
import type { Binding, CodeFile, Path } from "../../code/source-files.js";

export class Pruner {
  /** The statements that are gone. */
  readonly removed: Set<Node> = new Set();
  readonly #file: CodeFile;
  readonly #code: MagicString;

  constructor(file: CodeFile, code: MagicString) {
    this.#file = file;
    this.#code = code;
  }

  /** Removes each library, alias and helper whose every use is gone. An alias may hold the last use of another. */
  removeUnused(mayGo: (binding: Binding) => boolean, isGone: (offset: number) => boolean): void {
    const bindings = new Set<Binding>();
    this.#file.program.traverse({
      ReferencedIdentifier(path) {
        const binding = path.scope.getBinding(path.node.name);
        if (binding && mayGo(binding)) bindings.add(binding);
      },
    });
    const dead = new Set<Binding>();
    const declaredBy = (path: Path): string[] => Object.keys(path.getOuterBindingIdentifiers());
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
    this.removed.add(node);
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
}
