import { describe, expect, test } from "vitest";
import { diagnosticsOf } from "../support/modules.js";
import { codesOf, pair, shown } from "../support/one-string.js";

describe("a translation", () => {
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
