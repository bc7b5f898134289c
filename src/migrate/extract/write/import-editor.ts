// Adds the imports that a rewritten file needs.
import { isBuiltin } from "node:module";
import { dirname, relative } from "node:path";
import type { Node } from "@babel/types";
import type MagicString from "magic-string";
import { needsAlias } from "../../../codegen/syntax.js";
import { lineEndOf } from "../../../diagnostics/source.js";
import { toPosix } from "../../../project/files.js";
import { importOf, loadedBy } from "../../code/imports.js";
import type { CodeFile, Path } from "../../code/source-files.js";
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
  /** Whether its runtime shows every value as a template does. */
  readonly wholeErrors: boolean;
}

const UTIL = "node:util";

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
  /** By file and export, the local names to import. The export "" is the whole module. */
  readonly #wanted = new Map<string, Map<string, string>>();
  readonly #statements: (readonly [code: string, after: Path])[] = [];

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

  commanderGlue(): string {
    return this.#localName("translateCommander", "cticf-commander.gen", ["translateCommander"]);
  }

  formatName(): string {
    return this.#localName("format", UTIL, ["format", "formatValue"]);
  }

  /** Adds a statement after the file's imports, and after the one that declares what it uses. */
  addStatement(code: string, declaration: Path): void {
    this.#statements.push([code, declaration]);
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
      const from = imported?.from.replace(/\.[jt]s$/, "").replace(/^util$/, UTIL);
      const isOurs =
        imported &&
        (from === file || from!.endsWith(`/${file}`)) &&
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
    const names = this.#wanted.get(file) ?? new Map<string, string>();
    this.#wanted.set(file, names);
    if (!names.has(exported))
      names.set(exported, choices.find(isFree) ?? program.scope.generateUid(choices[0]));
    return names.get(exported)!;
  }

  /** Imports what was asked for, each in its place among the file's own imports. */
  addImports(removed: ReadonlySet<Node>): void {
    const { text, program } = this.#file;
    const lineEnd = lineEndOf(text);
    const loads = leadingLoads(this.#file);
    const staying = loads.filter(({ statement }) => !removed.has(statement));
    const wanted = [...this.#wanted]
      .map(([file, names]) => [this.#specifierOf(file), names] as const)
      .filter(([specifier, names]) => !this.#joinImport(specifier, names, staying))
      .sort(([a], [b]) => (sortKey(a) < sortKey(b) ? -1 : 1));

    const { mostImports, groupsImports } = this.#style;
    const count = (some: readonly Load[]): number =>
      new Set(some.map(({ specifier }) => specifier)).size;
    if (count(loads) <= mostImports && count(staying) + wanted.length > mostImports)
      this.#code.appendLeft(
        loads[0]!.statement.start!,
        `/* eslint-disable import/max-dependencies */${lineEnd}`,
      );

    let hasOwn = staying.some(({ specifier }) => specifier.startsWith("."));
    wanted.forEach(([specifier, names], index) => {
      const line = this.#importLine(specifier, names);
      const isOwn = specifier !== UTIL;
      const [previous, next] = neighboursOf(specifier, staying);
      if (next) {
        const gap = groupsImports && !isOwn && next.specifier.startsWith(".") ? lineEnd : "";
        this.#code.appendLeft(startOf(next.statement, text), line + lineEnd + gap);
      } else if (previous) {
        const gap = groupsImports && isOwn && !hasOwn ? lineEnd : "";
        this.#code.appendLeft(endOf(previous.statement, text), gap + lineEnd + line);
      } else if (loads[0]) this.#code.appendLeft(loads[0].statement.start!, line + lineEnd);
      else
        this.#code.appendLeft(
          startOf(program.node.body[0]!, text),
          line + lineEnd + (index === wanted.length - 1 ? lineEnd : ""),
        );
      hasOwn ||= isOwn;
    });

    for (const [code, declaration] of this.#statements) {
      const { node } = declaration.getStatementParent()!;
      const isLeading = staying.some(({ statement }) => statement === node);
      const last = isLeading ? staying.at(-1)!.statement : node;
      this.#code.appendLeft(endOf(last, text), lineEnd + lineEnd + code);
    }
  }

  #specifierOf(file: string): string {
    if (file === UTIL) return file;
    const folder = toPosix(relative(dirname(this.#file.absolute), this.#target.out));
    return folder.replace(/^(?!\.\.)/, "./").replace(/\/?$/, "/") + file + this.#target.extension;
  }

  /** Adds names to a statement that takes others from the same module, since linters refuse a second one. */
  #joinImport(
    specifier: string,
    names: ReadonlyMap<string, string>,
    loads: readonly Load[],
  ): boolean {
    const { statement } =
      loads.find((load) => load.specifier.replace(/^util$/, UTIL) === specifier) ?? {};
    if (statement?.type !== "ImportDeclaration" || statement.importKind === "type" || names.has(""))
      return false;
    const { specifiers } = statement;
    const named = specifiers.filter((own) => own.type === "ImportSpecifier");
    if (named.length === 0 && specifiers.at(-1)?.type !== "ImportDefaultSpecifier") return false;
    const { padding } = this.#style;
    const added = [...names].map(([name, local]) =>
      name === local ? name : `${name} as ${local}`,
    );
    if (named.length === 0)
      this.#code.appendLeft(specifiers[0]!.end!, `, {${padding}${added.join(", ")}${padding}}`);
    for (const name of named.length > 0 ? added : []) {
      const next = named.find(({ local }) => local.name > name);
      if (next) this.#code.appendLeft(next.start!, `${name}, `);
      else this.#code.appendRight(named.at(-1)!.end!, `, ${name}`);
    }
    return true;
  }

  #importLine(specifier: string, names: ReadonlyMap<string, string>): string {
    const { isObject, js } = this.#target;
    const { quote, semicolon, padding } = this.#style;
    const isRequired = usesRequire(this.#file);
    const local = names.get("");
    const helpers = [...names].map(([name, own]) => (name === own ? name : `${name} as ${own}`));
    // Only CommonJS that cticfc itself wrote has the object as its `module.exports`.
    const object = isRequired && !js ? `{ default as ${local} }` : local;
    const whole = isObject ? object : `* as ${local}`;
    const taken = local ? whole! : `{${padding}${helpers.sort().join(", ")}${padding}}`;
    const from = quote + specifier + quote;
    return isRequired
      ? `const ${taken.replace("* as ", "").replaceAll(" as ", ": ")} = require(${from})${semicolon}`
      : `import ${taken} from ${from}${semicolon}`;
  }
}

/** The import that a new one goes before, or else the one that it goes after. */
function neighboursOf(
  specifier: string,
  loads: readonly Load[],
): [previous: Load | undefined, next: Load | undefined] {
  const isOwn = (load: Load): boolean => load.specifier.startsWith(".");
  if (specifier === UTIL) {
    const builtIns = loads.filter((load) => isBuiltin(load.specifier));
    const next = builtIns.find((load) => load.specifier.replace("node:", "") > "util");
    return [builtIns.at(-1), builtIns.length > 0 ? next : loads[0]];
  }
  const keys = loads.filter(isOwn).map((load) => sortKey(load.specifier));
  const isSorted = keys.every((key, index) => !index || keys[index - 1]! <= key);
  const rank = (own: string): string => (isSorted ? sortKey(own) : sortKey(own)[0]!);
  return [
    loads.at(-1),
    loads.find((load) => isOwn(load) && rank(load.specifier) > rank(specifier)),
  ];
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
