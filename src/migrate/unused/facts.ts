// What one file takes from other modules, and what it passes on.
import { dirname, resolve } from "node:path";
import { readIfPresent, shown, toPosix } from "../../project/files.js";
import { importOf, isWrapper, keyOf, nameOf } from "../code/imports.js";
import { loadOf, patternsOf, UNKNOWN } from "../code/loads.js";
import type { Resolver } from "../code/resolver.js";
import { placeOf, type CodeFile, type Path } from "../code/source-files.js";

/** A module, and the properties that lead from it to what is used. With none, that is all of it. */
export interface Route {
  readonly from: string;
  readonly keys: readonly string[];
  readonly place: string;
  /** Whether it is still the promise that `import()` gives. */
  readonly isPromise?: boolean;
}

export interface Facts {
  readonly uses: Route[];
  /** Every module that it loads, whatever it takes from there. */
  readonly loads: Route[];
  /** What the file passes on, by the name that it exports it under. */
  readonly passed: Map<string, Route>;
  readonly stars: Route[];
}

export const withoutExtension = (path: string): string =>
  toPosix(path)
    .replace(/\.[cm]?[jt]sx?$/, "")
    .replace(/\/index$/, "");

/** A path without its extension, or the specifier itself where it leads to no file. */
function moduleOf(written: string, importer: string, resolver: Resolver): string {
  const specifier = written.replace(/(?<=.)[?#].*/s, "");
  const found = specifier.includes(UNKNOWN) ? undefined : resolver.resolve(specifier, importer);
  // A module that is not generated yet has no file.
  const planned = specifier.startsWith(".") ? resolve(dirname(importer), specifier) : specifier;
  return withoutExtension(found ?? planned);
}

/** The parameter that gets a promise's value, where the callback is in sight. */
function parameterOf(callback: Path | undefined): Path | undefined {
  const declared = callback?.isIdentifier()
    ? callback.scope.getBinding(callback.node.name)?.path
    : callback;
  const own = declared?.isVariableDeclarator() ? (declared.get("init") as Path) : declared;
  return own?.isFunction() && own.node.params[0] ? (own.get("params.0") as Path) : undefined;
}

export function factsOf({ absolute, program }: CodeFile, resolver: Resolver): Facts {
  const facts: Facts = { uses: [], loads: [], passed: new Map(), stars: [] };
  const routeTo = (specifier: string, keys: readonly string[], path: Path): Route => {
    const route = {
      from: moduleOf(specifier, absolute, resolver),
      keys,
      place: placeOf(absolute, path.node),
    };
    const isType = ({ node }: Path): boolean =>
      ("importKind" in node && node.importKind === "type") ||
      ("exportKind" in node && node.exportKind === "type");
    if (!isType(path) && !isType(path.parentPath!) && !path.isStringLiteral())
      facts.loads.push(route);
    return route;
  };

  /** Follows a value into the variables, properties and exports that it goes to. */
  const follow = (path: Path, route: Route): void => {
    const parent = path.parentPath!;
    const here = { ...route, place: placeOf(absolute, path.node) };
    const key = path.key === "object" || path.key === "left" ? keyOf(parent.node) : undefined;
    const call = parent.key === "callee" && route.isPromise ? parent.parentPath! : undefined;
    const parameter = call && key === "then" && parameterOf(call.get("arguments.0") as Path);
    if (parameter) bind(parameter, { ...route, isPromise: false });
    else if (call && (key === "catch" || key === "finally")) follow(call, here);
    else if (route.isPromise && key !== undefined) facts.uses.push(here);
    else if (key !== undefined) follow(parent, { ...here, keys: [...route.keys, key] });
    else if (parent.isAwaitExpression()) follow(parent, { ...here, isPromise: false });
    else if (isWrapper(parent.node)) follow(parent, here);
    else if (parent.isVariableDeclarator() && route.keys.length < 2) bind(parent.get("id"), here);
    else if (parent.isExportSpecifier()) facts.passed.set(nameOf(parent.node.exported), here);
    else if (
      !parent.isExpressionStatement() &&
      !(parent.isTSTypeQuery() && route.keys.length === 0)
    )
      facts.uses.push(here);
  };
  const bind = (pattern: Path, route: Route): void => {
    if (pattern.isIdentifier()) {
      for (const reference of pattern.scope.getBinding(pattern.node.name)?.referencePaths ?? []) {
        if (reference.isExportNamedDeclaration()) facts.passed.set(pattern.node.name, route);
        else if (reference.isIdentifier() || reference.isJSXIdentifier()) follow(reference, route);
      }
    } else if (pattern.isObjectPattern()) {
      for (const property of pattern.get("properties")) {
        const key = keyOf(property.node);
        if (key === undefined) facts.uses.push(route);
        else bind(property.get("value") as Path, { ...route, keys: [...route.keys, key] });
      }
    } else facts.uses.push(route);
  };

  for (const binding of Object.values(program.scope.bindings)) {
    const imported = importOf(binding);
    if (!imported) continue;
    const route = routeTo(
      imported.from,
      imported.name === undefined ? [] : [imported.name],
      binding.path,
    );
    for (const reference of binding.referencePaths) follow(reference, route);
  }
  const loaded = new Set<string>();
  const named: Path[] = [];
  program.traverse({
    ImportDeclaration: (path) =>
      void (path.node.specifiers.length === 0 && routeTo(path.node.source.value, [], path)),
    CallExpression(path) {
      for (const pattern of patternsOf(path, absolute)) facts.uses.push(routeTo(pattern, [], path));
      const specifier = loadOf(path, absolute);
      if (specifier === undefined) return;
      const route = {
        ...routeTo(specifier, [], path),
        isPromise: path.node.callee.type === "Import",
      };
      loaded.add(route.from);
      follow(path, route);
    },
    StringLiteral(path) {
      const isMock =
        path.parent.type === "CallExpression" && /mock/i.test(keyOf(path.parent.callee) ?? "");
      if (
        /\.gen\b/.test(path.node.value) &&
        !/^(Import|Export|TS)/.test(path.parent.type) &&
        !isMock
      )
        named.push(path);
    },
    ExportAllDeclaration: (path) =>
      void facts.stars.push(routeTo(path.node.source.value, [], path)),
    ExportNamedDeclaration(path) {
      const { source, specifiers } = path.node;
      for (const specifier of source ? specifiers : []) {
        const keys = specifier.type === "ExportSpecifier" ? [nameOf(specifier.local)] : [];
        facts.passed.set(nameOf(specifier.exported), routeTo(source!.value, keys, path));
      }
    },
  });
  // A path that no known call loads may go to a loader that is not known here.
  for (const path of named) {
    const name = withoutExtension(nameOf(path.node)).replace(/^.*\//, "");
    if (![...loaded].some((from) => from.endsWith(name)))
      facts.uses.push({ ...routeTo(name, [], path), from: name });
  }
  return facts;
}

/** A component's markup may use whatever its script imports, so each import counts as a use. */
export function componentFacts(absolute: string, resolver: Resolver): Facts {
  const text = readIfPresent(absolute)?.toString() ?? "";
  const loads = text.matchAll(
    /(?:\bimport\s*\{([^}]*)\}\s*from|\bfrom|\b(?:import|require)\s*\(?)\s*["'`]([^"'`\n]+)["'`]/g,
  );
  const uses = [...loads].flatMap(({ 1: names, 2: specifier, index }) => {
    const from = moduleOf(specifier!, absolute, resolver);
    const place = `${shown(absolute)}:${text.slice(0, index).split("\n").length}`;
    const imported = names?.match(/(?<=(?:^|,)\s*)[\p{ID_Continue}$]+/gu);
    return imported
      ? imported.map((name) => ({ from, keys: [name], place }))
      : [{ from, keys: [], place }];
  });
  return { uses, loads: uses, passed: new Map(), stars: [] };
}
