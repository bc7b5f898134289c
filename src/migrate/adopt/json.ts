// What the JSON catalogues share: a tree of texts for each language.
import { wordsOf } from "../string-table.js";
import type { ForeignWording, Item, Remarks } from "./item.js";

export interface JsonCatalogue {
  readonly locale: string;
  readonly path: string;
  /** The file's name, where there are several files to a language. */
  readonly namespace: string | undefined;
  /** The same, even where there is one. It is empty if the name gives only the language. */
  readonly fileNamespace: string;
  readonly tree: Readonly<Record<string, unknown>>;
}

/** One message as one file has it. */
export interface Found<Text> {
  readonly locale: string;
  readonly path: string;
  readonly text: Text;
  readonly notes?: readonly string[];
}

export type JsonKind = "y18n" | "i18next" | "icu";

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** Each text under its dotted key. `isLeaf` keeps an object whole. */
export function flattened(
  { tree, namespace }: JsonCatalogue,
  isLeaf: (value: object) => boolean = () => false,
): [string, unknown][] {
  const walk = (value: unknown, key: string): [string, unknown][] =>
    isRecord(value) && !isLeaf(value)
      ? Object.entries(value).flatMap(([name, inner]) => walk(inner, `${key}.${name}`))
      : [[key, value]];
  return Object.entries(tree).flatMap(([name, value]) =>
    walk(value, namespace ? `${namespace}:${name}` : name),
  );
}

export function kindOf(catalogues: readonly JsonCatalogue[]): JsonKind {
  const pairs = catalogues.flatMap((catalogue) => flattened(catalogue));
  const has = (pattern: RegExp, side: 0 | 1 = 1): boolean =>
    pairs.some((pair) => pattern.test(String(pair[side])));
  if (
    has(/(?<!\{)\{\s*\w+\s*,\s*(plural|select|selectordinal|number|date|time)\b/) ||
    has(/\.defaultMessage$/, 0)
  )
    return "icu";
  if (has(/\{\{.+\}\}|\$t\(/)) return "i18next";
  if (has(/%[sd]/) || has(/ .*\.other$/, 0)) return "y18n";
  return has(/\{\s*[\w.]+\s*\}|<(\w+)>.*<\/\1>/) ? "icu" : "i18next";
}

/** Sorts texts by key. Each language keeps its first. */
export class Collection<Text> {
  readonly byKey = new Map<string, Map<string, Found<Text>>>();

  add(key: string, found: Found<Text>): void {
    if (!this.byKey.has(key)) this.byKey.set(key, new Map());
    if (!this.byKey.get(key)!.has(found.locale)) this.byKey.get(key)!.set(found.locale, found);
  }

  /** `convert` gets the source's text too, except for the source itself. */
  items(
    sourceLocale: string,
    remarks: Remarks,
    convert: (
      found: Found<Text>,
      source: Found<Text> | undefined,
      differs: (text: string) => void,
      key: string,
    ) => ForeignWording,
  ): Item[] {
    return [...this.byKey].flatMap(([key, byLocale]): Item[] => {
      const source = byLocale.get(sourceLocale);
      const others = [...byLocale.values()].filter((found) => found !== source);
      if (!source)
        for (const { path } of others)
          remarks.leftOut(path, key, `the ${sourceLocale} catalogue lacks it`);
      const wording =
        source &&
        remarks.attempt(source.path, key, (differs) => convert(source, undefined, differs, key));
      if (!source || !wording) return [];
      const translations = others.flatMap((found) => {
        const own = remarks.attempt(found.path, key, (differs) =>
          convert(found, source, differs, key),
        );
        return own ? [[found.locale, { wording: own, place: found.path }] as const] : [];
      });
      const isKeyed = !/\s/.test(key);
      const words = wordsOf(isKeyed ? key : key.replace(/%\w|\{.*?\}/g, " ").toLowerCase());
      return [
        {
          key,
          words,
          isKeyed,
          source: { wording, place: source.path, notes: source.notes ?? [] },
          translations: new Map(translations),
        },
      ];
    });
  }
}
