import { describe, expect, test } from "vitest";
import { checkAnySources } from "../support/invariants.js";
import { faultsOf, load } from "../support/modules.js";
import { project } from "../support/project.js";

// The translations are model-written.
const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const PIPE = { columns: undefined, stream: {} };
const TREE = "@n private\n$${name}\n@s\n$${items:tree @n}";
const ITEMS = [{ name: "a", children: [{ name: "b\nc" }, { name: "d" }] }, { name: "e" }];
const german = (source, translation) => ({ "ui.cticf": source, "ui.de.cticf": translation });

function shown(sources, values, options = {}) {
  const settings = { plainTerminals: true };
  const { ui, runtime, diagnostics } = load(sources, settings);
  expect(diagnostics).toEqual([]);
  checkAnySources(typeof sources === "string" ? { "ui.cticf": sources } : sources, settings);
  return runtime
    .withOptions({ colorLevel: 0, columns: 80, drawing: "unicode", ...options }, () => ui.s(values))
    .split("\n");
}

test.each([
  [
    "@s table\n$${a}  $${b:cut}  $${c}",
    { a: "1", b: LETTERS, c: "3h" },
    { columns: 20 },
    ["1  abcdefghijkl…  3h"],
  ],
  [
    "@s table\n$${a:cut}  $${b}",
    { a: LETTERS, b: "one two three" },
    { columns: 18 },
    ["abcdefg…  one two", "          three"],
  ],
  [
    "@s table\n$${a}  $${n:bytes}",
    { a: "one two", n: 1500 },
    { columns: 11 },
    ["one  1.5 kB", "two"],
  ],
  ["@s table\n$${a}  $${b}", { a: LETTERS, b: "x" }, { columns: 12 }, [`${LETTERS}  x`]],
  [
    "@s table headed\nA  B\n$${a}  $${b}\nc  d",
    { a: "abcdef", b: "ghijkl" },
    { columns: 10 },
    ["A  abcdef", "B  ghijkl", "", "A  c", "B  d"],
  ],
  [
    "@s grid headed\nA  B\n$${a}  x\nnote",
    { a: "1\n2" },
    {},
    ["┌───┬───┐", "│ A │ B │", "├───┼───┤", "│ 1 │ x │", "│ 2 │   │", "│ note  │", "└───────┘"],
  ],
  [
    "@s grid(ascii) headed\nA  B\n$${a}  $${a}\nc  d",
    { a: "abcde" },
    { columns: 14 },
    [
      "+---+-------+",
      "| A | abcde |",
      "| B | abcde |",
      "+---+-------+",
      "| A | c     |",
      "| B | d     |",
      "+---+-------+",
    ],
  ],
  [
    "@s table\n$${a:cut}  $${b}",
    { a: LETTERS.repeat(4), b: "x\ny" },
    PIPE,
    [`${LETTERS.repeat(4)}  x y`],
  ],
  [
    "@t private table\n$${a}  b\n@s wrap\n$${@t}",
    { a: "x ".repeat(50) },
    PIPE,
    [`${"x ".repeat(50)}  b`],
  ],
  ["@s\n$${a:cut}", { a: LETTERS.repeat(4) }, PIPE, [LETTERS.repeat(4)]],
  [
    "@s\n$${a:cut start} $${b:cut middle}",
    { a: LETTERS, b: LETTERS },
    { columns: 13 },
    ["…vwxyz abc…yz"],
  ],
  ["@s\n$${a:cut}|", { a: "日本語です" }, { columns: 7 }, ["日本…|"]],
  [
    german(
      "@t private\nA $${a}\n@s\nSee $${@t:cut}, $${b:cut}",
      "@t\nB $${a}\n@s\nDa $${@t}, $${b}",
    ),
    { a: LETTERS, b: LETTERS },
    { columns: 15, locale: "de" },
    ["Da B ab…, abcd…"],
  ],
  [TREE, { items: ITEMS }, {}, ["├── a", "│   ├── b", "│   │   c", "│   └── d", "└── e"]],
  [TREE, { items: ITEMS }, { drawing: "none" }, ["  a", "    b", "    c", "    d", "  e"]],
  [
    "@n private table\n$${name}  $${b}\n@s\n$${items:tree @n}",
    {
      items: [
        { name: "a", b: "one two" },
        { name: "c", b: "x" },
      ],
    },
    { columns: 11 },
    ["├── a  one", "│      two", "└── c  x"],
  ],
  [
    "@n private\n$${name}\n@s wrap\n$${items:tree @n}",
    { items: [{ name: "one two" }, { name: "c" }] },
    { columns: 9 },
    ["├── one", "│   two", "└── c"],
  ],
  ["@s\n$${a:bar 100}", { a: 0.29 }, {}, ["█".repeat(29) + "░".repeat(71)]],
  ['@s\n$${a:bar 2}$${b:bar 2}$${c:bar 3 "=> "}', { a: NaN, b: -1, c: 7 }, {}, ["░░░░==="]],
  [
    "@s box(ascii) width(10)\n$${a:bar}",
    { a: 0.5 },
    {},
    ["+--------+", "| ███░░░ |", "+--------+"],
  ],
  [
    "@s table\na  $${a:bar}  b\ncc  $${b:bar}  d",
    { a: 0.5, b: 1 },
    { columns: 19 },
    ["a   ██████░░░░░░  b", "cc  ████████████  d"],
  ],
  [
    german("@s\nAt $${p:bar 2} $${p:percent}", "@s\nBei $${p} $${p}"),
    { p: 0.5 },
    { locale: "de" },
    ["Bei █░ 50\xa0%"],
  ],
  ['@s\n$${a:repeat "ab"}$${b:repeat}|', { a: 2, b: -1 }, {}, ["abab|"]],
  [
    "@s\n$${a:bytes binary} $${b:bytes binary} $${d:datetime iso}",
    { a: 1023, b: 1024 ** 2 - 1, d: new Date(2030, 0, 2, 0, 5) },
    {},
    ["1,023 B 1 MiB 2030-01-02 00:05"],
  ],
  ["@s select(k)\n@[a] A\n@[b] B", { k: "c" }, {}, ["c"]],
  [
    german(
      "@s select(k) plural(n)\n@[a one] A\n@[a other] As\n@[b one] B\n@[b other] Bs",
      "@s\n@[a one] a\n@[a other] ae\n@[b one] b\n@[b other] be",
    ),
    { k: "b", n: 2 },
    { locale: "de" },
    ["be"],
  ],
  ["@s width(9)\n✔ ä §{─} $${a:cut}", { a: LETTERS }, { drawing: "ascii" }, ["v ä - ..."]],
  ["@s width(9)\n§{─}\n│ a§{.}b │", undefined, { drawing: "none" }, ["a b"]],
  ["@s grid headed\nA  B\nccc  $${p:bar}", { p: 2 }, { drawing: "none" }, ["A    B", "ccc  100%"]],
])("%j with %j and %j", (sources, values, options, lines) =>
  expect(shown(sources, values, options)).toEqual(lines),
);

