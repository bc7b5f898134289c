import fc from "fast-check";
import peerWidth from "string-width";
import { describe, expect, test } from "vitest";
import { column, wrap } from "../../src/runtime/layout.js";
import { units, widthOf } from "../../src/runtime/layout.js";
import { load } from "../support/modules.js";
import { project } from "../support/project.js";
import { screenWith, shown } from "../support/terminal.js";

// Terminals give a column to SARA AM, a soft hyphen and each letter of a conjunct, and string-width does not.
const stringWidth = (text) =>
  peerWidth(
    text
      .replace(/[\u0e33\u0eb3]/g, "\u0903")
      .replaceAll("\xad", "\0-\0")
      .replaceAll("\u094d", "\u094d\0"),
  );

const HARD = [
  "a",
  " ",
  "é",
  "e\u0301",
  "日",
  "ア",
  "ｶﾞ",
  "が",
  "か\u3099",
  "한",
  "\u1112\u1161\u11ab",
  "👩‍👩‍👦‍👦",
  "👶🏽",
  "🇯🇵",
  "❤️",
  "❤",
  "1️⃣",
  "ปฏัก",
  "น้ำ",
  "कि",
  "क्",
  "ष",
  "✔",
  "\ufe0f",
  "─",
  "\u200b",
  "\u00ad",
  "Я",
];
const text = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...HARD),
    fc.string({ unit: "grapheme", minLength: 1, maxLength: 1 }),
  ),
  maxLength: 30,
});
const options = { seed: 1, numRuns: 2000 };
const segmenter = new Intl.Segmenter("en");
const graphemes = (whole) => Array.from(segmenter.segment(whole), ({ segment }) => segment);

describe("measuring", () => {
  test("agrees with string-width", () => {
    fc.assert(
      fc.property(text, (value) => widthOf(`\x1b[1m${value}\x1b[0m`) === stringWidth(value)),
      options,
    );
  });

  test("agrees with it on every assigned character", () => {
    const characters = Array.from({ length: 0x20000 }, (_, code) =>
      String.fromCodePoint(code),
    ).filter((character) => /[^\p{C}]/u.test(character));
    expect(characters.filter((character) => widthOf(character) !== stringWidth(character))).toEqual(
      [],
    );
  });

  test("splits as Intl.Segmenter does, in long text too", () => {
    fc.assert(
      fc.property(text, (value) => void expect(units(value)).toEqual(graphemes(value))),
      options,
    );
    const long = "น้ำ🇯🇵🇩🇪👩‍👩‍👦‍👦".repeat(300);
    expect(units(long)).toEqual(graphemes(long));
  });
});

describe("a column", () => {
  test("is always exactly as wide as asked, and is cut between graphemes", () => {
    const words = fc.array(fc.constantFrom(...HARD)).map((parts) => parts.join(""));
    fc.assert(
      fc.property(
        words,
        fc.constantFrom("<", ">", "^"),
        fc.integer({ min: 1, max: 20 }),
        (value, align, width) => {
          expect(stringWidth(column(value, align, width))).toBe(width);
          const kept = graphemes(column(value, "<", width).replace(/…? *$/, ""));
          expect(graphemes(value).slice(0, kept.length)).toEqual(kept);
        },
      ),
      options,
    );
  });

  test("is one line, and closes what a cut value opened", async () => {
    expect(column("a\nb\tc", "<", 6)).toBe("a b c ");
    const { ui, runtime } = load("$${1:<3}|");
    expect(await shown(ui.strings[0](runtime.styled("\x1b[31mabcdef")))).toBe("‹fg=1›ab…‹›|.");
  });
});

