import { rmSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile } from "../../src/codegen/compile.js";
import { readPo } from "../../src/translate/po/decode.js";
import { exportPo } from "../../src/translate/po/export.js";
import { importInto } from "../../src/translate/po/import.js";
import { pluralFormsHeader } from "../../src/translate/po/plural-forms.js";
import { parseFormula } from "../../src/translate/po/plural-formula.js";
import { PoFile } from "../../src/translate/po/read.js";
import { anyText, markupWith, seeded } from "../support/arbitraries.js";
import { load, moduleOf } from "../support/modules.js";
import { findProgram, project } from "../support/project.js";

const PL = "resources/ui.pl.cticf";
// The Polish is model-written.
const FILES = {
  "resources/ui.cticf": `@hello
@# A greeting.
Hello, **$\${name}**!
@files plural(n)
@[0] No files
@[one] One "file"
@[other] $\${n} files
@left select(who)
@[she] She left
@[other] They left
@apples
Apples: $\${n}
@changed
New wording
@open
Not done yet
`,
  [PL]: `@hello
  Cześć,
  **$\${name}**!
@files
@[0] Brak plików
@[one] Jeden "plik"
@[few] $\${n} pliki
@[many] $\${n} plików
@[other] $\${n} pliku
@left
@[she] Wyszła
@[other] Wyszli
@apples plural(n)
@[one] jabłko
@[few] $\${n} jabłka
@[many] $\${n} jabłek
@[other] $\${n} jabłka
@changed
@= Old wording
Stary tekst
`,
};

function exported(files = FILES) {
  const app = project(files);
  app.run();
  expect(app.run("export").status).toBe(0);
  return app;
}

function importing(app, edit) {
  app.write({ "po/pl.po": edit(app.read("po/pl.po")) });
  return app.run("import", "po/pl.po");
}

test("export carries names, notes, places, plurals and staleness", () => {
  const app = exported();
  expect(app.list("po")).toEqual(["messages.pot", "pl.po"]);
  const po = app.read("po/pl.po");
  expect(po).toContain(
    '#: resources/ui.cticf:1\n#. A greeting.\n#, placeholders:"$${name}"\nmsgctxt "ui:hello"',
  );
  expect(po).toContain('msgstr[1] "$${n} pliki"');
  expect(po).toContain(
    '#, fuzzy\n#| msgctxt "ui:changed"\n#| msgid "Old wording"\nmsgctxt "ui:changed"',
  );
});

test("import creates the translation again, stale string included, and then has nothing new", () => {
  const app = exported();
  rmSync(app.path(PL));
  expect(app.run("import", "po/pl.po")).toMatchObject({ status: 0, stderr: "" });
  expect(app.run("--check").status).toBe(0);
  expect(app.read(PL)).toContain("@= New wording\n@! Old wording\nStary tekst");
  expect(app.run("import", "po/pl.po").stdout).toContain("nothing new");
});

test("an entry that is no longer fuzzy is no longer stale, and an empty one deletes nothing", () => {
  const app = exported();
  importing(app, (po) => po.replace("#, fuzzy\n", "").replace('"Wyszła"', '""'));
  expect(JSON.parse(app.run("status", "--json").stdout).locales[0].stale).toBe(0);
  expect(app.read(PL)).toContain("Wyszła");
});

test("a faulty entry is reported at its line, and the others come in", () => {
  const app = exported();
  const { status, stderr } = importing(app, (po) =>
    po.replace("Wyszli", "Poszli").replace("Stary tekst", () => "$${nic}"),
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/^po\/pl\.po:\d+:1: error: "ui:changed" was not imported/);
  expect(app.read(PL)).toMatch(/Poszli.*Stary tekst/s);
});

test("a PO file names no path", () => {
  const app = exported();
  const before = [app.list(), app.list("resources")];
  expect(importing(app, (po) => po.replace("ui:hello", "../out:hello")).stderr).toContain(
    "No string matches",
  );
  expect(importing(app, (po) => po.replace("Language: pl", "Language: ../pl")).status).toBe(2);
  expect([app.list(), app.list("resources")]).toEqual(before);
});

test("export never replaces work that was not imported", () => {
  const app = exported();
  app.write({ "po/pl.po": app.read("po/pl.po").replace("Wyszli", "Poszli") });
  expect(app.run("export").stderr).toContain("has not been imported");
  app.run("import", "po/pl.po");
  expect(app.run("export").status).toBe(0);
  expect(app.read("po/pl.po")).toContain("Poszli");
});

