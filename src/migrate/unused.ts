// Follows an app's imports to the strings that it uses.
import { dirname, join, resolve } from "node:path";
import type { Definition, Message, Module } from "../catalog/model.js";
import { isBlank } from "../grammar/parse-file.js";
import { toPosix } from "../project/files.js";
import { importOf, isWrapper, keyOf, loadedBy, nameOf } from "./code/imports.js";
import { placeOf, type CodeFile, type Leftover, type Path } from "./code/source-files.js";

/** A module, and the properties that lead from it to what is used. With none, that is all of it. */
interface Route {
  readonly from: string;
  readonly keys: readonly string[];
  readonly place: string;
}

interface Facts {
  readonly uses: Route[];
  /** What the file passes on, by the name that it exports it under. */
  readonly passed: Map<string, Route>;
  readonly stars: Route[];
}

export interface Usage {
  readonly module: Module;
  readonly unused: readonly Message[];
  /** Why it is not known which strings are unused. */
  readonly doubt: Leftover | undefined;
}

const withoutExtension = (path: string): string =>
  toPosix(path)
    .replace(/\.[cm]?[jt]sx?$/, "")
    .replace(/\/index$/, "");

function factsOf({ absolute, program }: CodeFile): Facts {
  const facts: Facts = { uses: [], passed: new Map(), stars: [] };
  const routeTo = (specifier: string, keys: readonly string[], { node }: Path): Route => ({
    from: withoutExtension(
      specifier.startsWith(".") ? resolve(dirname(absolute), specifier) : specifier,
    ),
    keys,
    place: placeOf(absolute, node),
  });

  /** Follows a value into the variables, properties and exports that it goes to. */
  const follow = (path: Path, route: Route): void => {
    const parent = path.parentPath!;
    const here = { ...route, place: placeOf(absolute, path.node) };
    const key = path.key === "object" || path.key === "left" ? keyOf(parent.node) : undefined;
    const callback = key === "then" && (parent.parentPath!.get("arguments.0") as Path | undefined);
    if (callback && callback.isFunction() && callback.node.params[0])
      bind(callback.get("params.0") as Path, route);
    else if (key !== undefined) follow(parent, { ...here, keys: [...route.keys, key] });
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
      imported.name === undefined || (imported.name === "default" && /\.gen\b/.test(imported.from))
        ? []
        : [imported.name],
      binding.path,
    );
    for (const reference of binding.referencePaths) follow(reference, route);
  }
  program.traverse({
    CallExpression(path) {
      const specifier = loadedBy(path);
      if (specifier !== undefined) follow(path, routeTo(specifier, [], path));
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
  return facts;
}

/** Adds the strings that these show, in any language. */
function withCallees(module: Module, used: Iterable<Message>): Set<Definition> {
  const reached = new Set<Definition>(used);
  for (const definition of reached) {
    const translations = module.messageOf(definition)?.translations.values() ?? [];
    const phrasings = [
      definition.source,
      ...[...translations].flatMap(({ phrasing }) => phrasing ?? []),
    ];
    for (const callee of phrasings.flatMap(({ callees }) => callees))
      reached.add(module.messageOf(callee) ?? callee);
  }
  return reached;
}

export function findUnused(
  modules: readonly Module[],
  out: string,
  files: Iterable<CodeFile>,
): Usage[] {
  const byFile = new Map<string, Facts>();
  for (const file of files) byFile.set(withoutExtension(file.absolute), factsOf(file));
  const usages = modules.map((module) => ({
    module,
    used: new Set<Message>(),
    doubt: undefined as Leftover | undefined,
  }));
  const exportsOf = new Map(
    modules.map((module) => [
      module,
      new Map(module.messages.map((message) => [message.exportName, message])),
    ]),
  );
  const followed = new Set<string>();
  const imported = new Set<Facts>();

  const take = ({ from, keys, place }: Route): void => {
    if (keys.length > 20 || followed.size === followed.add([from, ...keys].join("\0")).size) return;
    const [name, ...rest] = keys;
    // A path alias or a package's name hides where a module lies, so its own name must do.
    const tail =
      from.startsWith("/") || /^\w:/.test(from) ? undefined : from.replace(/^[@~#$]\/?/, "");
    const isNamed = (path: string): boolean =>
      path === from || (tail !== undefined && path.endsWith(`/${tail}`));
    for (const usage of usages) {
      const { module, used } = usage;
      const isOurs =
        isNamed(withoutExtension(join(out, `${module.name}.gen.js`))) ||
        `/${from}`.endsWith(`/${module.name}.gen`);
      if (!isOurs) continue;
      if (name === undefined || (name === "strings" && !/^\d+$/.test(rest[0] ?? "")))
        usage.doubt ??= { place, reason: "the module is indexed or passed on as a whole here" };
      const message =
        name === "strings"
          ? module.messages.find(({ index }) => `${index}` === rest[0])
          : exportsOf.get(module)!.get(name);
      if (message && name !== undefined) used.add(message);
    }
    const barrels =
      tail === undefined
        ? [byFile.get(from)]
        : [...byFile].filter(([path]) => isNamed(path)).map(([, facts]) => facts);
    for (const facts of barrels) if (facts) passOn(facts, name, rest, place);
  };
  const passOn = (
    facts: Facts,
    name: string | undefined,
    rest: readonly string[],
    place?: string,
  ): void => {
    imported.add(facts);
    for (const [exported, route] of facts.passed)
      if (name === undefined || exported === name)
        take({ ...route, keys: [...route.keys, ...rest], place: place ?? route.place });
    if (name === undefined || !facts.passed.has(name))
      for (const route of facts.stars)
        take({
          ...route,
          keys: name === undefined ? [] : [name, ...rest],
          place: place ?? route.place,
        });
  };
  for (const { uses } of byFile.values()) uses.forEach(take);
  // What a file exports and nobody here imports is for other programs.
  for (const facts of byFile.values()) if (!imported.has(facts)) passOn(facts, undefined, []);

  return usages.map(({ module, used, doubt }) => {
    const reached = withCallees(
      module,
      doubt ? module.messages.filter(({ index }) => index >= 0) : used,
    );
    return {
      module,
      doubt,
      unused: module.messages.filter(
        (message) =>
          !reached.has(message) && (message.name !== undefined || !isBlank(message.entry)),
      ),
    };
  });
}
