import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { LIMITS } from "../../src/diagnostics/limits.js";
import { FORMATS } from "../../src/grammar/formats.js";
import { format } from "../../src/library/format.js";
import { samplesOf } from "../../src/translate/preview/samples.js";
import { checkAnySources } from "../support/invariants.js";
import { diagnosticsOf, faultsOf, load, moduleOf } from "../support/modules.js";
import { project } from "../support/project.js";
import { shown } from "../support/terminal.js";

const FILES = "@files private plural(n)\n@[one] $${n} file\n@[other] $${n} files\n";
const ROW = "@row private columns(< >)\n$${a}  $${b}\n";
const ROWS = [
  { a: "x", b: 100 },
  { a: "日本", b: 2 },
];
const german = (source, translation) => ({ "ui.cticf": source, "ui.de.cticf": translation });

function render(sources, values, options, settings) {
  const { ui, runtime, diagnostics } = load(sources, settings);
  expect(diagnostics).toEqual([]);
  checkAnySources(typeof sources === "string" ? { "ui.cticf": sources } : sources, settings);
  return runtime.withOptions({ colorLevel: 0, columns: 80, ...options }, () => ui.s(values));
}

test.each([
  ['@s before("\\n") after("\\t") box(ascii)\na', {}, "\n+---+\n| a |\n+---+\t"],
  ['@s if(x) after(" ")\na', { x: [] }, ""],
  ["@s if(x)\na", { x: 0 }, "a"],
  [`${FILES}@s\n$\${@files n=a}, $\${@files n=b:>9}`, { a: 1, b: 2 }, "1 file,   2 files"],
  ["@h private if(x)\n$${x}\n@s\n$${@h}\na\n $${@h} $${@h}", {}, "a"],
  ["@h private\na\nb\n@s\n  $${@h}", {}, "  a\n  b"],
  ["@s\n│ - $${x:lines};", { x: ["a\nb", 2] }, "│ - a\n│   b;\n│ - 2;"],
  [
    "@s select(on) plural(n)\n@[true other] A\n@[false one] B\n@[false other] C",
    { on: false, n: 1 },
    "B",
  ],
  [`${ROW}@s\nT\n - $\${r:each @row}`, { r: ROWS }, "T\n - x     100\n - 日本    2"],
  [`${ROW}@s\nT\n$\${r:each @row}`, { r: [] }, "T"],
  [`${ROW}@s columns\nName  N\n$\${r:each @row}`, { r: ROWS }, "Name    N\nx     100\n日本    2"],
  [
    `${ROW}@s box(ascii)\n $\${r:each @row}`,
    { r: ROWS },
    "+------------+\n|  x     100 |\n|  日本    2 |\n+------------+",
  ],
  ["@s columns\na  $${x}\nbbb  c", { x: "" }, "a\nbbb  c"],
  ["@art private raw\na   b\n@s columns\n$${@art}\nccc  d", {}, "a   b\nccc  d"],
  ["@s box(ascii)\na§{.}b\nlonger", {}, "+--------+\n| a....b |\n| longer |\n+--------+"],
  ["@s\n[~$${n}] min", { n: 5 }, "[~5] min"],
  [
    "@s\n$${u} $${e:<4+}|",
    { u: new URL("https://example.com"), e: new Error("No disk") },
    "https://example.com/ No disk|",
  ],
])("%j with %j", (source, values, expected) => expect(render(source, values)).toBe(expected));

