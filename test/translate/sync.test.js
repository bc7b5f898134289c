import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { CticfError } from "../../src/diagnostics/errors.js";
import { syncTranslation } from "../../src/translate/sync.js";
import { anyText, markupWith, seeded } from "../support/arbitraries.js";
import { moduleOf } from "../support/modules.js";
import { project } from "../support/project.js";

const DE = "resources/ui.de.cticf";

function synced(source, translation) {
  const module = moduleOf({ "ui.cticf": source, "ui.de.cticf": translation });
  return syncTranslation(module, module.translations[0], translation).text;
}

describe("add-locale", () => {
  const SOURCE =
    "@hello\n@# A greeting.\nHello!\n\n@files plural(n)\n@[0] none\n@[one] a file\n@[other] $${n} files\n";

  test("writes names, notes, the source, and the language's variants", () => {
    const app = project({ "resources/ui.cticf": SOURCE });
    expect(app.run("add-locale", "ru").status).toBe(0);
    expect(app.read("resources/ui.ru.cticf").split("\n#\n")[1].replace(/ $/gm, ""))
      .toMatchInlineSnapshot(`
      "@hello
      @# A greeting.
      @= Hello!


      @files plural(n)
      @= @[0] none
      @= @[one] a file
      @= @[other] $\${n} files
      @[0]
      @# one: n = 1, 21, 31
      @[one]
      @# few: n = 2, 22, 32
      @[few]
      @# many: n = 5, 11, 25
      @[many]
      @# other: n = 0.5, 1.5, 2.5 (may stay empty)
      @[other]
      "
    `);
    expect(app.run().stderr).toContain("2 strings are not translated");
  });

  test("follows the folder layout, and never replaces a translation", () => {
    const app = project({
      "resources/en/ui.cticf": SOURCE,
      "resources/de/ui.cticf": "@hello\nHallo!",
    });
    app.run("add-locale", "pt_br");
    app.run("add-locale", "de");
    expect(app.has("resources/pt-BR/ui.cticf")).toBe(true);
    expect(app.read("resources/de/ui.cticf")).toBe("@hello\nHallo!");
    expect(app.run("add-locale", "../x").status).toBe(2);
  });
});

test.each([
  ["german", "For German, write de."],
  ["Deutsch", "write de."],
  ["jp", "write ja."],
  ["ua", "write uk."],
  ["de@formal", "@formal is no modifier"],
  ["sr@latin", "ui.sr-Latn.cticf"],
])("add-locale %s says %j", (word, message) => {
  const { stdout, stderr } = project({ "resources/ui.cticf": "a" }).run("add-locale", word);
  expect(stdout + stderr).toContain(message);
});

