// What i18next, y18n and intl-messageformat would show, by the project's own copy of each.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { Parameter } from "../../../catalog/model.js";
import type { ParameterKey } from "../../../grammar/ast.js";
import { icuTextOf } from "../icu.js";
import { valueName, type Oracle, type Probe } from "../item.js";
import { flattened, isRecord, type JsonCatalogue, type JsonKind } from "../json.js";
import { PROBE_COUNTS } from "../proof.js";

type Values = Record<ParameterKey, unknown>;

interface I18next {
  createInstance(): I18next;
  init(options: object): unknown;
  t(key: string, options: object): unknown;
}
interface Y18n {
  updateLocale(texts: object): void;
  __(...values: unknown[]): string;
  __n(...values: unknown[]): string;
}
interface Icu {
  IntlMessageFormat: new (
    text: string,
    locale: string,
    formats: undefined,
    options: object,
  ) => { format(values: object): unknown };
}

export const LIBRARIES: Readonly<Record<JsonKind, string>> = {
  i18next: "i18next",
  y18n: "y18n",
  icu: "intl-messageformat",
};

function installed<Library>(name: string): Library | undefined {
  try {
    return createRequire(resolve("package.json"))(name) as Library;
  } catch {
    return undefined;
  }
}

function sampleFor({ key, type, choices }: Parameter, turn: number): unknown {
  if (type === "number") return PROBE_COUNTS[turn % PROBE_COUNTS.length];
  if (type === "select") return choices[turn % choices.length];
  if (type === "date") return new Date(2030, 2, 14, 15, 9);
  return type === "list" ? ["a", "b", "c"] : `v${key}`;
}

/** Calls that reach each count and each choice. `show` gets the values by their new names. */
function probesOf(
  parameters: readonly Parameter[],
  show: (values: Values, count: number | undefined) => unknown,
  alwaysCounts: boolean = false,
): Probe[] {
  const counted = parameters.findLast(({ type }) => type === "number");
  const choices = parameters.reduce(
    (product, { choices: { length } }) => product * (length || 1),
    1,
  );
  const counts = counted || alwaysCounts ? PROBE_COUNTS.length : 1;
  return Array.from({ length: counts * Math.min(choices, 8) }, (_, turn): Probe => {
    const pick = (parameter: Parameter): number =>
      parameter.type === "select" ? Math.floor(turn / counts) : turn;
    const values = Object.fromEntries(
      parameters.map((parameter) => [parameter.key, sampleFor(parameter, pick(parameter))]),
    );
    const count = counts > 1 ? PROBE_COUNTS[turn % counts] : undefined;
    try {
      return { values, count, text: String(show(values, count)) };
    } catch (error) {
      return {
        values,
        count,
        text: (error as Error).message,
        cause: "the old library throws an error for it",
      };
    }
  });
}

