import { describe, expect, test } from "vitest";
import { parseLocale } from "../../src/catalog/locales/tags.js";
import { compile } from "../../src/codegen/compile.js";
import { diagnosticsOf, faultsOf, load } from "../support/modules.js";

const FILES = "@files plural(n)\n@[0] none\n@[one] one in $${dir}\n@[other] $${n} in $${dir}";
const hellos = (...locales) => ({
  "ui.cticf": "@hi\nen",
  ...Object.fromEntries(locales.map((tag) => [`ui.${tag}.cticf`, `@hi\n${tag}`])),
});
const inLocale = ({ ui, runtime }, locale, call) => runtime.withOptions({ locale }, () => call(ui));

describe("files", () => {
  test.each([
    [["ui.cticf", "de/ui.cticf", "ui.pt_br.CTICF"], { ui: "en de pt-BR" }],
    [
      ["en/a/ui.cticf", "fr/a/ui.cticf", "b/x.en.cticf", "b/ja/x.cticf"],
      { "a/ui": "en fr", "b/x": "en ja" },
    ],
    [
      ["ui.cticf", "ui.old.cticf", "ui.bak.cticf", "ui.de-old.cticf"],
      { ui: "en", "ui.old": "en", "ui.bak": "en", "ui.de-old": "en" },
    ],
    [
      ["ui.cticf", "os/errors.cticf", "app\\ui.cticf", "de\\ui.cticf"],
      { ui: "en de", "os/errors": "en", "app/ui": "en" },
    ],
  ])("%j", (paths, expected) => {
    const { modules } = compile(Object.fromEntries(paths.map((path) => [path, "x"]))).catalog;
    expect(
      Object.fromEntries(modules.map(({ name, locales }) => [name, locales.join(" ")])),
    ).toEqual(expected);
  });

  test("tell languages from other words", () => {
    expect(["fil", "zh_hant_tw", "es-419", "sr-Latn", "ca-valencia"].map(parseLocale)).toEqual([
      "fil",
      "zh-Hant-TW",
      "es-419",
      "sr-Latn",
      "ca-valencia",
    ]);
    expect(
      ["new", "tmp", "ui", "db", "v2", "de-copy", "de-backup", "../de"].filter(parseLocale),
    ).toEqual([]);
  });

  test.each([
    [{ "ui.cticf": "a", "ui.de.cticf": "b", "de/ui.cticf": "c" }, "file-duplicate"],
    [{ "ui.de.cticf": "b" }, "file-without-source"],
    [{ "cticf.cticf": "b" }, "file-name-reserved"],
  ])("%j is %s", (files, code) =>
    expect(diagnosticsOf(files).map((fault) => fault.code)).toEqual([code]),
  );

  test("a subset keeps what it falls back to", () => {
    expect(load(hellos("de", "de-AT", "ja"), { locales: ["de_at"] }).runtime.locales).toEqual([
      "en",
      "de",
      "de-AT",
    ]);
    expect(() => load(hellos("de"), { locales: ["fr"] })).toThrow("No file has the locale fr");
  });
});

describe("matching", () => {
  const app = load(hellos("de", "de-AT", "pt-BR", "zh", "zh-Hant", "sr", "sr-Latn", "he"), {
    pseudo: true,
  });
  test.each(
    Object.entries({
      "de_CH.UTF-8": "de",
      "de_AT@euro": "de-AT",
      "DE-at": "de-AT",
      "pt-br": "pt-BR",
      pt: "pt-BR",
      "zh-TW": "zh-Hant",
      zh_HK: "zh-Hant",
      zh_CN: "zh",
      "sr_RS@latin": "sr-Latn",
      sr_RS: "sr",
      iw: "he",
      "en-AU": "en",
      C: "en",
      POSIX: "en",
      "": "en",
      "!! ?": "en",
      constructor: "en",
    }),
  )("%s shows %s", (wanted, expected) => {
    expect(inLocale(app, wanted, (ui) => [ui.hi(), app.runtime.getLocale()])).toEqual([
      expected,
      expected,
    ]);
  });

  test("the pseudo-locale is longer, and keeps values, links and borders", () => {
    const pseudo = load("@box width(60)\n│ Save the [file](https://example.com) of $${who}§{ }│", {
      pseudo: true,
    });
    pseudo.runtime.setColorLevel(0);
    const text = inLocale(pseudo, "en-XA", (ui) => ui.box({ who: "Ada" }));
    expect(text).toMatch(/^│ Šá+ʋé+ ţĥé+ ƒí+ĺé+ \(https:\/\/example\.com\) ó+ƒ Ada +│$/);
    expect(text).toHaveLength(60);
    expect(
      inLocale(load("a".repeat(50), { pseudo: true }), "en-XA", (ui) => ui.strings[0]()),
    ).toHaveLength(70);
  });
});

