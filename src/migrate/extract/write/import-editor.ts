// Adds the imports that a rewritten file needs, and removes those that it no longer does.
import { dirname, relative } from "node:path";
import type { Node } from "@babel/types";
import type MagicString from "magic-string";
import { needsAlias } from "../../../codegen/syntax.js";
import { lineEndOf } from "../../../diagnostics/source.js";
import { toPosix } from "../../../project/files.js";
import { importOf, loadedBy } from "../../code/imports.js";
import type { Binding, CodeFile, Path } from "../../code/source-files.js";
import { wordsOf } from "../../string-table.js";
import { usesRequire } from "../plan/packages.js";
import type { CodeStyle } from "./code-style.js";

/** Where the generated module is. */
export interface ImportTarget {
  readonly out: string;
  readonly module: string;
  readonly extension: string;
  /** Whether the module has one default export. */
  readonly isObject: boolean;
  readonly js: boolean;
}

interface Load {
  readonly statement: Node;
  readonly specifier: string;
}

/** The imports and requires that a file starts with. */
function leadingLoads({ program }: CodeFile): Load[] {
  const loads = program.get("body").map((statement): Load | undefined => {
    if (statement.isImportDeclaration())
      return { statement: statement.node, specifier: statement.node.source.value };
    let init = statement.isVariableDeclaration()
      ? (statement.get("declarations.0.init") as Path)
      : undefined;
    while (init?.isMemberExpression()) init = init.get("object") as Path;
    const specifier = init && loadedBy(init);
    return specifier === undefined ? undefined : { statement: statement.node, specifier };
  });
  return loads.slice(0, loads.includes(undefined) ? loads.indexOf(undefined) : undefined) as Load[];
}

/** Linters and formatters put packages first, then parent folders, then the file's own, each by name, and its index last. */
function sortKey(specifier: string): string {
  if (/^\.(\/(index(\.\w+)?)?)?$/.test(specifier)) return "3";
  return `${specifier.startsWith("..") ? 1 : specifier.startsWith(".") ? 2 : 0}${specifier.toLowerCase()}`;
}

export class ImportEditor {
  readonly #file: CodeFile;
  readonly #code: MagicString;
  readonly #style: CodeStyle;
  readonly #target: ImportTarget;
  /** The local names to import, by the runtime's export or by "" for the module. */
  readonly #wanted = new Map<string, string>();
  readonly #removed = new Set<Node>();

  constructor(file: CodeFile, code: MagicString, style: CodeStyle, target: ImportTarget) {
    this.#file = file;
    this.#code = code;
    this.#style = style;
    this.#target = target;
  }