describe("wrapping", () => {
  test.each([
    ["the disk is full", 9, ["the disk ", "is full  "]],
    ["a abcdefghi b", 4, ["a   ", "abcd", "efgh", "i b "]],
    ["a\n\n  b", 4, ["a   ", "    ", "  b "]],
    ["", 2, ["  "]],
    ["あいう。えお", 6, ["あい  ", "う。え", "お    "]],
    ["a well-known x-1", 7, ["a well-", "known  ", "x-1    "]],
    ["use --dry-run", 10, ["use       ", "--dry-run "]],
    ["ab\u200bcd", 3, ["ab\u200b ", "cd "]],
    ["va bien ! « oui »", 8, ["va      ", "bien !  ", "« oui » "]],
    ["日本語」です", 6, ["日本  ", "語」で", "す    "]],
    ["ไม่พบไฟล์นี้", 6, ["ไม่พบ  ", "ไฟล์นี้  "]],
  ])("%j to %i", (value, width, pieces) => expect(wrap(value, width, "")).toEqual(pieces));

  test("loses nothing but spaces", () => {
    const words = fc
      .array(fc.constantFrom(...HARD, "\n", "。"), { maxLength: 40 })
      .map((parts) => parts.join(""));
    fc.assert(
      fc.property(words, fc.integer({ min: 2, max: 12 }), (value, width) => {
        const pieces = wrap(value, width, "");
        expect(pieces.filter((piece) => stringWidth(piece) !== width)).toEqual([]);
        expect(pieces.join("").replace(/\s/g, "")).toBe(value.replace(/\s/g, ""));
      }),
      options,
    );
  });

  test("repeats borders, blanks the rest, and carries styles over", async () => {
    const { ui, runtime } = load("@a width(16)\n[~red]│[/] _$${k}_ $${v:wrap 3}§{.} [~red]│[/]");
    expect(await shown(ui.a({ k: "a|b", v: runtime.styled("\x1b[1mone two") }))).toBe(
      "‹fg=1›│‹› ‹underline›a|b‹› ‹bold›one‹›..... ‹fg=1›│\n│‹›     ‹bold›two‹›      ‹fg=1›│‹›.",
    );
  });

  test("sets two values side by side", () => {
    expect(load("# $${1:wrap 1} | $${2:wrap 1} #").ui.strings[0]("a", "b c")).toBe(
      "# a | b #\n#   | c #",
    );
  });
});

test("fills share the room, a wide one too", () => {
  expect(load("@a width(9)\n§{-}x§{=}y§{・}").ui.a()).toBe("--x==y・ ");
});

test("a box lines up in a terminal in four languages", async () => {
  const box = (title) =>
    `@box width(30)\n[~error]╭§{─} ${title} §{─}╮\n│ $\${why:wrap 26} │\n│ [?](a.b) $\${who}§{ } │\n╰§{─}╯`;
  const { ui, runtime } = load({
    "ui.cticf": box("Error"),
    "ui.de.cticf": box("Größe"),
    "ui.ru.cticf": box("Ошибка"),
    "ui.ja.cticf": box("エラー"),
  });
  for (const locale of runtime.locales) {
    for (const hyperlinks of [true, false]) {
      const drawn = runtime.withOptions({ locale, hyperlinks }, () =>
        ui.box({ why: "ディスクがいっぱいです。Нет места на диске.", who: "🙂e\u0301" }),
      );
      expect(await screenWith(drawn).widths()).toEqual([30, 30, 30, 30, 30]);
    }
  }
});

test.each(["प्रस्तुत", "स्त्री", "র্ন্দ্র", "ક્ષત્રિય", "స్త్రీ", "ന്ത്ര്യം", "ន្ត្រី", "မင်္ဂလာ", "ශ්‍රී", "a\xadb"])(
  "%s is as wide as in a terminal",
  async (word) => expect([widthOf(`${word}|`)]).toEqual(await screenWith(`${word}|`).widths()),
);

test.each([
  ["zu „--dry-run“", 12, ["zu", "„--dry-run“"]],
  ["请使用--dry-run", 14, ["请使", "用--dry-run"]],
  ["a 5432->5432/tcp", 15, ["a", "5432->5432/tcp"]],
  ["见 https://a.b/中文/路径", 22, ["见", "https://a.b/中文/路径"]],
])("what people copy stays whole: %s", (text, columns, rows) => {
  const { ui, runtime } = load("@a wrap\n$${text}");
  expect(runtime.withOptions({ columns }, () => ui.a({ text })).split("\n")).toEqual(rows);
});

test("each piece of a URL that a box cuts links to the whole", () => {
  const address = "https://example.com/a/long/path";
  const { ui, runtime } = load(`@a box\n$\${address}.\n@b box width(20)\n${address}`);
  for (const show of [() => ui.a({ address }), ui.b]) {
    const targets = (hyperlinks) =>
      runtime.withOptions({ columns: 20, hyperlinks }, show).match(/(?<=\x1b\]8;;)[^\x1b]+/g);
    expect([targets(true), targets(false)]).toEqual([[address, address], null]);
  }
});

test("a Node with a small ICU is never asked to segment", () => {
  const app = project({
    "package.json": '{"type":"module"}',
    "resources/ui.cticf": "@a box(ascii)\n$${text}",
  });
  app.run("--js");
  const script = `Object.defineProperty(process, "config", { value: { variables: { icu_small: true } } });
    Intl.Segmenter = function () { process.abort(); };
    process.env.COLUMNS = "80";
    console.log((await import("./ui.gen.js")).a({ text: "🇯🇵 👩‍👩‍👦 " + "ไทย".repeat(30) }).split("\\n").length);
    console.log((await import("./ui.gen.js")).a({ text: "🇯🇵👩‍👩‍👦" }));`;
  expect(app.exec(process.execPath, ["--input-type=module", "-e", script]).stdout).toBe(
    "5\n+------+\n| 🇯🇵👩‍👩‍👦 |\n+------+\n",
  );
});
