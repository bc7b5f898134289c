import fc from "fast-check";
import i18next from "i18next";
import { IntlMessageFormat } from "intl-messageformat";
import { describe, expect, test } from "vitest";
import y18n from "y18n";
import { NoEqual, optionsOf, write } from "../../src/migrate/markup.js";
import { render } from "../../src/template/render.js";
import { anyText, seeded } from "../support/arbitraries.js";
import { load, moduleOf } from "../support/modules.js";
import { project } from "../support/project.js";

// The translations are model-written.
function adopted(files, ...flags) {
  const texts = Object.entries(files).map(([name, text]) => [
    name,
    typeof text === "string" || Buffer.isBuffer(text) ? text : JSON.stringify(text),
  ]);
  const app = project(Object.fromEntries(texts));
  const paths = Object.keys(files).filter((name) => !name.startsWith("resources"));
  const run = () => app.run("adopt", ...paths, "--map", "map.json", ...flags);
  const { status, stderr } = run();
  expect(status, stderr).toBe(0);
  const resources = () =>
    Object.fromEntries(app.list("resources").map((name) => [name, app.read(`resources/${name}`)]));
  const [first, map] = [resources(), app.read("map.json")];
  run();
  expect([resources(), app.read("map.json")]).toEqual([first, map]);
  const { ui, runtime } = load(first);
  const show = (locale, key, ...values) =>
    runtime.withOptions({ locale, colorLevel: 0 }, () => ui[JSON.parse(map)[key]](...values));
  return { ...app, stderr, show, resources: first };
}

test("any text is written so that it reads back, or is refused", () => {
  let refused = 0;
  const property = fc.property(anyText, anyText, (before, after) => {
    try {
      const written = write({ variants: [["", [before, { mark: "$${v}" }, after]]] });
      const module = moduleOf(`@a ${optionsOf(written).join(" ")}\n${written.body}\n\n@b\nb`);
      expect(render(module, module.messages[0], "en", () => "V")).toBe(`${before}V${after}`);
    } catch (error) {
      if (!(error instanceof NoEqual)) throw error;
      if (/no escape/.test(error.message)) refused++;
    }
  });
  fc.assert(property, seeded(2000));
  expect(refused).toBeLessThan(100);
});

test("gettext: formats, contexts, plurals, comments and faults", () => {
  const { show, stderr, resources } = adopted({
    "resources/ui.cticf": "@open\nMine\n",
    "po/pl.po": String.raw`msgid ""
msgstr "Plural-Forms: nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;\n"

#. A verb.
msgctxt "menu"
msgid "Open"
msgstr "Otwórz"

msgid "Open"
msgstr " Otwarte\n"

msgid "%-6s|%3d|%.2f%%: "
msgstr "%3$.2f%% %1$s %2$d"

msgid "one file in %2$s"
msgid_plural "%d files in %s"
msgstr[0] "plik w %2$s"
msgstr[1] "%d pliki w %s"
msgstr[2] "%d plików w %s"

msgid "100% of *it* [a](b.c)"
msgstr "100% *tego*"

msgid "mode %04o"
msgstr "tryb %s"

#, fuzzy
msgid "Wipe"
msgstr "Zachowaj"
`,
  });
  expect([
    show("pl", "menu\x04Open"),
    show("pl", "Open"),
    show("en", "Open"),
    show("pl", "Wipe"),
  ]).toEqual(["Otwórz", " Otwarte\n", "Open", "Wipe"]);
  const row = (locale) => show(locale, "%-6s|%3d|%.2f%%: ", "toolongname", 7, 1234.5);
  expect([row("en"), row("pl")]).toEqual(["toolongname|  7|1234.50%: ", "1234,50% toolongname 7"]);
  expect([1, 22, 12345].map((n) => show("pl", "one file in %2$s", n, "x"))).toEqual([
    "plik w x",
    "22 pliki w x",
    "12345 plików w x",
  ]);
  expect(show("en", "100% of *it* [a](b.c)")).toBe("100% of *it* [a](b.c)");
  expect(stderr).toMatch(
    /pl\.po:24: differs: .*%04o has no equal.*\n.*left out: .*its %s stands where the source has %04o/,
  );
  expect(resources["ui.cticf"]).toMatch(
    /^@open\nMine\n\n@menu-open\n@# Context: menu\n@# A verb\./,
  );
  expect(resources["ui.pl.cticf"]).toContain("Unchecked suggestion: Zachowaj");
});

test("y18n gives what y18n gave", () => {
  const key = "Missing argument: %s";
  const { show, path } = adopted({
    "l/en.json": {
      "Options:": "Options:",
      [key]: { one: key, other: "Missing arguments: %s" },
      "%d cat": { one: "%d cat", other: "%d cats" },
    },
    "l/ru.json": {
      "Options:": "Опции: ",
      [key]: { one: "Нет аргумента: %s", other: "Нет аргументов: %s" },
      "%d cat": { one: "%d кот", other: "%d котов" },
    },
  });
  for (const locale of ["en", "ru"]) {
    const old = y18n({ directory: path("l"), locale, updateFiles: false });
    expect(show(locale, "Options:")).toBe(old.__("Options:"));
    for (const n of [0, 1, 21, 1234]) {
      expect(show(locale, key, "x", n)).toBe(old.__n(key, "", n, "x"));
      expect(show(locale, "%d cat", n)).toBe(old.__n("%d cat", "", n));
    }
  }
});

