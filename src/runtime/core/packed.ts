// Templates as data, a line each. An engine loads one long literal far faster than many functions.
import { getColorLevel } from "./options.js";
import { text, type Value } from "./values.js";

/** A constant, a value's key with the style to resume after it, or a call by its helper's name. */
export type PackedPart =
  | string
  | number
  | boolean
  | readonly [key: string | number, resume?: string]
  | { readonly [helper: string]: readonly PackedPart[] };
/** A template, then each subject with what it must equal. */
export type PackedVariant = readonly [readonly PackedPart[], ...PackedPart[]];
export type Packed = string | readonly PackedVariant[];

export type TextFunction = (...values: unknown[]) => string;
type PackedHelpers = Readonly<Record<string, (...args: never[]) => unknown>>;

/** After this many searches through all lines, an index is cheaper. */
const SEARCHES = 32;

/** A template as it is at level 0. */
export function uncolored(template: string): string {
  return template.replace(/\x1b\[[\d;]*m/g, "");
}

function unpacked(packed: Packed, helpers: PackedHelpers): TextFunction {
  if (typeof packed === "string") return () => packed;
  const evaluate = (part: PackedPart, values: unknown[]): unknown => {
    if (typeof part !== "object") return part;
    if (Array.isArray(part))
      return typeof part[0] === "number"
        ? values[part[0]]
        : (values[0] as Record<string, unknown>)[part[0]];
    const [helper, args] = Object.entries(part)[0] as [string, PackedPart[]];
    return helpers[helper]!(...args.map((arg) => evaluate(arg, values) as never));
  };
  const variants = packed.map(([colored, ...tests]) => ({
    colored,
    bare: colored.map((part) => (typeof part === "string" ? uncolored(part) : part)),
    fits: (values: unknown[]): boolean =>
      tests.every((part, at) => at % 2 || evaluate(part, values) === tests[at + 1]),
  }));
  return (...values) => {
    const variant = variants.find(({ fits }) => fits(values));
    let shown = "";
    for (const part of variant?.[getColorLevel() ? "colored" : "bare"] ?? []) {
      const value = evaluate(part, values);
      shown += Array.isArray(part) ? text(value as Value, part[1]) : value;
    }
    return shown;
  };
}

/** Finds a string among lines that each hold a name, a space and JSON with bare escapes. */
export function unpacker(
  lines: string,
  helpers: PackedHelpers,
): (name: string) => TextFunction | undefined {
  const known = new Map<string, TextFunction | undefined>();
  let index: Map<string, number> | undefined;
  return (name) => {
    if (known.has(name)) return known.get(name);
    if (known.size >= SEARCHES)
      index ??= new Map(Array.from(lines.matchAll(/\n(\S+)/g), (line) => [line[1]!, line.index]));
    const at = index ? (index.get(name) ?? -1) : lines.indexOf(`\n${name} `);
    const json = at < 0 ? "" : lines.slice(at + name.length + 2, lines.indexOf("\n", at + 1));
    const found = json
      ? unpacked(JSON.parse(json.replaceAll("\x1b", "\\u001b")), helpers)
      : undefined;
    known.set(name, found);
    return found;
  };
}

/** An object that also has each string of `lines`, whose function `make` gives at its first use. */
export function withPacked(
  members: object,
  lines: string,
  make: (name: string) => TextFunction,
): object {
  const all: Record<string | symbol, unknown> = { ...members };
  let names: Set<string> | undefined;
  let searches = 0;
  // An unnamed string's line starts with a dollar sign.
  const index = (): Set<string> => (names ??= new Set(lines.match(/(?<=\n)[^\s$]\S*/g)));
  const isPacked = (name: string): boolean =>
    ++searches < SEARCHES
      ? /^[^\s$]\S*$/.test(name) && lines.includes(`\n${name} `)
      : index().has(name);
  const having = (name: string | symbol): typeof all => {
    if (!Object.hasOwn(all, name) && typeof name === "string" && isPacked(name))
      all[name] = make(name);
    return all;
  };
  return new Proxy(all, {
    get: (_, name) => having(name)[name],
    has: (_, name) => name in having(name),
    getOwnPropertyDescriptor: (_, name) => Object.getOwnPropertyDescriptor(having(name), name),
    ownKeys() {
      for (const name of index()) having(name);
      return Reflect.ownKeys(all);
    },
  });
}