test.each([
  ["@s wrap\n1. $${x}", { x: "one two\nthree" }, 9, "1. one\n   two\n   three"],
  ["@s wrap\n- https://example.com/a-b c", {}, 10, "- https://example.com/a-b\n  c"],
  [
    "@s columns\n -a  one two three four\n -bb  x",
    {},
    20,
    " -a\n     one two three\n     four\n -bb\n     x",
  ],
  ["@s columns\n1  a long message  id", {}, 12, "1  a long\n   message\n    id"],
  [
    "@s box(ascii) titled\nA long title\nb",
    {},
    12,
    "+--------+\n| A long |\n| title  |\n| b      |\n+--------+",
  ],
  ["@s box(ascii) titled\nT  \nabcde", {}, 20, "+- T ---+\n| abcde |\n+-------+"],
  ["@s box(ascii) width(30)\na", {}, 10, "+--------+\n| a      |\n+--------+"],
  [
    "@in private box(ascii)\naa bb\n@s box(ascii)\n$${@in}",
    {},
    11,
    "+--------+\n| +----+ |\n| | aa | |\n| | bb | |\n| +----+ |\n+--------+",
  ],
  ["@p private wrap\naaa bbb\n@s\n    $${@p}", {}, 10, "    aaa\n    bbb"],
])("%j with %j in %i columns", (source, values, columns, expected) => {
  expect(render(source, values, { columns })).toBe(expected);
});

test.each([
  [
    "@x private\n**a** [~red]b[/] c\n@s\n[~bold+green]$${@x} d",
    {},
    "‹bold fg=2›a ‹bold fg=1›b‹bold fg=2› c d‹›.",
  ],
  ["@x private\n§§rnfa\n@s\n$${@x}b", {}, "‹fg=1›a‹›b."],
  [
    "@s\n**[~$${k}]a[~blue]b[/]c[/]d**",
    { k: "red" },
    "‹bold fg=1›a‹bold fg=4›b‹bold fg=1›c‹bold›d‹›.",
  ],
  ["@s\n[~red]$${x:styled}", { x: "a\x1b[32mb\x1b[39mc" }, "‹fg=1›a‹fg=2›b‹fg=1›c‹›."],
  ["@s wrap\nName: §§cnf", {}, "Name: ‹fg=6›."],
  ["@s\n**a\n$${x:lines}\nb**", { x: [] }, "‹bold›a\nb‹›."],
])("the styles of %j", async (source, values, expected) => {
  expect(await shown(render(source, values, { colorLevel: 3 }))).toBe(expected);
});

describe("formats", () => {
  test.each([
    ["bytes", [0, 999, 999.6, 1500, 999_950, -2e9], "0 B|999 B|1 kB|1.5 kB|1 MB|-2 GB"],
    [
      "duration",
      [0, 999.6, 1500, 59_960, 83_000, 3_599_700, 7_500_000, 9e7],
      "0ms|1s|1.5s|1m|1m 23s|1h|2h 5m|1d 1h",
    ],
    ["currency JPY", [1234.5], "¥1,235"],
    ["percent .1", [0.99996, -0.0001], "99.9%|0.0%"],
    ["number .2", [1.005, -0.001], "1.01|0.00"],
    [
      "relative",
      [0.2, -50, 86_400, -4e7].map((seconds) => () => new Date(Date.now() + seconds * 1000)),
      "now|50 seconds ago|in 1 day|1 year ago",
    ],
  ])("%s", (name, values, expected) => {
    const { ui } = load(`@s\n$\${x:${name}}`);
    const given = (value) => (typeof value === "function" ? value() : value);
    expect(values.map((value) => ui.s({ x: given(value) })).join("|")).toBe(expected);
    expect(values.map((value) => format(`$\${1:${name}}`, given(value))).join("|")).toBe(expected);
  });

  test.each(Object.values(FORMATS))("$example compiles and has a sample", ({ example }) => {
    const module = moduleOf(`@s\n$\${x:${example}}\n@row\n$\${name}\n@item\n$\${name}`);
    expect(module.diagnostics).toEqual([]);
    expect(samplesOf(module, module.messages[0], "en")[0].text).toMatch(
      /^(?!.*(undefined|NaN|object|Invalid)).+/s,
    );
  });

  test("a translation inherits digits, a currency and :styled", () => {
    const files = german(
      "@s\n$${a:number .1} $${b:currency EUR} $${c:styled}",
      "@s\n$${a} $${b} $${c}",
    );
    const values = { a: 1, b: 2, c: "\x1b[1mx" };
    expect(render(files, values, { locale: "de", colorLevel: 1 })).toBe(
      "1,0 2,00\u00a0€ \x1b[1mx\x1b[0m",
    );
  });
});

