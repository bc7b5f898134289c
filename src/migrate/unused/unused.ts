// Follows an app's imports to the strings that it uses.
import { join } from "node:path";
import type { Definition, Message, Module } from "../../catalog/model.js";
import { isBlank } from "../../grammar/parse-file.js";
import { realPath } from "../../project/files.js";
import { UNKNOWN } from "../code/loads.js";
import { Resolver } from "../code/resolver.js";
import { isComponent, parseCode, type Leftover } from "../code/source-files.js";
import { blindSpotIn } from "./blind-spots.js";
import { componentFacts, factsOf, withoutExtension, type Facts, type Route } from "./facts.js";

export interface Usage {
  readonly module: Module;
  readonly unused: readonly Message[];
  /** Why it is not known which strings are unused. */
  readonly doubt: Leftover | undefined;
}

/** The facts of each file by its path without extension, and the files that cannot be read. */
export function readFacts(paths: readonly string[]): {
  byFile: Map<string, Facts>;
  unreadable: Leftover[];
} {
  const resolver = new Resolver();
  const byFile = new Map<string, Facts>();
  const unreadable: Leftover[] = [];
  for (const path of paths.map(realPath)) {
    const file = isComponent(path) ? undefined : parseCode(path);
    if (file && "reason" in file) unreadable.push(file);
    else
      byFile.set(
        byFile.has(withoutExtension(path)) ? path : withoutExtension(path),
        file ? factsOf(file, resolver) : componentFacts(path, resolver),
      );
  }
  return { byFile, unreadable };
}

/** Whether a specifier, of which parts may be unknown or aliases, could name this path. */
function mayName(from: string, path: string): boolean {
  if (from.includes(UNKNOWN)) {
    const [start, ...rest] = from.split(UNKNOWN);
    return path.startsWith(start!) && path.endsWith(rest.at(-1)!);
  }
  const isAbsolute = /^(\/|\w:)/.test(from);
  return path === from || (!isAbsolute && path.endsWith(`/${from.replace(/^[@~#$]\/?/, "")}`));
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
  byFile: ReadonlyMap<string, Facts>,
): Usage[] {
  const folder = realPath(out);
  const namesModule = (from: string, { name }: Module): boolean =>
    mayName(from, withoutExtension(join(folder, `${name}.gen.js`))) ||
    `/${from}`.endsWith(`/${name}.gen`);
  const blindSpot = blindSpotIn(
    [...byFile].map(([path, { loads }]) => [path, loads]),
    (from) => byFile.has(from) || modules.some((module) => namesModule(from, module)),
  );
  const usages = modules.map((module) => ({
    module,
    used: new Set<Message>(),
    doubt: blindSpot,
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
    for (const usage of usages) {
      const { module, used } = usage;
      if (!namesModule(from, module)) continue;
      // A default import is the whole module, as an object export or by CommonJS's rules.
      if (name === "default") take({ from, keys: rest, place });
      if (name === undefined || (name === "strings" && !/^\d+$/.test(rest[0] ?? "")))
        usage.doubt ??= { place, reason: "the module is indexed or passed on as a whole here" };
      const message =
        name === "strings"
          ? module.messages.find(({ index }) => `${index}` === rest[0])
          : exportsOf.get(module)!.get(name);
      if (message && name !== undefined) used.add(message);
    }
    const barrels = byFile.has(from)
      ? [byFile.get(from)!]
      : [...byFile].filter(([path]) => mayName(from, path)).map(([, facts]) => facts);
    for (const facts of barrels) passOn(facts, name, rest, place);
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
