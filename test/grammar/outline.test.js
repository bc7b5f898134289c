import { describe, expect, test } from "vitest";
import { OutlineParser } from "../../src/grammar/outline/parser.js";
import { TextParser } from "../../src/grammar/text/parser.js";
import { faultsOf, load } from "../support/modules.js";

const all = (source, options) => load(source, options).ui.strings.map((string) => string("v", "w"));

test("both grammars pass Chevrotain's validation", () => {
  expect(() => [new OutlineParser(false), new TextParser(false)]).not.toThrow();
});

describe("strings", () => {
  test.each([
    ["a $§ b\n#\none $§\n\n  two\n", ["one", "two"]],
    ["C#\nF# $§ $§ c $§\n", ["C#\nF#", "", "c", ""]],
    ["a\n\\#\nb", ["a\n#\nb"]],
    ["$$$§$$ $${2} $§ a\\$§b", ["v", "v w", "a\\", "b"]],
    ["a\n@# mind the $§\nb", ["a\nb"]],
    ["one $§ @a\nnamed $§ three", ["one", "named", "three"]],
    ["a\r\nb\rc", ["a\nb\nc"]],
  ])("%j", (source, expected) => expect(all(source)).toEqual(expected));

  test("--classic knows no names, markup or escapes", () => {
    expect(all("@a\n@# **b** \\_ $${x} §{-}", { classic: true })).toEqual([
      "@a\n@# **b** \\_ v{x} §{-}",
    ]);
  });
});

describe("names", () => {
  test("keep the first line's indentation, and need no $§", () => {
    const { ui } = load("@a.b-c\n\n  one\n  two  \n\n@d\n@# note\nthree $§\n");
    expect({ ...ui, aBC: ui.aBC(), d: ui.d() }).toEqual({ aBC: "  one\n  two", d: "three" });
  });

  test("may be any word that JavaScript or the generated code uses", () => {
    const names =
      "delete default eval arguments await undefined Object String values locale plural value1 größe 名前".split(
        " ",
      );
    const source = names
      .map((name) => `@${name} plural(n)\n@[one] x\n@[other] **${name}** $\${n}`)
      .join("\n");
    const { ui, runtime } = load({ "ui.cticf": source, "ui.de.cticf": source });
    runtime.setColorLevel(0);
    expect(names.map((name) => ui[name]({ n: 2 }))).toEqual(names.map((name) => `${name} 2`));
  });

  test.each([
    "@cafe\u0301 width(9)",
    "@café\u00a0width(9)\u00a0",
    "@café\u3000width( 9 )",
    "\ufeff@café",
  ])("%j is a name line", (line) => {
    expect(load(`${line}\nx`).ui.café()).toBe("x");
  });
});

describe("faults", () => {
  test.each([
    ["#\n@a\nx\n#\n@b\ny", "4 header-swallows-names"],
    ["#\na $§\n#\nb", "3 header-swallows-text"],
    ["@a\nx\n#\ny", "3 header-swallows-text"],
    ["@a\nx\n@bob joined us", "3 name-stray"],
    ["@a\nx $§ y\n@b\nz", "3 name-misplaced"],
    ["@a\nx\n@a\ny", "3 name-duplicate"],
    ["@a-b\nx\n@a.b\ny", "3 name-clash"],
    ["@strings\nx", "1 name-reserved"],
    ["@a plurl(n)\nx", "1 option-invalid"],
    ["@a width(0)\nx", "1 option-invalid"],
    ["§§rxf", "1 directive-invalid"],
    ["${a}(256)", "1 color-unknown"],
    ["${a}()", "1 color-unknown"],
    ["${a}(red", "1 color-unclosed"],
    ["[~bg-rde]", "1 style-unknown"],
    ["[~38;5]", "1 style-unknown"],
    ["[~bold red]a[/]", "1 style-malformed"],
    ["a\x1b[31mb", "1 control-character"],
    ["$${a", "1 insertion-unclosed"],
    ["$${0}", "1 insertion-invalid"],
    ["${name}", "1 insertion-javascript"],
    ["$$ $${a}", "1 insertion-mixed"],
    ["$${2}", "1 insertion-skipped"],
    ["$${a:<3 >4}", "1 format-unknown"],
    ["$${a:date} $${a:list}", "1 format-mismatch"],
    ["@a\n@[one] x", "2 variant-without-selector"],
    ["@a plural(n)\nx\n@[other] y", "2 variant-text-before"],
    ["@a plural(n) select(g)\n@[other] y", "2 variant-key-count"],
    ["@a plural(n)\n@[1] x\n@[1.0] x\n@[other] y", "3 variant-duplicate"],
    ["@a plural(n)\n@[one] x", "1 variant-other-missing"],
    ["@a plural(n)\n@[zero] x\n@[1] x\n@[other] y", "2 plural-category-unused"],
    ["@a width(9)\n§{ab}", "2 fill-invalid"],
  ])("%j is %s", (source, expected) => expect(faultsOf(source)).toEqual([`ui.cticf:${expected}`]));

  test("one run reports each of them", () => {
    expect(
      faultsOf("@a\n$${x\n@b rwa\n${y}(rde)\n@c\n§§zzz").map((fault) => fault.split(/[: ]/)[1]),
    ).toEqual(["2", "3", "4", "6"]);
  });
});