describe("variants", () => {
  test("an exact number beats a category, and the first selector counts most", () => {
    const { ui } = load(
      "@a select(g) plural(n)\n@[other other] A\n@[other 1] B\n@[f other] C\n@[f one] D\n@[f -1] E",
    );
    const calls = [
      ["m", 2],
      ["m", 1],
      ["f", 2],
      ["f", 1],
      ["f", -1],
      ["toString", 1.5],
    ];
    expect(calls.map(([g, n]) => ui.a({ g, n })).join("")).toBe("ABCDEA");
  });

  test("a translation may count a value that the source only shows", () => {
    const app = load({
      "ui.cticf": "@a\nFiles: $${n}",
      "ui.de.cticf": "@a plural(n)\n@[one] eine\n@[other] $${n}",
    });
    expect(app.diagnostics).toEqual([]);
    expect(inLocale(app, "de", (ui) => [1, "1", 1234, "viele"].map((n) => ui.a({ n })))).toEqual([
      "eine",
      "eine",
      "1.234",
      "viele",
    ]);
  });

  test("a translation inherits selectors, formats and raw", () => {
    const app = load({
      "ui.cticf": "@a plural(n)\n@[one] x\n@[other] $${p:percent} $${d:date}\n@b raw\n*x*",
      "ui.de.cticf": "@a\n@[one] y\n@[other] $${p} $${d}\n@b\n*y*",
    });
    expect(
      inLocale(app, "de", (ui) => ui.a({ n: 2, p: 0.5, d: new Date(2030, 0, 2) }) + ui.b()),
    ).toBe("50\u00a0% 02.01.2030*y*");
  });

  test("only the parts of the runtime that are used are written", () => {
    const parts = (source) =>
      compile({ "ui.cticf": source })
        .files.map(({ path }) => path)
        .slice(2);
    expect(parts("@a width(9)\n**$$**\n§{-}")).toEqual([]);
    expect(parts("$${n:number}")).toEqual(["cticf-intl.gen.ts"]);
    expect(parts("$${n:<4}")).toEqual(["cticf-layout.gen.ts"]);
  });
});

describe("checks across files", () => {
  test.each([
    [FILES, "@files\n@[one] $${dri}\n@[other] $${n} $${dir}", ["2 insertion-unknown"]],
    [FILES, "@files\n@[one] eine\n@[other] $${n} $${dir}", ["2 insertion-dropped"]],
    [FILES, "@files\n@[one] $${dir}\n@[other] $${n:date} $${dir}", ["3 format-mismatch"]],
    [FILES, "@files\n@[one] $${dir}\n@[other] ", ["1 translation-missing"]],
    [FILES, "@files\n@[0] \n@[1] $${dir}\n@[other] $${n} $${dir}", ["2 variant-empty"]],
    [
      "@a select(g)\n@[female] x\n@[other] y",
      "@a\n@[weiblich] x\n@[other] y",
      ["2 variant-key-unknown"],
    ],
    ["a $§ b", "a", ["1 translation-count"]],
    ["a $§ b $§", "a $§", ["1 translation-count"]],
    ["a $§ b $§", "a $§ b", []],
    ["@a\nx", "@a\n@= x  \ny", []],
    ["@a\nx", "@a\n@= x\n@! w\ny", ["1 translation-stale"]],
    ["@a\n+---+\n| a |\n+---+", "@a\n+----+\n| ab |\n+----+", []],
    ["@a\n+---+\n| a |\n+---+", "@a\n+---+\n| ab |\n+---+", ["3 box-misaligned"]],
  ])("%j with %j", (source, translation, expected) => {
    expect(faultsOf({ "ui.cticf": source, "ui.de.cticf": translation })).toEqual(
      expected.map((fault) => `ui.de.cticf:${fault}`),
    );
  });

  test("a missing category comes with example numbers and the source string", () => {
    const [fault] = diagnosticsOf({
      "ui.cticf": FILES,
      "ui.ru.cticf": "@files\n@[one] $${dir}\n@[few] $${dir}\n@[other] $${n} $${dir}",
    });
    expect(fault.message).toContain("many: 0, 5, 11");
    expect(fault.original.text).toContain("@[one] one in");
  });

  test("French needs no form for round millions, and de-AT no string that de has", () => {
    const french = "@files\n@[one] $${dir}\n@[other] $${n} $${dir}";
    expect(
      faultsOf({
        "ui.cticf": FILES,
        "ui.fr.cticf": french,
        "ui.de.cticf": french,
        "ui.de-AT.cticf": "",
      }),
    ).toEqual([]);
  });

  test("many missing strings make one line", () => {
    const source = Array.from({ length: 300 }, (_, index) => `@s${index}\nx`).join("\n");
    expect(
      diagnosticsOf({ "ui.cticf": source, "ui.de.cticf": "@s0\ny" }).map(({ message }) => message),
    ).toEqual([
      "299 strings are not translated, so the fallback shows: s1, s2, s3, s4, s5 and 294 more.",
    ]);
  });
});
