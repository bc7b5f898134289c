import { basename, resolve } from "node:path";
import { parseLocale, unknownModifier } from "../../catalog/locales/tags.js";
import { UsageError } from "../../diagnostics/errors.js";
import { decode } from "../../project/encoding.js";
import { readInput, shown, toPosix } from "../../project/files.js";
import { readPo } from "../../translate/po/decode.js";
import { languageOfPo } from "../../translate/po/read.js";
import { gettextItems } from "./gettext.js";
import { i18nextItems } from "./i18next.js";
import { icuItems } from "./icu.js";
import type { Catalogue, Remarks } from "./item.js";
import { isRecord, kindOf, type JsonCatalogue, type JsonKind } from "./json.js";
import { libraryOracle } from "./oracles/libraries.js";
import { y18nItems } from "./y18n.js";

export interface Reading {
  readonly sourceLocale: string;
  readonly from?: JsonKind | undefined;
  /** The language of files that name none. */
  readonly locale?: string | undefined;
}

const JSON_READERS = { y18n: y18nItems, i18next: i18nextItems, icu: icuItems };

const stemOf = (path: string): string => basename(path).replace(/\.\w+$/, "");
const looksLikeLocale = (word: string): boolean => !!(parseLocale(word) ?? unknownModifier(word));

/** The word that gives a file's language, as in `de.po`, `app_de.arb` and `de/LC_MESSAGES/app.po`. */
function localeWordIn(path: string, all: readonly string[]): string | undefined {
  const stem = stemOf(path);
  const folderOf = (file: string): string =>
    toPosix(resolve(file)).replace("/LC_MESSAGES/", "/").split("/").at(-2)!;
  const folder = folderOf(path);
  // `en/os.json` is English, but `it/de.json` beside `it/fr.json` lies in a plain folder.
  const namesLanguages =
    all.length > 1 &&
    all.every((other) => folderOf(other) === folder && looksLikeLocale(stemOf(other)));
  const words = namesLanguages ? [stem] : [folder, stem];
  return [...words, stem.replace(/^[^._]*[._]/, ""), stem.replace(/^.*\./, "")].find(
    looksLikeLocale,
  );
}

function readJson(path: string): Record<string, unknown> {
  let tree: unknown;
  try {
    // JSON is always Unicode, so no code page is guessed.
    tree = JSON.parse(decode(readInput(path), shown(path), "en", "utf-8").file.text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new UsageError(
      `${shown(path)} is neither a PO file nor valid JSON: ${error.message.split("\n", 1)[0]}.`,
    );
  }
  if (!isRecord(tree) || Array.isArray(tree))
    throw new UsageError(`${shown(path)} must hold an object of messages.`);
  return tree;
}

/** The messages of all these files, which are of one kind. */
export function readCatalogues(
  paths: readonly string[],
  reading: Reading,
  remarks: Remarks,
): Catalogue & { readonly kind?: JsonKind } {
  const { sourceLocale } = reading;
  const localeOf = (path: string, word: string | undefined): string | undefined => {
    const locale = parseLocale(word ?? "") ?? reading.locale;
    if (!locale)
      remarks.leftOut(
        shown(path),
        "",
        "its name gives no language that cticfc knows. Adopt it alone, with --locale",
      );
    return locale;
  };
  const isPo = (path: string): boolean => /\.pot?$/i.test(path);
  if (paths.some(isPo)) {
    if (!paths.every(isPo))
      throw new UsageError("These are both PO and JSON files. Adopt one kind at a time.");
    const catalogues = paths.flatMap((path) => {
      const bytes = readInput(path);
      // msgunfmt writes nothing for a language with no translations.
      if (bytes.length === 0 && paths.length > 1) {
        remarks.leftOut(shown(path), "", "it is empty");
        return [];
      }
      const po = readPo(bytes, shown(path));
      const isTemplate =
        /\.pot$/i.test(path) || !po.entries.some(({ texts }) => texts.some(Boolean));
      // A file that is named for its header's language takes no other from its folder.
      const stated = po.headers.get("language") === stemOf(path) ? stemOf(path) : undefined;
      const locale = isTemplate
        ? undefined
        : localeOf(path, stated ?? localeWordIn(path, paths) ?? languageOfPo(po));
      return isTemplate || locale ? [{ locale, po }] : [];
    });
    return gettextItems(catalogues, sourceLocale, remarks);
  }

  const namespaceOf = (path: string): string =>
    stemOf(path)
      .replace(localeWordIn(path, paths) ?? "", "")
      .replace(/^[._]|[._]$/g, "");
  const hasNamespaces =
    new Set(paths.filter((path) => localeWordIn(path, paths)).map(namespaceOf)).size > 1;
  const catalogues = paths.flatMap((path): JsonCatalogue[] => {
    const locale = localeOf(
      path,
      localeWordIn(path, paths) ??
        (paths.length === 1 && !reading.locale ? sourceLocale : undefined),
    );
    const namespace = hasNamespaces ? namespaceOf(path) : undefined;
    return locale
      ? [
          {
            locale,
            path: shown(path),
            namespace,
            fileNamespace: namespaceOf(path),
            tree: readJson(path),
          },
        ]
      : [];
  });
  const kind = reading.from ?? kindOf(catalogues);
  if (kind !== "y18n" && !catalogues.some(({ locale }) => locale === sourceLocale))
    throw new UsageError(
      `None of these files is in ${sourceLocale}. Add that one, or name the language that you write in with --source-locale.`,
    );
  const items = JSON_READERS[kind](catalogues, sourceLocale, remarks);
  return { kind, items, oracle: libraryOracle(kind, catalogues, sourceLocale) };
}