test.each(["", "nonsense", 'msgid "cut off"', 'msgid "a"\nmsgstr "a "quoted" word"'])(
  "%j is no PO file",
  (text) => {
    const app = project({ ...FILES, "pl.po": text });
    expect(app.run("import", "pl.po").stderr).toMatch(
      /^pl\.po[:\d]*: error: This is not a PO file/,
    );
  },
);

test.each("en fr ja pl ru ar cs lt lv sl cy ga ro he pt br mt".split(" "))(
  "the Plural-Forms of %s sort numbers as Intl does",
  (locale) => {
    const formula = parseFormula(/plural=([^;]+)/.exec(pluralFormsHeader(locale))[1]);
    const rules = new Intl.PluralRules(locale);
    const numbers = [...Array(1200).keys(), 1e6];
    const pairs = new Set(numbers.map((n) => `${formula(n)} ${rules.select(n)}`));
    expect([
      new Set(numbers.map(formula)).size,
      new Set(numbers.map((n) => rules.select(n))).size,
    ]).toEqual([pairs.size, pairs.size]);
  },
);

describe.skipIf(!findProgram("msgfmt"))("GNU gettext", () => {
  test.each(["pl", "ar", "ja", "fr", "pt-BR"])("msgfmt -c passes %s", (locale) => {
    const app = project(FILES);
    app.run("export", "--locale", locale);
    expect(app.exec("msgfmt", ["-c", "-o", "out.mo", `po/${locale}.po`])).toMatchObject({
      status: 0,
      stderr: "",
    });
  });

  test.each([
    ["msgmerge", "--previous", "po/pl.po", "po/messages.pot"],
    ["msgcat", "--width=20", "--sort-output", "po/pl.po"],
    ["msgcat", "--to-code=ISO-8859-2", "--no-location", "po/pl.po"],
    ["msgcat", "--escape", "po/pl.po"],
    ["msgcat", "--indent", "--strict", "po/pl.po"],
  ])("import takes what %s %s writes", (program, ...args) => {
    const app = exported();
    expect(app.exec(program, [...args, "-o", "back.po"]).status).toBe(0);
    rmSync(app.path(PL));
    expect(app.run("import", "back.po")).toMatchObject({ status: 0, stderr: "" });
    expect(app.run("--check").status).toBe(0);
  });
});

