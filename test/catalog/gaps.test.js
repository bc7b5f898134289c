import { expect, test } from "vitest";
import { load } from "../support/modules.js";

test.each([
  ["-h\xa0\xa0Help\n--yes\u3000Agree", "-h     Help\n--yes  Agree"],
  [
    "-t  Where.  Optional.\n-y  Do not ask before it",
    "-t  Where.  Optional.\n-y  Do not ask before it",
  ],
  ["It is simple.  Run it.\n-y  Agree", "It is simple.  Run it.\n-y  Agree"],
  ["No.  Dir.  Size\n1  abcdef  3", "No.  Dir.    Size\n1    abcdef  3"],
  [
    "-t <host>     Where, and\n              why\n-y   Agree",
    "-t <host>  Where, and\n           why\n-y         Agree",
  ],
  [
    "  -a, --all      All\n  --very-long\n                 Long",
    "  -a, --all  All\n  --very-long\n             Long",
  ],
  ["$${a}  b\n    a note", "x  b\n    a note"],
])("pasted help text lines up: %j", (text, shown) => {
  expect(load(`@s columns\n${text}`).ui.s({ a: "x" })).toBe(shown);
});

test("a short last column stays on its row, and a wide one wraps", () => {
  const { ui, runtime } = load("@s columns\nID  TITLE  AGE\n1  $${title}  3h");
  runtime.setColumns(22);
  expect(ui.s({ title: "one two three four five" })).toBe(
    "ID  TITLE          AGE\n1   one two three  3h\n    four five",
  );
});
