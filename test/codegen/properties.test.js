import { transformSync } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../src/codegen/compile.js";
import { format } from "../../src/library/format.js";
import { styled, withOptions } from "../../src/runtime/core.js";
import { samplesOf } from "../../src/translate/preview/samples.js";
import { anyText, anyValue, BREAKOUTS, markupWith, seeded } from "../support/arbitraries.js";
import { checkAnySources, CONTROL, withoutStyles } from "../support/invariants.js";
import { load } from "../support/modules.js";
import { shown } from "../support/terminal.js";

const LINK = ["[", "](https://example.com/$${a})"];
const level = fc.integer({ min: 0, max: 3 });

test("any text gives diagnostics, or a module that shows the same text at every level", () => {
  let called = 0;
  const property = fc.property(
    anyText,
    fc.option(anyText),
    fc.boolean(),
    (source, translation, classic) => {
      const sources = { "ui.cticf": source, ...(translation && { "ui.de.cticf": translation }) };
      called += checkAnySources(sources, { classic });
    },
  );
  fc.assert(property, seeded(3000));
  expect(called).toBeGreaterThan(1000);
});

test("the generated module, format and preview agree", () => {
  const property = fc.property(
    markupWith(LINK),
    level,
    fc.boolean(),
    (markup, colorLevel, hyperlinks) => {
      const { ui, runtime, catalog } = load(`@text\n${markup}`);
      const [module] = catalog.modules;
      const values = { a: "‹a›", b: "‹b›" };
      const generated = runtime.withOptions({ colorLevel, hyperlinks }, () => ui.text(values));
      withOptions({ colorLevel, hyperlinks }, () => {
        expect(format(markup, values)).toBe(generated);
        expect(samplesOf(module, module.messages[0], "en")[0].text).toBe(generated);
      });
    },
  );
  fc.assert(property, seeded(200));
});

test("no span leaks a style or a link", async () => {
  const property = fc.asyncProperty(markupWith(LINK), level, async (markup, colorLevel) => {
    const values = { a: styled("\x1b[4;45mopen"), b: styled("\x1b]8;;u\x1b\\\x1b[5mtoo long") };
    const text = withOptions({ colorLevel, hyperlinks: true }, () => format(markup, values));
    expect((await shown(text)).match(/‹[^›]*›/g)?.at(-1) ?? "‹›").toBe("‹›");
    expect(text.match(/\x1b\]8;;.*?\x1b/g)?.at(-1) ?? "\x1b]8;;\x1b").toBe("\x1b]8;;\x1b");
  });
  await fc.assert(property, seeded(300));
});

test("no value emits an escape, and a styled one only styles and links", () => {
  const markup = "$${a}[x](u/$${a}) $${a:<5} $${a:wrap 4} $${all:list}";
  const rendered = (a, colorLevel) =>
    withOptions({ colorLevel, hyperlinks: true }, () =>
      format(markup, { a, all: [String(a), "z"] }),
    );
  const property = fc.property(anyValue, (value) => {
    expect(rendered(value, 0)).not.toMatch(CONTROL);
    expect(rendered(styled(value), 0)).not.toMatch(CONTROL);
    expect(rendered(value, 3).replace(/\x1b\]8;;[!-~]*\x1b\\x\x1b\]8;;\x1b\\/, "")).not.toMatch(
      CONTROL,
    );
    const links = /\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)/g;
    expect(withoutStyles(rendered(styled(value), 3).replace(links, ""))).not.toMatch(CONTROL);
  });
  fc.assert(property, seeded(2000));
});

test("no text, note, key or file name becomes code", () => {
  const breakout = fc.constantFrom(...BREAKOUTS.filter((text) => !text.includes("\n")));
  const property = fc.property(
    fc.constantFrom(...BREAKOUTS),
    breakout,
    breakout,
    fc.boolean(),
    (name, text, key, js) => {
      const source = `@a select(b)\n@# ${text}\n@[${key.replace(/\s|\$/g, "")}] ${text} $\${b}\n@[other] [a](${text})`;
      const { files } = compile({ [`${name.replace(/[\\/]/g, "")}.cticf`]: source }, { js });
      expect(files).not.toEqual([]);
      for (const file of files) {
        // Only code is renamed, never the inside of a string.
        const { code } = transformSync(file.text, {
          loader: "ts",
          mangleProps: /brokeOut/,
          mangleCache: { brokeOut: "becameCode" },
        });
        expect(code).not.toContain("becameCode");
      }
    },
  );
  fc.assert(property, seeded(150));
});