describe("what other tools write", () => {
  const SOURCE = "@a\nName\n@b\nKept\n@files plural(n)\n@[one] One\n@[other] Many";
  const entry = (name, id, text) => `msgctxt "ui:${name}"\nmsgid "${id}"\nmsgstr "${text}"\n`;
  const plural = (...lines) =>
    `msgctxt "ui:files"\nmsgid "One"\nmsgid_plural "Many"\n${lines.join("\n")}`;
  const forms = (...texts) => plural(...texts.map((text, form) => `msgstr[${form}] "${text}"`));

  function imported(language, body, { rule = "nplurals=2; plural=n != 1;", files } = {}) {
    const header = `msgid ""\nmsgstr "Language: ${language}\\nPlural-Forms: ${rule}\\n"\n\n`;
    const app = project({ "resources/ui.cticf": SOURCE, "in.po": header + body, ...files });
    const result = app.run("import", "in.po");
    const texts = app.list("resources").map((name) => [name, app.read(`resources/${name}`)]);
    const { ui, runtime } = load(Object.fromEntries(texts));
    runtime.setLocale(language);
    runtime.setColorLevel(0);
    return { ...result, ui, texts: Object.fromEntries(texts) };
  }
  const GERMAN = { files: { "resources/ui.de.cticf": "@a\nAlt" } };

  test.each([
    ['#| msgctxt "ui:b"\n#| msgid "Kept"\n', GERMAN, "Alt"],
    ['#| msgctxt "ui:a"\n#| msgid "Older"\n', GERMAN, "Alt"],
    ['#| msgid "Kept"\n', {}, "Name"],
    ["", {}, "Name"],
  ])("a fuzzy guess with %j becomes a note", (previous, options, shown) => {
    const { ui, texts } = imported(
      "de",
      `#, fuzzy\n${previous}${entry("a", "Name", "Bleibt")}`,
      options,
    );
    expect(ui.a()).toBe(shown);
    expect(texts["ui.de.cticf"]).toContain("@# Unchecked suggestion: Bleibt");
  });

  test.each([
    ["is", undefined, forms("A", "B"), { 1: "A", 2: "B", 21: "A" }],
    ["mk", undefined, forms("A", "B"), { 1: "A", 2: "B" }],
    ["ja", undefined, forms("A", "B"), { 1: "A", 2: "B" }],
    [
      "lv",
      "nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2;",
      forms("A", "B", "C"),
      { 0: "C", 1: "A", 2: "B", 10: "B" },
    ],
    ["de", undefined, plural('msgstr[1] "B"', 'msgstr[0] "A"'), { 1: "A", 2: "B" }],
  ])("every plural form of %s comes in", (language, rule, body, expected) => {
    const { ui, stderr } = imported(language, body, { rule });
    expect(stderr).toBe("");
    expect(Object.keys(expected).map((n) => ui.files({ n: +n }))).toEqual(Object.values(expected));
  });

  test.each([" Name: ", "\nName\n", "Name\t"])("%j keeps its edges", (text) => {
    expect(imported("de", entry("a", "Name", JSON.stringify(text).slice(1, -1))).ui.a()).toBe(text);
  });

  test.each([
    [forms("A", "B", "C"), 0, 'The form "C" has no place'],
    [entry("a", "Name", "x") + entry("a", "Name", "y"), 1, "is also translated on line 4"],
    [entry("a", "Name", "#-#-#-#-# a.po #-#-#-#-#\\nx"), 1, "several translations"],
    [entry("x", "X", "x") + entry("y", "Y", "y"), 1, "None of this file's 2 entries"],
  ])("%j is reported", (body, status, message) => {
    const result = imported("de", body);
    expect([result.status, result.ui.a()]).toEqual([status, "Name"]);
    expect(result.stderr.match(/: (error|warning): .*/g)).toEqual([
      expect.stringContaining(message),
    ]);
  });

  test("de_DE goes to the German that is there, and an entry with no context by its text", () => {
    const { ui, texts } = imported("de_DE", 'msgid "Name"\nmsgstr "Neu"', GERMAN);
    expect([ui.a(), Object.keys(texts)]).toEqual(["Neu", ["ui.cticf", "ui.de.cticf"]]);
  });
});

test("export keeps CRLF, ends no comment in a backslash, and may leave out line numbers", () => {
  const app = exported({ "resources/ui.cticf": "@a\n@# In C:\\\nA", [PL]: "@a\nB" });
  app.write({ "po/pl.po": app.read("po/pl.po").replaceAll("\n", "\r\n") });
  app.run("export", "--no-line-numbers");
  expect(app.read("po/pl.po")).toContain('#: resources/ui.cticf\r\n#. In C:\\ \r\nmsgctxt "ui:a"');
});