test("i18next gives what i18next gave", async () => {
  const en = {
    app: { name: "Ship", hello: "Hello {{name}}, from $t(app.name): " },
    file_zero: "no files",
    file_one: "{{count}} file",
    file_other: "{{count}} files",
    place_ordinal_one: "{{count}}st",
    place_ordinal_other: "{{count}}th",
    both: 'Got $t(file, {"count": {{total}} }) of {{total, number}}',
  };
  const pl = {
    app: { name: "Statek", hello: "{{name}}, tu $t(app.name)" },
    file_one: "plik",
    file_few: "{{count}} pliki",
    file_many: "{{count}} plików",
    file_other: "{{count}} pliku",
  };
  const { show, stderr } = adopted({
    "l/en/common.json": { ...en, loop: "$t(loop)" },
    "l/pl/common.json": { ...pl, both: "{{nic}}" },
  });
  const t = await i18next.init({
    resources: { en: { translation: en }, pl: { translation: pl } },
    fallbackLng: "en",
  });
  const calls = [
    ["app.hello", { name: "Ada" }],
    ...[0, 1, 3, 12345].map((count) => ["file", { count }]),
  ];
  for (const lng of ["en", "pl"])
    for (const [key, values] of calls)
      expect(show(lng, key, values)).toBe(t(key, { ...values, lng }));
  expect([show("en", "both", { total: 1234 }), show("en", "place", { count: 21 })]).toEqual([
    t("both", { total: 1234, lng: "en" }),
    "21st",
  ]);
  expect(stderr).toMatch(/left out: "loop".*leads back.*\n.*left out: "both".*no \$\$\{nic\}/);
});

test("ICU gives what intl-messageformat gave", () => {
  const messages = {
    en: {
      sum: "{e, plural, =0 {No errors} one {# error} other {# errors}}, {w} warning{w, plural, one {} other {s}} ",
      left: "{g, select, f {She has {n, plural, one {one} other {#}}} other {They have '{'{n}'}'}}",
      flat: "{name}: {n} of {p, number, percent}",
    },
    de: {
      sum: "{w, plural, one {# Warnung} other {# Warnungen}}, {e, plural, one {ein Fehler bei {w}} other {# Fehler}}",
      left: "{n, plural, one {Eins} other {Viele}}",
      flat: "{name, select, Ada {Sie} other {{name}}}: {n, plural, one {eins} other {#}} von {p, number, percent}",
    },
  };
  const { show, stderr } = adopted({
    "en.json": { ...messages.en, odd: "{n, plural, offset:1 other {#}}" },
    "de.json": messages.de,
  });
  for (const [locale, own] of Object.entries(messages)) {
    for (const [key, text] of Object.entries(own)) {
      for (const n of [0, 1, 1234]) {
        const values = { e: n, w: n, n, g: n ? "f" : "m", name: n ? "Ada" : "Bo", p: 0.5 };
        expect(show(locale, key, values)).toBe(new IntlMessageFormat(text, locale).format(values));
      }
    }
  }
  expect(stderr).toMatch(/^en\.json: left out: "odd": a plural's offset has no equal\.\n$/);
});

describe("a catalogue that is not in UTF-8", () => {
  const PO =
    'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\nmsgid "Size"\nmsgstr "Größe"\n';

  test("is read in UTF-16", () => {
    const { show, stderr } = adopted({ "de.po": Buffer.from(`\ufeff${PO}`, "utf16le") });
    expect([show("de", "Size"), stderr]).toEqual(["Größe", ""]);
  });

  test("loses a text whose bytes belie its header, and says so", () => {
    const { show, stderr } = adopted({ "de.po": Buffer.from(PO, "latin1") });
    expect(show("de", "Size")).toBe("Size");
    expect(stderr).toContain("garbled");
  });

  test("is refused as JSON, where a code page could only be guessed", () => {
    const app = project({ "en.json": Buffer.from('{"a":"\xb2\xed\xbb\xad\xb0"}', "latin1") });
    const { status, stderr } = app.run("adopt", "en.json");
    expect([status, app.has("resources")]).toEqual([1, false]);
    expect(stderr).toMatch(/^en\.json:1:\d+: error: .*UTF-8/);
  });
});

test("an empty PO file among others is listed, and stops nothing", () => {
  const { show, stderr } = adopted({ "af.po": "", "de.po": 'msgid "No"\nmsgstr "Nein"\n' });
  expect([show("de", "No"), stderr]).toEqual(["Nein", "af.po: left out: it is empty.\n"]);
});

test("a language that CLDR lacks does not pass for its folder's", () => {
  const po = (tag, text) =>
    `msgid ""\nmsgstr "Language: ${tag}\\n"\n\nmsgid "No"\nmsgstr "${text}"\n`;
  const { resources, stderr } = adopted({
    "it/crh.po": po("crh", "Yoq"),
    "it/de.po": po("de", "Nein"),
  });
  expect(Object.keys(resources)).toEqual(["ui.cticf", "ui.de.cticf"]);
  expect(stderr).toContain("it/crh.po: left out");
});
