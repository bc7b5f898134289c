import { describe, expect, test } from "vitest";
import { codesOf, pair, shown } from "../support/one-string.js";

describe("locales", () => {
  test.each([
    ["nb_NO.UTF-8", "no", "no"],
    ["no", "nb nn", "nb"],
    ["nn_NO", "no", "no"],
    ["es_MX", "es es-419", "es-419"],
    ["es_AR", "es-ES es-MX", "es-MX"],
    ["es_ES", "es es-419", "es"],
    ["pt_AO", "pt pt-PT", "pt-PT"],
    ["pt", "pt-PT pt-BR", "pt-BR"],
    ["zh_MO", "zh-CN zh-TW zh-HK", "zh-HK"],
    ["zh_TW", "zh-CN", "en"],
    ["zh-Hans-SG", "zh-CN zh-TW", "zh-CN"],
    ["ca_ES@valencia", "ca ca@valencia", "ca@valencia"],
    ["ca-ES-valencia", "ca ca@valencia", "ca@valencia"],
    ["ca_ES", "ca@valencia ca", "ca"],
    ["uz_UZ@cyrillic", "uz uz@cyrillic", "uz@cyrillic"],
    ["sr_RS", "sr@latin sr@cyrillic", "sr@cyrillic"],
  ])("%s among %s gets %s", (locale, tags, expected) => {
    const files = tags.split(" ").map((tag) => [`ui.${tag}.cticf`, `@s\n${tag}`]);
    expect(shown({ "ui.cticf": "@s\nen", ...Object.fromEntries(files) }, {}, { locale })).toBe(
      expected,
    );
  });

  test("a string falls back to CLDR's parent, and another script does not count as done", () => {
    const files = {
      ...pair("\nen", "\nes", "es"),
      "ui.es-419.cticf": "@s\n419",
      "ui.es-MX.cticf": "",
    };
    expect([codesOf(files), shown(files, {}, { locale: "es-MX" })]).toEqual([[], "419"]);
    expect(codesOf({ ...pair("\nen", "\nzh", "zh"), "ui.zh-TW.cticf": "" })).toEqual([
      "translation-missing",
    ]);
  });

  test("an unknown modifier gets a warning", () => {
    expect(codesOf(pair("\na", "\nb", "de@formal"))).toEqual(["file-modifier-unknown"]);
  });

  test("numbers follow the reader's region within a language", () => {
    const files = pair("\n$${n:number}", "\n$${n}", "es");
    const numbers = ["es_MX", "es", "de_DE"].map((locale) =>
      shown(files, { n: 12345.5 }, { locale }),
    );
    expect(numbers).toEqual(["12,345.5", "12.345,5", "12,345.5"]);
  });
});