test("a theme is rendered only where it differs, in boxes and named colours too", () => {
  const themes = { light: { styles: { accent: "blue" }, colors: { orange: "red" } } };
  const source = "@s box(ascii accent)\n[~$${k}]a[/]${b}($${t})\n@same\n[~error]a";
  const { ui, runtime } = load(source, { themes });
  const codes = () => [...new Set(ui.s({ k: "accent", t: "orange" }).match(/\[3[0-8][\d;]*/g))];
  expect(codes()).toEqual(["[36", "[38;2;255;140;0"]);
  runtime.setTheme("light");
  expect([codes(), runtime.paint("accent", "a")]).toEqual([
    ["[34", "[38;2;255;0;0"],
    "\x1b[34ma\x1b[39m",
  ]);
  expect(String(ui.same)).not.toContain("getTheme");
  expect(() => load(source, { themes: { light: { styles: { acent: "blue" } } } })).toThrow(
    /themes\.light.*"accent"/,
  );
});

test("the room, the theme and standard error are detected", () => {
  const app = project({
    "resources/ui.cticf":
      "@out width(terminal)\n[~accent]§{-}\n@err width(terminal) stderr\n[~accent]§{-}",
    "cticf.config.json":
      '{ "js": true, "themes": { "light": { "styles": { "accent": "blue" } } } }',
    "package.json": '{"type":"module"}',
    "app.js": `import { err, out } from "./ui.gen.js";
      Object.assign(process.stderr, { isTTY: true, columns: 3 });
      console.log(JSON.stringify([out(), err()]));`,
  });
  app.run();
  const { stdout } = app.exec(process.execPath, ["app.js"], {
    env: { COLUMNS: "5", COLORFGBG: "0;15" },
  });
  expect(JSON.parse(stdout)).toEqual(["-----", "\x1b[34m---\x1b[39m"]);
});

describe("faults", () => {
  test.each([
    ["@s\n$${@t}", ["2 reference-unknown"]],
    ["@s\n$${@s}", ["2 reference-circle"]],
    ["@t\n$$\n@s\n$${@t}", ["4 reference-positional"]],
    [`${FILES}@s\n$\${@files m=a}`, ["5 reference-rename"]],
    [`${FILES}@s\n$\${@files n=1}`, ["5 reference-invalid"]],
    [`${FILES}@s\n$\${n:date} $\${@files}`, ["5 format-mismatch"]],
    ["@t\na\n@s\n[a](https://$${@t})", ["4 reference-misplaced"]],
    ["@s\n$${a:lines} $${b:lines}", ["2 list-twice"]],
    ["@s\n$${a:currency}", ["2 format-incomplete"]],
    ["@s titled\na", ["1 option-useless"]],
    ['@s after("x")\na', ["1 option-invalid"]],
    ["@s box(rund)\na", ["1 style-unknown"]],
    ["@s\n**Sure?** \n", ["2 space-trimmed"]],
    ["@s\n[~$${style}]a", ["2 look-unclosed"]],
    ["@help wrap\na $§ b", ["1 name-ignored"]],
  ])("%j", (source, faults) =>
    expect(faultsOf(source)).toEqual(faults.map((fault) => `ui.cticf:${fault}`)),
  );

  test.each([
    ["@a\n$${@b}\n@b\nb", "@b\n$${@a}", "1 reference-circle"],
    ["@h private if(x)\n$${x}\n@s\na $${@h}", "@s\n$${x} $${@h}", "2 insertion-optional"],
    ["@t private\n$${y:styled}\n@s\n$${x}", "@s\n$${@t y=x}", "2 insertion-untrusted"],
    ["@s columns\n-a  b", "@s\n-a b", "2 row-cell-count"],
    ["@x private\n✖\n@s\n$${@x} a", "@s\nb", "2 translation-lost-marks"],
  ])("%j translated as %j", (source, translation, fault) => {
    expect(faultsOf(german(source, translation))).toEqual([`ui.de.cticf:${fault}`]);
  });

  const chain = (count, line) =>
    `${Array.from({ length: count }, (_, index) => `@s${index}\n${line(`@s${index + 1}`)}\n`).join("")}@s${count}\na`;
  test.each([
    [LIMITS.referenceDepth, LIMITS.referenceDepth, (next) => `$\${${next}}`],
    [LIMITS.listDepth, LIMITS.listDepth, (next) => `$\${rows:each ${next}}`],
    [8, LIMITS.references, (next) => `$\${${next}}$\${${next}}`],
  ])("%i strings inside one another are taken, and more are not", (count, limit, line) => {
    expect(diagnosticsOf(chain(count, line))).toEqual([]);
    expect(diagnosticsOf(chain(count + 1, line))[0].message).toContain(`the limit is ${limit} `);
    expect(diagnosticsOf(chain(5000, line))[0].code).toBe("limit-exceeded");
  });
});

describe("the commands", () => {
  const SOURCE = `${ROW}@app private\nShip\n@s box(ascii) after("\\n")\nAbout $\${@app}\n$\${r:each @row}\n@on select(on)\n@[true] on\n@[false] off`;
  const GERMAN =
    '@app\nSchiff\n@of private\nSchiffes\n@s after("")\nDes $${@of}\n$${r:each @row}\n@on\n@[true] an\n@[false] aus';
  const app = () => project({ "resources/ui.cticf": SOURCE, "resources/ui.de.cticf": GERMAN });

  test("print takes rows as JSON", () => {
    const { stdout } = app().run(
      "print",
      "-nf",
      "resources/ui.cticf",
      "s",
      `r=${JSON.stringify(ROWS)}`,
      "--columns",
      "13",
    );
    expect(stdout).toBe(
      "+-----------+\n| About     |\n| Ship      |\n| x     100 |\n| 日本    2 |\n+-----------+\n",
    );
  });

  test("a stub holds words only, and says what a reference shows", () => {
    const { run, read } = app();
    run("add-locale", "fr");
    expect(read("resources/ui.fr.cticf")).toContain(
      "@s\n@# @app shows: Ship\n@# @row shows, for each item: {a}  {b}\n@= About",
    );
  });

  test("PO files carry a translation's own options and private strings beside its words", () => {
    const { run, read, path } = app();
    expect(run("--strict").status).toBe(0);
    run("export");
    expect(read("po/de.po")).toMatch(/# @: after\(""\)\n.*msgstr ""\n"Des /s);
    rmSync(path("resources/ui.de.cticf"));
    expect(run("import", "po/de.po")).toMatchObject({ status: 0, stderr: "" });
    expect(run("--check", "--strict")).toMatchObject({ status: 0, stderr: "" });
    expect(run("import", "po/de.po").stdout).toContain("nothing new");
  });
});

test.each(["plain", "styled", "files"])(
  "a bundle of the string %s is small, and holds no layout",
  (name) => {
    const text = `@plain\na\n@styled\n[~green]a[/] **$\${b}**\n${FILES.replace(" private", "")}@box box\n$\${a}`;
    const { run, folder } = project(
      Object.fromEntries(["", ".de", ".ja"].map((tag) => [`resources/ui${tag}.cticf`, text])),
    );
    run();
    const contents = `import { ${name} } from "./ui.gen"; console.log(${name}(globalThis.values));`;
    const [bundle] = buildSync({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    }).outputFiles;
    expect(bundle.text).not.toMatch(/Segmenter|COLUMNS/);
    expect(gzipSync(bundle.contents, { level: 9 }).length).toBeLessThan(1500);
  },
);

test.each([255, 256, 257, 513])("a table of %i rows has each on its own line", (count) => {
  const { ui } = load("@row private columns\n$${a}  |\n@s\n$${rows:each @row}");
  const rows = Array.from({ length: count }, (_, a) => ({ a }));
  expect(ui.s({ rows }).split("\n")).toEqual(rows.map(({ a }) => `${`${a}`.padEnd(3)}  |`));
});