function i18nextOracle(
  catalogues: readonly JsonCatalogue[],
  sourceLocale: string,
): Oracle | undefined {
  const library = installed<I18next & { default?: I18next }>(LIBRARIES.i18next);
  if (!library) return undefined;
  const resources: Record<string, Record<string, object>> = {};
  for (const { locale, fileNamespace, tree } of catalogues)
    (resources[locale] ??= {})[fileNamespace || "translation"] = tree;
  const pairs = catalogues.flatMap((catalogue) => flattened(catalogue));
  const keys = new Set(pairs.map(([key]) => key));
  const names = new Set(
    pairs.flatMap(([, text]) => String(text).match(/(?<=\{\{-?\s*)[^\s,{}-][^\s,{}]*/g) ?? []),
  );
  const instance = (library.default ?? library).createInstance();
  const isVersion3 = [...keys].some((key) => key.endsWith("_plural"));
  const options = {
    resources,
    fallbackLng: sourceLocale,
    initImmediate: false,
    initAsync: false,
    showSupportNotice: false,
  };
  instance.init({
    ...options,
    ...(isVersion3 && { compatibilityJSON: "v3" }),
    interpolation: { escapeValue: false },
  });

  return ({ key }, lng, parameters) => {
    const [, prefix, rest = key] = (catalogues[0]!.namespace && /^([^:]*):(.*)/s.exec(key)) || [];
    const ns = prefix ?? (catalogues[0]!.fileNamespace || "translation");
    const ordinal = keys.has(`${key}_ordinal_other`)
      ? !keys.has(`${key}_other`) && !keys.has(key)
      : keys.has(`${key}_other`) && key.endsWith("_ordinal");
    const hasForms =
      ["_other", "_plural", "_0", "_ordinal_other"].some(
        (suffix) => keys.has(key + suffix) && !keys.has(key),
      ) || keys.has(`${key}_plural`);
    const show = (values: Values, count: number | undefined): unknown => {
      const old = [...names]
        .filter((name) => valueName(name) in values)
        .map((name) => [name, values[valueName(name)]]);
      // A sentence that serves as its own key may hold a colon.
      const separators = rest.includes(":") && { nsSeparator: false };
      const counted = ("count" in values || hasForms) && { count: values["count"] ?? count };
      return instance.t(ordinal ? rest.replace(/_ordinal$/, "") : rest, {
        lng,
        ns,
        ordinal,
        ...separators,
        ...counted,
        replace: { ...Object.fromEntries(old), ...counted },
      });
    };
    return probesOf(parameters, show, hasForms);
  };
}

function y18nOracle(catalogues: readonly JsonCatalogue[]): Oracle | undefined {
  const create = installed<(options: object) => Y18n>(LIBRARIES.y18n);
  if (!create) return undefined;
  return ({ key }, locale, parameters) => {
    const own = catalogues.find((catalogue) => catalogue.locale === locale)?.tree[key];
    const instance = create({ locale: "probe", updateFiles: false, fallbackToLanguage: false });
    if (own) instance.updateLocale({ [key]: own });
    const counted = parameters.find(({ type }) => type === "number");
    // util.format shows NaN for a %d that gets no number.
    const numbers = parameters.map((parameter): Parameter => ({ ...parameter, type: "number" }));
    return probesOf(numbers, (values, count) => {
      for (const { key: position } of parameters)
        if (position !== counted?.key) values[position] = 700 + Number(position);
      const others = parameters
        .filter((parameter) => parameter !== counted)
        .map(({ key: position }) => values[position]);
      return counted || isRecord(own)
        ? instance.__n(key, key, count, ...others)
        : instance.__(key, ...others);
    })
      .slice(0, counted ? undefined : 1)
      .map((probe) => (counted ? probe : { ...probe, count: undefined }));
  };
}

function icuOracle(catalogues: readonly JsonCatalogue[]): Oracle | undefined {
  const library = installed<Icu>(LIBRARIES.icu);
  if (!library) return undefined;
  const texts = new Map(
    catalogues.flatMap((catalogue) =>
      icuTextOf(catalogue).map(({ key, text }) => [`${catalogue.locale} ${key}`, text]),
    ),
  );
  return ({ key }, locale, parameters) => {
    const text = String(texts.get(`${locale} ${key}`));
    const tags = [...text.matchAll(/<\/([\w-]+)>/g)].map(([, tag]) => [
      tag,
      (inside: unknown[]) => inside.join(""),
    ]);
    const names = text.match(/(?<=\{\s*)[^\s,{}]+/g) ?? [];
    return probesOf(parameters, (values) => {
      const message = new library.IntlMessageFormat(text, locale, undefined, {
        ignoreTag: tags.length === 0,
      });
      return message.format(
        Object.fromEntries([...names.map((name) => [name, values[valueName(name)]]), ...tags]),
      );
    });
  };
}

/** Nothing where the project has not installed the library. */
export function libraryOracle(
  kind: JsonKind,
  catalogues: readonly JsonCatalogue[],
  sourceLocale: string,
): Oracle | undefined {
  if (kind === "i18next") return i18nextOracle(catalogues, sourceLocale);
  return kind === "y18n" ? y18nOracle(catalogues) : icuOracle(catalogues);
}