  moduleName(): string {
    const stem = wordsOf(this.#target.module.replace(/^.*\//, "")).join("_").replace(/^\d/, "_$&");
    return this.#localName("", `${this.#target.module}.gen`, [stem, `${stem}Text`]);
  }

  runtimeName(name: string): string {
    return this.#localName(name, "cticf.gen", [name, `${name}Text`]);
  }

  /** A name that an earlier run imported, or one that no scope of the file uses. */
  #localName(exported: string, file: string, choices: readonly string[]): string {
    const { program, text } = this.#file;
    const present = Object.values(program.scope.bindings).find((binding) => {
      const required =
        binding.path.isVariableDeclarator() && binding.path.node.init
          ? loadedBy(binding.path.get("init") as Path)
          : undefined;
      const isWhole =
        binding.path.isVariableDeclarator() && binding.path.node.id.type === "Identifier";
      const imported = required
        ? { from: required, name: isWhole ? undefined : binding.identifier.name }
        : importOf(binding);
      const isOurs =
        imported?.from.replace(/\.[jt]s$/, "").endsWith(`/${file}`) &&
        (imported.name === "default" && this.#target.isObject ? "" : (imported.name ?? "")) ===
          exported;
      if (!isOurs) return false;
      const occurrences = text.match(
        new RegExp(`(?<![\\w$./])${binding.identifier.name.replaceAll("$", "\\$")}(?![\\w$])`, "g"),
      );
      // With more occurrences than uses, an inner scope may hide it.
      return occurrences?.length === binding.references + 1;
    });
    if (present) return present.identifier.name;
    const isFree = (name: string): boolean =>
      !program.scope.hasReference(name) && !program.scope.hasGlobal(name) && !needsAlias(name);
    if (!this.#wanted.has(exported))
      this.#wanted.set(exported, choices.find(isFree) ?? program.scope.generateUid(choices[0]));
    return this.#wanted.get(exported)!;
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

  /** Imports what was asked for, each in its place among the file's own imports. */
  addImports(): void {
    const { out, module, extension, isObject, js } = this.#target;
    const { quote, semicolon, padding, groupsImports } = this.#style;
    const { absolute, text } = this.#file;
    const folder = toPosix(relative(dirname(absolute), out))
      .replace(/^(?!\.\.)/, "./")
      .replace(/\/?$/, "/");
    const helpers = [...this.#wanted]
      .filter(([name]) => name)
      .map(([name, local]) => (name === local ? name : `${name} as ${local}`))
      .sort();
    const local = this.#wanted.get("");
    // Only CommonJS that cticfc itself wrote has the object as its `module.exports`.
    const whole = !isObject
      ? `* as ${local}`
      : usesRequire(this.#file) && !js
        ? `{ default as ${local} }`
        : `${local}`;
    const wanted = [
      ...(helpers.length > 0
        ? [[`{${padding}${helpers.join(", ")}${padding}}`, "cticf"] as const]
        : []),
      ...(this.#wanted.has("") ? [[whole, module] as const] : []),
    ];
    const lineEnd = lineEndOf(text);
    const loads = leadingLoads(this.#file);
    const staying = loads.filter(({ statement }) => !this.#removed.has(statement));
    const own = staying.filter(({ specifier }) => specifier.startsWith("."));
    const isSorted = own.every(
      ({ specifier }, index) => !index || sortKey(own[index - 1]!.specifier) <= sortKey(specifier),
    );

    const { mostImports } = this.#style;
    const count = (some: readonly Load[]): number =>
      new Set(some.map(({ specifier }) => specifier)).size;
    if (count(loads) <= mostImports && count(staying) + wanted.length > mostImports)
      this.#code.appendLeft(
        loads[0]!.statement.start!,
        `/* eslint-disable import/max-dependencies */${lineEnd}`,
      );

    wanted.forEach(([names, file], index) => {
      const specifier = `${folder}${file}.gen${extension}`;
      const quoted = quote + specifier + quote;
      const line =
        (usesRequire(this.#file)
          ? `const ${names.replace("* as ", "").replaceAll(" as ", ": ")} = require(${quoted})`
          : `import ${names} from ${quoted}`) + semicolon;
      const isAfter = (load: Load): boolean =>
        isSorted
          ? sortKey(load.specifier) > sortKey(specifier)
          : sortKey(load.specifier)[0]! > sortKey(specifier)[0]!;
      const [next, last] = [own.find(isAfter), staying.at(-1)];
      if (next) this.#code.appendLeft(startOf(next.statement, text), line + lineEnd);
      else if (last) {
        const gap = groupsImports && own.length === 0 && index === 0 ? lineEnd : "";
        this.#code.appendLeft(endOf(last.statement, text), gap + lineEnd + line);
      } else if (loads[0]) this.#code.appendLeft(loads[0].statement.start!, line + lineEnd);
      else
        this.#code.appendLeft(
          startOf(this.#file.program.node.body[0]!, text),
          line + lineEnd + (index === wanted.length - 1 ? lineEnd : ""),
        );
    });
  }
}

/** Where a statement starts, with the comments that are about it. A directive for the whole file is not. */
function startOf({ start, leadingComments }: Node, text: string): number {
  let first = start!;
  for (const comment of leadingComments?.toReversed() ?? []) {
    const isAlone = /(^|\n)\s*$/.test(
      text.slice(Math.max(0, comment.start! - comment.loc!.start.column - 1), comment.start),
    );
    if (
      !isAlone ||
      /\n\s*\n/.test(text.slice(comment.end, first)) ||
      /@ts-(no)?check|@flow|@license|^\/ <|-disable(?!-)/.test(comment.value)
    )
      break;
    first = comment.start!;
  }
  return first;
}

/** Where a statement ends, with a comment on its line. */
function endOf({ end }: Node, text: string): number {
  return end! + (/^[ \t]*\/\/[^\r\n]*/.exec(text.slice(end!, end! + 300))?.[0].length ?? 0);
}
