import { CATEGORIES, categoriesOf } from "../../catalog/plurals.js";
import { NoEqual } from "../markup.js";
import { insertion, valueName, type Item, type Piece, type Remarks } from "./item.js";
import { Collection, flattened, type JsonCatalogue } from "./json.js";

/** By plural category, or under "" the text without a suffix. */
type Forms = Map<string, string>;

const SUFFIX = new RegExp(`^(.+?)(_ordinal)?_(${CATEGORIES.join("|")}|plural)$`, "s");
const ORDINAL = "_ordinal";

function formatOf(written: string, differs: (text: string) => void): string | undefined {
  const [, name = "", argument = ""] =
    /^(\w*)(?:\((.*)\))?$/.exec(written.replace(/\s/g, "")) ?? [];
  const digits = /^minimumFractionDigits:(\d);maximumFractionDigits:\1;?$/.exec(argument)?.[1];
  const currency = /^(?:currency:)?([A-Z]{3});?$/.exec(argument)?.[1];
  if (name === "currency" && currency) return `currency ${currency}`;
  if (name === "number" && digits) return `number .${digits}`;
  if (name === "number" && /^style:percent;?$/.test(argument)) return "percent";
  if (name === "list" && /^type:disjunction;?$/.test(argument)) return "or";
  const nearest =
    name === "datetime" ? "date" : name === "number" || name === "list" ? name : undefined;
  if (nearest !== name || argument)
    differs(
      `the format "${written.trim()}" has no equal, so ${nearest ? `:${nearest} stands in` : "pass its value ready to show"}`,
    );
  return nearest;
}

function nested(written: string, namespace: string, isKnown: (key: string) => boolean): Piece {
  const [, given = "", options = "{}"] = /^\s*([^,]*?)\s*(?:,(.*))?$/s.exec(written)!;
  const renames: string[] = [];
  const rest = options.replace(
    /["']?(\w+)["']?\s*:\s*["']?\{\{\s*(\w+)\s*\}\}["']?/g,
    (_, from: string, to: string) => {
      if (from !== to) renames.push(` ${valueName(from)}=${valueName(to)}`);
      return "";
    },
  );
  const key = [namespace + given, given, given.replace(/^\w+:/, "")].find(isKnown);
  if (key === undefined) throw new NoEqual(`$t(${given}) names no message that is known here`);
  if (/[^\s{},]/.test(rest))
    throw new NoEqual(`the fixed options of $t(${given}, …) have no equal`);
  return { key, renames: renames.join("") };
}

export function i18nextItems(
  catalogues: readonly JsonCatalogue[],
  sourceLocale: string,
  remarks: Remarks,
): Item[] {
  const collection = new Collection<Forms>();
  const keys = new Set(catalogues.flatMap((catalogue) => flattened(catalogue).map(([key]) => key)));
  for (const catalogue of catalogues) {
    const { locale, path } = catalogue;
    for (const [written, text] of flattened(catalogue)) {
      const [, stem, ordinal = "", suffix] = SUFFIX.exec(written) ?? [];
      const isForm = suffix === "plural" ? keys.has(stem!) : keys.has(`${stem}${ordinal}_other`);
      const hasBoth = ordinal && (keys.has(`${stem}_other`) || keys.has(stem!));
      const key = isForm ? stem + (hasBoth ? ORDINAL : "") : written;
      if (typeof text !== "string") remarks.leftOut(path, written, "it is no text");
      else if (text || locale === sourceLocale) {
        collection.add(key, { locale, path, text: new Map() });
        collection.byKey
          .get(key)!
          .get(locale)!
          .text.set(isForm ? ordinal + suffix : "", text);
      }
    }
  }

  const isKnown = (key: string): boolean => collection.byKey.has(key);
  return collection.items(
    sourceLocale,
    remarks,
    ({ text: forms, locale }, source, differs, key) => {
      const counts = [...(source?.text ?? forms).keys()].some(Boolean);
      const piecesOf = (text: string): Piece[] =>
        text.split(/(\$t\([^()]*\)|\{\{.+?\}\})/).map((part, index) => {
          if (index % 2 === 0) return part;
          if (part.startsWith("$t"))
            return nested(part.slice(3, -1), /^\w+:/.exec(key)?.[0] ?? "", isKnown);
          const [, name, format] = /^-?\s*([^,]*?)\s*(?:,(.*))?$/s.exec(part.slice(2, -2))!;
          const isCount = name === "count" && (counts || forms.size > 1);
          return insertion(
            valueName(name!),
            format === undefined ? isCount && counts && "digits" : formatOf(format, differs),
          );
        });
      if (forms.size === 1 && forms.has("")) return { variants: [["", piecesOf(forms.get("")!)]] };

      const kind = [...forms.keys()].some((form) => form.startsWith(ORDINAL))
        ? "ordinal"
        : "plural";
      const categories = categoriesOf(locale, kind);
      const texts = new Map<string, string>();
      for (const [form, text] of forms) {
        const category =
          form === "plural"
            ? "other"
            : form
              ? form.replace(ORDINAL, "")
              : forms.has("plural")
                ? "one"
                : "";
        // i18next shows `_zero` for 0 in every language.
        if (category === "zero" && kind === "plural" && !categories.has(category))
          texts.set("0", text);
        else if (categories.has(category)) texts.set(category, text);
      }
      const bare = forms.has("plural") ? undefined : forms.get("");
      const unfilled = [...categories.keys()].filter((category) => !texts.has(category));
      for (const category of bare === undefined ? [] : unfilled) texts.set(category, bare!);
      if (bare !== undefined && unfilled.length === 0)
        differs("its text for a call without a count has no equal");
      return {
        selector: `${kind}(count)`,
        variants: [...texts].map(([category, text]) => [category, piecesOf(text)] as const),
      };
    },
  );
}
