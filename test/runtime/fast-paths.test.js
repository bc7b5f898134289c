// Each shortcut that the runtime takes, held against the long way.
import fc from "fast-check";
import { expect, test } from "vitest";
import * as bare from "../../src/runtime/intl.js";
import { setLocale } from "../../src/runtime/core.js";
import { breakLine, breakWords } from "../../src/runtime/layout.js";
import { seeded } from "../support/arbitraries.js";
import { load } from "../support/modules.js";

const LOCALES =
  "en de de-CH fr es pt pt-PT it ru pl cs lt lv is hr mk sl ar fa he hi bn tr ja zh-TW cy ga fil".split(
    " ",
  );
const CATEGORIES = ["zero", "one", "two", "few", "many", "other"];

const numbers = fc.oneof(
  fc.integer({ min: -3, max: 130 }),
  fc.integer({ min: 0, max: 300_000 }).map((value) => value / 100),
  fc.integer({ min: 0, max: 300_000 }).map((value) => value / 10_000),
  fc.constantFrom(1e6, 2e6, 1000, 9999.9995, 1.005, 2 ** 32 + 1, 1e15, 1e21, 1e-7, -0, -0.0001),
  fc.double({ noNaN: true, min: 0, max: 1e13 }),
);

test.each(LOCALES)("in %s, the tables give what Intl gives", (locale) => {
  const forms = (kind) =>
    CATEGORIES.filter((name) =>
      new Intl.PluralRules(locale, { type: kind })
        .resolvedOptions()
        .pluralCategories.includes(name),
    )
      .map((name) => `@[${name}] ${name}`)
      .join("\n");
  const formats = [
    "number",
    "number .2",
    "percent",
    "currency EUR",
    "currency JPY",
    "bytes",
    "duration",
  ];
  const source = `@plural plural(n)\n${forms("cardinal")}\n@ordinal ordinal(n)\n${forms("ordinal")}
@formats\n${formats.map((format) => `$\${n:${format}}`).join("|")}\n@lists\n$\${a:list}|$\${a:or}`;
  const { ui, runtime, diagnostics } = load(source, { sourceLocale: locale });
  expect(diagnostics).toEqual([]);
  const reader = `${locale.split("-")[0]}-${new Intl.Locale(locale).maximize().region}`;
  for (const set of [runtime.setLocale, setLocale]) set(reader);

  fc.assert(
    fc.property(numbers, (n) => {
      expect(ui.plural({ n })).toBe(new Intl.PluralRules(locale).select(n));
      expect(ui.ordinal({ n })).toBe(new Intl.PluralRules(locale, { type: "ordinal" }).select(n));
      // The runtime's own source has empty tables, and so asks Intl for everything.
      expect(ui.formats({ n }).split("|")).toEqual([
        n.toLocaleString(reader, { signDisplay: "negative" }),
        bare.number(locale, n, 2),
        bare.percent(locale, n),
        bare.currency(locale, n, 2, "EUR"),
        bare.currency(locale, n, 0, "JPY"),
        bare.bytes(locale, n),
        bare.duration(locale, n),
      ]);
    }),
    seeded(400),
  );
  const items = fc.array(fc.constantFrom("a", "Iris", "hielo", "otro", "8", "11", "אב", "設定"));
  fc.assert(
    fc.property(items, (a) => {
      const lists = ["conjunction", "disjunction"].map((type) =>
        new Intl.ListFormat(reader, { type }).format(a),
      );
      expect(ui.lists({ a })).toBe(lists.join("|"));
    }),
    seeded(100),
  );
});

test("jumping to a line's breaks gives the rows that going word by word gives", () => {
  const part = fc.constantFrom(
    " ",
    " ",
    " ",
    "  ",
    "a",
    "word",
    "größer",
    "файл",
    "lengthiness",
    "-",
    "!",
    ")",
    "(",
    "1.",
  );
  const line = fc.array(part, { maxLength: 40, size: "max" }).map((parts) => parts.join(""));
  fc.assert(
    fc.property(
      line,
      fc.integer({ min: 1, max: 40 }),
      fc.boolean(),
      fc.nat(6),
      (text, columns, chops, hang) => {
        const indent = Math.min(hang, columns >> 1);
        expect(breakLine(text, columns, chops, indent)).toEqual(
          breakWords(text, columns, chops, indent),
        );
      },
    ),
    seeded(30_000),
  );
});
