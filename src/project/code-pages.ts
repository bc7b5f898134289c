import { createRequire } from "node:module";
import type iconv from "iconv-lite";
import { languageOf } from "../catalog/locales/tags.js";

const LANGUAGES_BY_PAGE: Readonly<Record<string, string>> = {
  "windows-1250": "pl cs sk hu sl hr bs ro sq",
  "windows-1251": "ru uk be bg mk sr kk ky tt mn",
  "windows-1253": "el",
  "windows-1254": "tr az uz",
  "windows-1255": "he yi",
  "windows-1256": "ar fa ur",
  "windows-1257": "et lv lt",
  "windows-1258": "vi",
  "windows-874": "th",
  shift_jis: "ja",
  "euc-kr": "ko",
  gbk: "zh",
};

/** The legacy code page that editors use for a language. */
export function usualCodePage(locale: string): string {
  const language = languageOf(locale);
  const { script } = new Intl.Locale(locale).maximize();
  if (script === "Hant") return "big5";
  if (language === "sr" && script === "Latn") return "windows-1250";
  return (
    Object.keys(LANGUAGES_BY_PAGE).find((page) =>
      LANGUAGES_BY_PAGE[page]!.split(" ").includes(language),
    ) ?? "windows-1252"
  );
}

export function isMultiByte(codePage: string): boolean {
  return !codePage.startsWith("windows-");
}

/** Loaded on demand. Node 20's own decoder reads windows-1252 as Latin-1, and loses `€`. */
export function converter(): typeof iconv {
  return createRequire(import.meta.url)("iconv-lite") as typeof iconv;
}
