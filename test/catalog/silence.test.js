// Inputs that could give a wrong result with no message, or a message with no fault.
import { describe, expect, test } from "vitest";
import { diagnosticsOf, faultsOf, load } from "../support/modules.js";

const codesOf = (sources) => diagnosticsOf(sources).map(({ code }) => code);
const pair = (source, translation, locale = "fr") => ({
  "ui.cticf": `@s${source}`,
  [`ui.${locale}.cticf`]: `@s${translation}`,
});

function shown(sources, values, options) {
  const { ui, runtime } = load(typeof sources === "string" ? `@s${sources}` : sources);
  return runtime.withOptions({ colorLevel: 0, ...options }, () => ui.s(values));
}

test.each([
  [
    "@s\n<<<<<<< HEAD\na\n||||||| base\nb\n=======\nc\n>>>>>>> Topic",
    ["ui.cticf:2 merge-conflict"],
  ],
  ["@s\na\n>>>>>>> origin/main", ["ui.cticf:3 merge-conflict"]],
  ["@s raw\n<<<<<<< HEAD\na\n@t\n=======\n>>>>>>> topic", ["ui.cticf:6 merge-conflict"]],
  ["@s raw\n<<<<<<< ours\n=======\n>>>>>>> theirs", []],
  ["@s\nTitle\n=======\n>>>>>>> Done <<<<<<<", []],
])("conflict markers in %j", (source, faults) => expect(faultsOf(source)).toEqual(faults));

describe("ordinary text", () => {
  test.each([
    "<name>_<version>_<arch>.deb",
    "{a}_{b}_{c} and %d_%d_%d",
    "MIN_%_A and MAX_%_B",
    "`aria-*` or `data-*`",
    "'_foo' and 'bar_'",
    "`**kwargs` and `x**`",
    "(*ptr) is a (char*)",
    "(a+b)*c and d*(e)",
    "[<a>*]\n[<a>*<n>]",
    "[y|N](yes/NO) [y/N](default) [-q|--quiet](-a|-b) [file](s)",
    "${HOME_DIR} ${Version} ${1}",
  ])("%j stays as typed", (text) => {
    expect(codesOf(`@s\n${text}`)).toEqual([]);
    expect(shown(`\n${text}`)).toBe(text);
  });

  test.each(["\\[y/N\\]", "\\[-a|-b\\]\n\\[-c|-d\\]", "src/\\*\\*/\\*", "\\_\\_a\\_\\_/"])(
    "the escapes of %j raise no alarm",
    (text) => expect(codesOf(`@s\n${text}`)).toEqual([]),
  );

  test.each([
    ["[docs](guide)", "link-unsure"],
    ["*foo and data-* too", "emphasis-unsure"],
  ])("%j is in doubt", (text, code) => expect(codesOf(`@s\n${text}`)).toEqual([code]));
});

describe("a translation", () => {
  test.each([
    ["\n**a** and **b**", "\n**a** et ** b **", "bold"],
    ["\n[~error]a[/]", "\na", "colour, bold"],
    ["\n§§rnfa§$", "\n§§rnfa", "closing §$"],
    ["\n[a](https://example.com)", "\n[a] (https://example.com)", "link"],
    ["\n$${a:<9}|", "\n$${a}|", "column of $${a}"],
    ["\nName: §$", "\nNom :", "space at the end"],
    ["\n  a", "\na", "space at the start"],
    ["\na\n§$", "\na", "line feed at the end"],
    ["\nTo publish the commits that you have made, run:\n  push", "\nFaites push", "line break"],
    ["\nOne.\nTwo.", "\nUn. Deux.", "line break"],
  ])("of %j as %j has lost its %s", (source, translation, marks) => {
    expect(diagnosticsOf(pair(source, translation)).map(({ message }) => message)).toEqual([
      `This translation has lost the source's ${marks}.`,
    ]);
  });

  test.each([
    ["\n**a** _b_", "\n_b_, [~bold]a[/]"],
    ["\n*a*", "\n**a**"],
    ["\nName: §$", "\n名前："],
    [`\n${"word ".repeat(12)}and\nmore`, "\nplus court"],
    ["\n-g GROUP   the name of the group of the new\n           account", "\n-g GROUPE  groupe"],
    ["\nDone.\nmoving your working tree on from\nthere.", "\nFait.\nOn avance."],
  ])("of %j as %j has lost nothing", (source, translation) => {
    expect(codesOf(pair(source, translation))).toEqual([]);
  });

  test("says which select keys it lacks", () => {
    const files = pair(
      " select(k)\n@[a] A\n@[b] B\n@[c] C\n@[other] D",
      "\n@[a] x\n@[b]\n@[other] y",
    );
    expect(diagnosticsOf(files)).toMatchObject([
      { message: "This translation has no text for b, c." },
    ]);
  });

  test.each([
    ["cs", "@[one] a\n@[few] b\n@[other] c", "c"],
    ["he", "@[1] a\n@[two] b\n@[other] c", "c"],
    ["fr", "@[0] a\n@[1] b\n@[other] c", "c"],
    ["ru", "@[one] a\n@[few] b\n@[many] c", "b"],
    ["pl", "@[one] a\n@[few] b\n@[many] c\n@[other]", "b"],
  ])("into %s needs no form for fractions", (locale, variants, fraction) => {
    const files = pair(" plural(n)\n@[one] A\n@[other] B", `\n${variants}`, locale);
    expect(codesOf(files)).toEqual([]);
    expect([5, 1.5].map((n) => shown(files, { n }, { locale }))).toEqual(["c", fraction]);
  });

  test("is asked for a form only with numbers that no exact key serves", () => {
    const files = pair(" plural(n)\n@[other] B", "\n@[1] a\n@[few] b\n@[many] c", "ru");
    expect(diagnosticsOf(files).at(-1).message).toContain("needs: one: 21, 31, 41.");
  });
});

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

test.each([
  ["\n$${n:>3}", 1204, "1204"],
  ["\n$${n:<3}", 1204n, "1204"],
  ["\n$${n:percent >3}", 12, "1,200%"],
  ["\n$${n:percent}", 0.9999, "99%"],
  ["\n$${n:percent}", 1, "100%"],
  ["\n$${n:percent} $${n:number}", -0.0001, "0% 0"],
  [" plural(n)\n@[one] $${n:percent} is\n@[other] $${n:percent} are", 1, "100% are"],
  [" plural(n)\n@[one] $${n} is\n@[other] $${n} are", 1.0001, "1 is"],
  [" width(9)\n|\t$${n}§{.}|", "a\nb\t", "| a b ..|"],
  ["\n$${n:<4}|", "ນ້ຳ", "ນ້ຳ  |"],
])("%j with %o gives %j", (source, n, expected) => expect(shown(source, { n })).toBe(expected));

test.each([
  ["file://$${v}", "/C#/a?b%.txt%20", "file:///C%23/a%3Fb%25.txt%20"],
  ["https://example.com/?a=1&q=$${v}", "x&y#z?", "https://example.com/?a=1&q=x%26y%23z?"],
  ["https://example.com/$${v}/edit", "C#", "https://example.com/C%23/edit"],
  ["https://example.com/$${v}", "a?b=1&c#d", "https://example.com/a?b=1&c#d"],
])("a value in %s is encoded for its place", (target, v, expected) => {
  expect(shown(`\n[a](${target})`, { v })).toBe(`a (${expected})`);
  expect(shown(`\n[a](${target})`, { v }, { colorLevel: 1 })).toContain(`;;${expected}\x1b`);
});