describe("sync", () => {
  test("adds new strings in source order, marks changed ones and keeps unknown ones", () => {
    expect(
      synced("@a\nA\n@b\nB\n@c\nnew C", "@a\n@= A\neins\n\n@c\n@= old C\ndrei\n\n@z\nweg\n"),
    ).toBe("@a\n@= A\neins\n\n@b\n@= B\n\n\n@c\n@= new C\n@! old C\ndrei\n\n@z\nweg\n");
  });

  test("leaves a note above a name with that name", () => {
    expect(synced("@a\nA\n@b\nB", "@# mine\n@b\n@= B\nzwei")).toBe(
      "@a\n@= A\n\n\n$§\n@# mine\n@b\n@= B\nzwei",
    );
  });

  test("keeps the first old wording through a second change", () => {
    expect(synced("@a\nthird", "@a\n@= second\n@! first\neins")).toBe(
      "@a\n@# Was after @=: second\n@= third\n@! first\neins",
    );
  });

  test("keeps a translation that was typed over the @= line", () => {
    expect(synced("@a\nHello", "@a\n@= Hallo\n")).toBe("@a\n@# Was after @=: Hallo\n@= Hello\n");
  });

  test("needs one run where separators are doubled", () => {
    const source = "@a\nA $§ new $§ @b\nB";
    const text = synced(source, "$§ @a\neins $§ $§ @b\nzwei");
    expect(text).toMatch(/@= new.*eins.*zwei/s);
    expect(synced(source, text)).toBe(text);
  });

  test("places a new unnamed string by the copies around it", () => {
    const text = synced("A $§ new $§ B", "@= A\neins $§\n@= B\nzwei");
    const states = moduleOf({ "ui.cticf": "A $§ new $§ B", "ui.de.cticf": text }).messages.map(
      ({ translations }) => translations.get("de").state,
    );
    expect(states).toEqual(["translated", "missing", "translated"]);
  });

  test.each([
    ["utf-16le", "\ufeff", "\r\n"],
    ["windows-1252", "", "\r"],
    ["utf-8", "\ufeff", "\n"],
  ])("keeps %s and its line ends", (encoding, mark, end) => {
    const saved = (text) => iconv.encode(mark + text.replaceAll("\n", end), encoding);
    const app = project({ "resources/ui.cticf": "@a\nSize in €", [DE]: saved("@a\nGröße\n") });
    expect(app.run("sync").status).toBe(0);
    expect(app.bytes(DE)).toEqual(saved("@a\n@= Size in €\nGröße\n"));
  });

  test.each([
    ["a syntax error", "@a\nA\n@b\nB", "@a\n§§xyz"],
    ["unnamed strings that it cannot place", "A $§ B $§ C", "eins $§ zwei"],
    ["a code page that lacks the new text", "@a\n日本", Buffer.from("@a\nGr\xf6\xdfe", "latin1")],
  ])("leaves a file with %s alone, and goes on to the next", (_, source, translation) => {
    const app = project({
      "resources/ui.cticf": source,
      [DE]: translation,
      "resources/ui.fr.cticf": "",
    });
    expect(app.run("sync")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("left as it is"),
    });
    expect(app.bytes(DE)).toEqual(Buffer.from(translation));
    expect(app.read("resources/ui.fr.cticf")).toContain("@= ");
  });

  test("loses no text, and changes nothing on a second run", () => {
    const entry = (name) =>
      fc
        .tuple(
          fc.constantFrom("", "@# note\n", "@= old\n", "@= one\n@! older\n"),
          fc.oneof(markupWith(), anyText),
          fc.constantFrom("\n", " $§\n", "\n\n", " $§ "),
        )
        .map(([notes, text, end]) => name + notes + text + end);
    const file = fc
      .shuffledSubarray(["@a\n", "@b\n", "@c\n", "@d\n", "", ""])
      .chain((names) => fc.tuple(...names.map(entry)))
      .map((entries) => entries.join(""));
    const bodies = (module) =>
      module.translations[0].syntax.entries
        .flatMap(({ variants }) =>
          variants.map(({ body }) => module.translations[0].file.text.slice(body.start, body.end)),
        )
        .map((text) => text.replace(/\n@[#=!][^\n]*/g, ""))
        .filter(Boolean);
    const wordings = (module) =>
      module.messages.map(({ translations }) =>
        translations
          .get("de")
          .phrasing?.forms.map(({ lines }) => lines.map(({ pieces }) => pieces)),
      );

    let changed = 0;
    const property = fc.property(file, file, (source, translation) => {
      fc.pre(moduleOf(source).diagnostics.every(({ severity }) => severity !== "error"));
      let text;
      try {
        text = synced(source, translation);
      } catch (error) {
        return void expect(error).toBeInstanceOf(CticfError);
      }
      const [before, after] = [translation, text].map((de) =>
        moduleOf({ "ui.cticf": source, "ui.de.cticf": de }),
      );
      expect(bodies(after)).toEqual(bodies(before));
      wordings(before).forEach(
        (wording, index) => wording && expect(wordings(after)[index]).toEqual(wording),
      );
      expect(synced(source, text)).toBe(text);
      if (text !== translation) changed++;
    });
    fc.assert(property, seeded(1500));
    expect(changed).toBeGreaterThan(200);
  });
});

test("status counts each state, as a table and as JSON", () => {
  const app = project({
    "resources/ui.cticf": "@a\nA\n@b\nB\n@c\nC\n@d\nD",
    [DE]: "@a\neins\n@b\n@= old\nzwei\n@c\n$${x}",
    "resources/ui.ja.cticf": "@a\n一\n@b\n二\n@c\n三\n@d\n四",
  });
  const { status, stdout } = app.run("status");
  expect(status).toBe(1);
  expect(stdout).toMatch(/^de +German +██░{8} +25% +1 +1 +1 +0 +1$/m);
  expect(stdout).toMatch(/^ja +Japanese +█{10} +100% +4 +0 +0 +0 +0$/m);
  expect(JSON.parse(app.run("status", "--json").stdout).locales[0]).toEqual({
    locale: "de",
    total: 4,
    translated: 1,
    missing: 1,
    stale: 1,
    warned: 0,
    faulty: 1,
    todo: { missing: ["ui:d"], stale: ["ui:b"], warned: [], faulty: ["ui:c"] },
    unsure: [],
    drafts: [],
    notes: [],
    sameAsSource: [],
  });
});
