import { categoriesOf } from "../../catalog/locales/plurals.js";
import { NoEqual } from "../markup.js";
import { keyReader, ORDINAL } from "./i18next-keys.js";
import { insertion, valueName, type Item, type Piece, type Remarks } from "./item.js";
import { Collection, flattened, type JsonCatalogue } from "./json.js";

/** By plural category, or under "" the text without a suffix. */
type Forms = Map<string, string>;

const EMPTY =
  "its empty text showed nothing unless returnEmptyString was off, and now another language shows; write §{} to show nothing";
const CONTEXT =
  "called with a context, it showed this language's text without the context, and now another language shows; translate it";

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

/** `keyFor` gives the key of the message that a name means here, if there is one. */
function nested(written: string, keyFor: (name: string) => string | undefined): Piece {
  const [, given = "", options = "{}"] = /^\s*([^,]*?)\s*(?:,(.*))?$/s.exec(written)!;
  const renames: string[] = [];
  const rest = options.replace(
    /["']?(\w+)["']?\s*:\s*["']?\{\{\s*(\w+)\s*\}\}["']?/g,
    (_, from: string, to: string) => {
      if (from !== to) renames.push(` ${valueName(from)}=${valueName(to)}`);
      return "";
    },
  );
  const key = keyFor(given);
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
  const placesOf = keyReader(catalogues, sourceLocale);
  for (const catalogue of catalogues) {
    const { locale, path } = catalogue;
    for (const [written, text] of flattened(catalogue)) {
      if (typeof text !== "string") remarks.leftOut(path, written, "it is no text");
      else if (text || locale === sourceLocale) {
        for (const [key, form] of placesOf(written, locale)) {
          collection.add(key, { locale, path, text: new Map() });
          collection.byKey.get(key)!.get(locale)!.text.set(form, text);
        }
      } else remarks.differs(path, written, EMPTY);
    }
  }
  for (const [key, texts] of collection.byKey) {
    const general = collection.byKey.get(key.replace(/_[^_.:]*$/, "")) ?? texts;
    for (const [locale, { path }] of texts.has(sourceLocale) ? general : [])
      if (!texts.has(locale)) remarks.differs(path, key, CONTEXT);
  }

  // With one file to a language, keys carry no namespace.
  const { namespace: isNamed, fileNamespace } = catalogues[0]!;
  const onlyNamespace = isNamed ? undefined : `${fileNamespace || "translation"}:`;
  const keyFor = (name: string, caller: string): string | undefined => {
    const own = name.includes(":") || onlyNamespace ? name : /^[^:]*:/.exec(caller)![0] + name;
    const key =
      onlyNamespace && own.startsWith(onlyNamespace) ? own.slice(onlyNamespace.length) : own;
    return collection.byKey.has(key) ? key : undefined;
  };
  return collection.items(
    sourceLocale,
    remarks,
    ({ text: forms, locale }, source, differs, key) => {
      const counts = [...(source?.text ?? forms).keys()].some(Boolean);
      const piecesOf = (text: string): Piece[] =>
        text.split(/(\$t\([^()]*\)|\{\{.+?\}\})/).map((part, index) => {
          if (index % 2 === 0) return part;
          if (part.startsWith("$t")) return nested(part.slice(3, -1), (name) => keyFor(name, key));
          const [, name, format] = /^-?\s*([^,]*?)\s*(?:,(.*))?$/s.exec(part.slice(2, -2))!;
          if (name!.includes(".") && !source)
            differs(`{{${name}}} is a value of its own now, so pass it as ${valueName(name!)}`);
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
