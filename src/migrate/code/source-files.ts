// Finds and parses an app's JavaScript and TypeScript.
import { isUtf8 } from "node:buffer";
import { readdirSync } from "node:fs";
import { extname, join, resolve } from "node:path";
import { parse, type ParserPlugin } from "@babel/parser";
import traverseModule from "@babel/traverse";
import type * as Traverse from "@babel/traverse";
import type { Comment, Node, Program } from "@babel/types";
import { CticfError, UsageError } from "../../diagnostics/errors.js";
import { isFolder, readIfPresent, readInput, shown, statsOf } from "../../project/files.js";
import { isIgnored } from "../../project/find.js";

export type Path<Kind = Node> = Traverse.NodePath<Kind>;
export type Binding = Traverse.Binding;

type Traversal = (node: Node, visitor: Traverse.Visitor) => void;

/** It is CommonJS, whose default export some loaders unwrap and others do not. */
const traverse = ((traverseModule as { default?: unknown }).default ?? traverseModule) as Traversal;

export interface CodeFile {
  readonly absolute: string;
  readonly text: string;
  readonly program: Path<Program>;
  readonly comments: readonly Comment[];
}

/** Something that a command could not deal with, and why. */
export interface Leftover {
  readonly place: string;
  readonly reason: string;
}

const CODE = /\.[cm]?[jt]sx?$/;
const GENERATED = /\.gen\.[jt]s$|\.d\.[cm]?ts$|\.min\.js$/;
const LARGEST_SCRIPT = 4 * 1024 * 1024;
const BUILT = ["dist", "build", "coverage"];

export function isTypeScript(path: string): boolean {
  return /\.[cm]?tsx?$/.test(path);
}

/** A file that holds code among other things. */
export function isComponent(path: string): boolean {
  return /\.(?:vue|svelte|astro|mdx|marko|gjs|gts|coffee|civet|html)$/.test(path);
}

/** A command such as `bin/tool` has no extension, and names its interpreter. */
function isScript(path: string): boolean {
  if (extname(path) || (statsOf(path)?.size ?? 0) > LARGEST_SCRIPT) return false;
  return /^#!.*\b(?:node|bun|deno)\b/.test(readIfPresent(path)?.toString("latin1", 0, 200) ?? "");
}

/** Folders of build output are read only when they are named. */
export function findCode(paths: readonly string[], withComponents: boolean = false): string[] {
  const absent = paths.find((path) => !statsOf(path));
  if (absent)
    throw new UsageError(
      `${absent} does not exist. Name a folder or a file of your code, such as src/.`,
    );
  const visit = (folder: string, skipsBuilt: boolean): string[] =>
    readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (isIgnored(entry.name) || (skipsBuilt && BUILT.includes(entry.name))) return [];
      return entry.isDirectory() ? visit(path, false) : entry.isFile() ? [path] : [];
    });
  const files = (paths.length > 0 ? paths : ["."]).flatMap((path) =>
    isFolder(path) ? visit(resolve(path), paths.length === 0) : [resolve(path)],
  );
  const code = [...new Set(files)]
    .filter((path) =>
      CODE.test(path)
        ? !GENERATED.test(path)
        : (withComponents && isComponent(path)) || isScript(path),
    )
    .sort();
  if (code.length === 0)
    throw new UsageError(
      `There is no JavaScript or TypeScript in ${paths.join(", ") || "this folder"}. Name the folder that holds your code.`,
    );
  return code;
}

export function placeOf(absolute: string, { loc }: Node): string {
  return `${shown(absolute)}:${loc!.start.line}:${loc!.start.column + 1}`;
}

/** The two kinds of decorator exclude each other, so a file that fails with the older gets the newer. */
function syntaxOf(text: string, path: string): ReturnType<typeof parse> {
  const withDecorators = (decorators: ParserPlugin): ReturnType<typeof parse> =>
    parse(text, {
      sourceType: "unambiguous",
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
      plugins: [
        ...(isTypeScript(path) ? (["typescript"] as const) : []),
        ...(/\.[cm]?ts$/.test(path) ? [] : (["jsx"] as const)),
        decorators,
        "decoratorAutoAccessors",
        "deprecatedImportAssert",
        "deferredImportEvaluation",
        "sourcePhaseImports",
      ],
    });
  try {
    return withDecorators("decorators-legacy");
  } catch (error) {
    if (!text.includes("@")) throw error;
    return withDecorators("decorators");
  }
}

/** The file with its scopes worked out, or why it cannot be read. */
export function parseCode(absolute: string, unsaved?: string): CodeFile | Leftover {
  try {
    const bytes = unsaved === undefined ? readInput(absolute) : Buffer.from(unsaved);
    if (!isUtf8(bytes)) return { place: shown(absolute), reason: "the file is not UTF-8" };
    const text = bytes.toString();
    const tree = syntaxOf(text.replace(/^\ufeff#!/, " //"), absolute);
    let program!: Path<Program>;
    traverse(tree, { Program: (path) => void (program = path).skip() });
    return { absolute, text, program, comments: tree.comments ?? [] };
  } catch (error) {
    if (error instanceof CticfError)
      return { place: shown(absolute), reason: error.diagnostics[0]!.message };
    const { loc, message } = error as Error & { loc?: { line: number; column: number } };
    const place = shown(absolute) + (loc ? `:${loc.line}:${loc.column + 1}` : "");
    return {
      place,
      reason: `the file has a syntax error: ${message.split("\n", 1)[0]!.replace(/\.? \(\d+:\d+\)$/, "")}`,
    };
  }
}