test("a tree's guides take the style around it, and none of an item's", () => {
  const { ui } = load("@n private\n[~red]a\nb[/]\n@s\n[~dim]$${items:tree @n}");
  expect(ui.s({ items: [{}, {}] }).split("\n")[1]).toMatch(/^│ {3}\x1b\[31m/);
});

test("a tree that never ends is an error that says so", () => {
  const { ui } = load(TREE);
  const item = { name: "a" };
  item.children = [item, item];
  expect(() => ui.s({ items: [item] })).toThrow("leads back to itself");
  const deep = Array.from({ length: 101 }).reduce((children) => [{ name: "a", children }], []);
  expect(() => ui.s({ items: deep })).toThrow("more than 100 levels");
});

test.each([
  ["@s headed\na", "option-useless"],
  ["@s grid box\na", "option-clash"],
  ["@s\n$${a:cut <9}", "cut-with-column"],
  ['@s\n$${a:bar "日本"}', "bar-invalid"],
  ["@s\n$${a:bar 1001}", "limit-exceeded"],
  ["@s\n$${a:join}", "format-incomplete"],
  ["@s\n$${a:bytes binray}", "format-unknown"],
  ["@n private\n$${children}\n@s\n$${a:tree @n}", "tree-children"],
  ["@s select(k) plural(n)\n@[a other] a\n@[b one] b", "variant-other-missing"],
  [german("@s select(k)\n@[a] A\n@[b] B", "@s\n@[a] a"), "select-key-missing"],
  [german("@h private if(a)\n$${b}\n@s\nA $${@h}", "@s\nB $${b} $${@h}"), "insertion-conditional"],
])("%j is reported", (sources, code) => expect(faultsOf(sources).join()).toContain(code));

describe("detection", () => {
  const run = (env, config = { plainTerminals: true }) => {
    const app = project({
      "package.json": '{"type":"module"}',
      "cticf.config.json": JSON.stringify(config),
      "resources/ui.cticf": "@s\n✔ $${p:bar 2} $${n:number} $${d:date} ok",
      "main.js":
        'import { s } from "./ui.gen.js"; console.log(s({ p: 0.5, n: 1e5, d: new Date(2030, 2, 14) }));',
    });
    app.run("--js");
    return { app, line: app.exec(process.execPath, ["main.js"], { env }).stdout.trim() };
  };

  test.each([
    [{ TERM: "vte-256color" }, "✔ █░ 100,000 Mar 14, 2030 ok"],
    [{ TERM: "vt100", LC_TIME: "en_GB.UTF-8" }, "v #- 100,000 14 Mar 2030 ok"],
    [{ LANG: "en_US.ISO-8859-1", LC_NUMERIC: "en_IN" }, "v #- 1,00,000 Mar 14, 2030 ok"],
    [{ ACCESSIBLE: "1", LC_TIME: "de_DE" }, "✔ 50% 100,000 Mar 14, 2030 ok"],
    [{ LC_ALL: "en_US.UTF-8", LC_TIME: "en_GB" }, "✔ █░ 100,000 Mar 14, 2030 ok"],
  ])("%j", (env, line) => expect(run(env).line).toBe(line));

  test("without plainTerminals nothing changes, and no code for it ships", () => {
    const { app, line } = run({ TERM: "linux" }, {});
    expect(line).toContain("✔ █░");
    expect(app.read("cticf.gen.js") + app.read("ui.gen.js")).not.toMatch(/ACCESSIBLE|getDrawing/);
  });
});

test("a closed select goes to PO and back", () => {
  const app = project({
    "resources/ui.cticf": "@s select(k)\n@[a] A\n@[b] B",
    "resources/ui.de.cticf": "@s\n@[a] Ah\n@[b] Beh",
  });
  app.run("export");
  app.write({ "resources/ui.de.cticf": "" });
  expect(app.run("import", "po/de.po")).toMatchObject({ status: 0, stderr: "" });
  expect(app.run("print", "-f", "resources/ui.cticf", "s", "k=b", "-l", "de").stdout).toBe("Beh\n");
});

test("a translation inherits :each and :tree, as it does a format", () => {
  const source = `${TREE}\nAll\n$\${rows:each @n}`;
  const values = { items: [{ name: "a" }], rows: [{ name: "b" }] };
  expect(shown(german(source, "@s\n$${items}\nAlle\n$${rows}"), values, { locale: "de" })).toEqual([
    "└── a",
    "Alle",
    "b",
  ]);
});