describe("for any text", () => {
  const SOURCE =
    "@a\n$${a} $${b}\n@b plural(n)\n@[one] $${a}\n@[other] $${b}\n@c raw\n$${a}$${b} $§ $${a}$${b}";
  const imported = (locale, bytes) => {
    const module = moduleOf(SOURCE);
    const file = new PoFile(readPo(bytes, "any.po"));
    const target = { locale, path: `ui.${locale}.cticf`, saved: undefined };
    return importInto(module, target, file, file.incoming([module], locale));
  };

  test("export then import compiles to the same module", () => {
    const text = fc.oneof(
      markupWith(),
      anyText.map((noise) => `x${noise.slice(0, 14).replace(/(?!\n)[\p{C}\ufffd]/gu, "")}`),
    );
    const keys = fc.subarray(["0", "zero", "one", "two", "few", "many"]);
    const locale = fc.constantFrom("pl", "ar", "ja", "fr", "cs", "lt");
    const property = fc.property(
      locale,
      keys,
      fc.array(text, { minLength: 10, maxLength: 10 }),
      (tag, chosen, texts) => {
        const variants = [...chosen, "other"].map(
          (key, index) => `@[${key}] ${texts[index + 3]}\n`,
        );
        const translation = `@a\n${texts[0]}\n@b\n${variants.join("")}@c\n${texts[1]}\n$§ ${texts[2]}`;
        const compiled = (text) => compile({ "ui.cticf": SOURCE, [`ui.${tag}.cticf`]: text });
        const { files, catalog } = compiled(translation);
        fc.pre(files.length > 0);
        const back = imported(tag, Buffer.from(exportPo(catalog.modules, tag, "app", new Date(0))));
        expect(back.diagnostics).toEqual([]);
        expect(compiled(back.text).files[0]).toEqual(files[0]);
      },
    );
    fc.assert(property, seeded(400));
  });

  test("what is imported stays inside its string", () => {
    const context = fc.constantFrom("a", "b", "b[few]", "c", "3");
    const quoted = (text) =>
      `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\r", "\\r")}"`;
    const property = fc.property(
      context,
      fc.constantFrom("", "@: ", "@: plural(n)\n@[other] "),
      anyText,
      (name, lead, text) => {
        const po = `msgctxt "ui:${name}"\nmsgid "x"\nmsgstr ${quoted(lead + text.replaceAll("\0", ""))}\n`;
        const module = moduleOf({
          "ui.cticf": SOURCE,
          "ui.pl.cticf": imported("pl", Buffer.from(po)).text,
        });
        expect(module.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
        expect(module.translations[0].syntax.entries.map((entry) => entry.name?.text)).toEqual([
          "a",
          "b",
          "c",
          undefined,
        ]);
        expect(
          module.messages.filter(({ translations }) => translations.get("pl").phrasing).length,
        ).toBeLessThan(2);
      },
    );
    fc.assert(property, seeded(1500));
  });
});

test("export carries Weblate's flags, and leaves out strings with no words", () => {
  const app = project({
    "resources/ui.cticf": [
      '@copied\nCopied $${files:join ", "} to **$${dir}** $${@icon}',
      "@icon private\n✔",
      "@verb private\n**Building**",
      "@row\n$${@verb:<12} $${name}",
      "@title width(20)\nHello $${name:<8}",
      "@swapped\nFrom $${2} to $${1}",
    ].join("\n"),
    "resources/ui.de.cticf": "@icon\n✓",
  });
  app.run("export");
  const flagsIn = (name) =>
    [...app.read(`po/${name}`).matchAll(/(?:^#, (.*)\n)?^msgctxt "ui:(.*)"/gm)].map(
      ([, flags, key]) => [key, flags],
    );
  expect(flagsIn("messages.pot")).toEqual([
    ["copied", 'placeholders:"$${@icon}":"$${files":"$${dir}"'],
    ["verb", "max-length:16"],
    ["title", 'placeholders:"$${name", max-length:23'],
    ["swapped", 'placeholders:"$$"'],
  ]);
  expect(flagsIn("de.po")).toContainEqual(["icon", undefined]);
});

// Weblate looks for the flag's texts in their order, and expects in each form those that the singular has.
test.each([
  [
    "plural(n)\n@[one] One file in $${dir}\n@[other] $${n} files in $${dir}",
    ["Datei in $${dir}", "$${n} in $${dir}"],
    ["Datei", "$${n}"],
  ],
  ["\n$${n:number} for $${name}", ["$${name}: $${n}"], ["$${n}"]],
  ["\n$${a:cut} or $${a}", ["$${a} oder $${a}"], ["nichts"]],
  ["width(8)\n\\*a\\* \\[b]", ["\\*ab\\* \\[c]"], ["\\*abc\\* \\[c]"]],
])("Weblate's checks of %j pass a right text, and not a wrong one", (source, right, wrong) => {
  const [{ id, plural, flags }] = readPo(
    Buffer.from(exportPo([moduleOf({ "ui.cticf": `@s ${source}` })], "de", "app", new Date())),
    "de.po",
  ).entries;
  const texts = flags.join().match(/(?<=")\$[^"]*/g) ?? [];
  const found = (text) =>
    [
      ...new Set(
        text.match(RegExp(texts.map((own) => own.replace(/\W/g, "\\$&")).join("|") || "(?!)", "g")),
      ),
    ]
      .sort()
      .join();
  const longest = Number(/max-length:(\d+)/.exec(flags.join())?.[1] ?? Infinity);
  const passes = (forms) =>
    forms.every(
      (form) => found(form) === (found(id) || found(plural ?? "")) && form.length <= longest,
    );
  expect([passes(right), passes(wrong)]).toEqual([true, false]);
});
