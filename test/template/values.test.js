import { expect, test } from "vitest";
import { shown } from "../support/one-string.js";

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
