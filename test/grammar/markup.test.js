import { parse } from "../../src/library/parse.js";
import { describe, expect, test } from "vitest";
import { faultsOf, load } from "../support/modules.js";
import { shown } from "../support/terminal.js";

const render = (source, ...values) => load(source).ui.strings[0](...values);
const at = (colorLevel, source, ...values) => {
  const { ui, runtime } = load(source);
  return runtime.withOptions({ colorLevel }, () => ui.strings[0](...values));
};

describe("what a terminal shows", () => {
  test.each([
    ["§§rbfa§§gnfb§$c", "‹bold fg=1›a‹fg=2›b‹›c."],
    ["§§wbfa§§wdfb§§ynbc§$", "‹bold fg=7›a‹dim fg=7›b‹fg=7 bg=3›c‹›."],
    ["> §§wbf", "> ‹bold fg=7›."],
    ["a **b** *c* _d_", "a ‹bold›b‹› ‹italic›c‹› ‹underline›d‹›."],
    ["**a _b** c_", "‹bold›a ‹bold underline›b‹underline› c‹›."],
    ["***a** b* **c *d***", "‹bold italic›a‹italic› b‹› ‹bold›c ‹bold italic›d‹›."],
    ["**D**eploy **y**/**n** **/usr/bin**", "‹bold›D‹›eploy ‹bold›y‹›/‹bold›n‹› ‹bold›/usr/bin‹›."],
    ["请_注意_这个 **중요**합니다", "请‹underline›注意‹›这个 ‹bold›중요‹›합니다."],
    ["**https://example.com/_a_** x", "‹bold›https://example.com/_a_‹› x."],
    ["§§gnfa${b}(red)c§$", "‹fg=2›a‹fg=#ff0000›b‹fg=2›c‹›."],
    ["${a {b} c}(cyan:208) ${d}(:rgb(1, 2, 3))", "‹fg=6 bg=208›a {b} c‹› ‹bg=#010203›d‹›."],
    ["${a §§gnfb}(red)c§$", "‹fg=#ff0000›a ‹fg=2›bc‹›."],
    ["**a§$b** c", "‹bold›a‹›b c."],
    ["[~bold][~faint]a[/]b", "‹bold dim›a‹bold›b‹›."],
    ["[~bold+red]a[~plain]b[/][~reset]c[/]d[/]", "‹bold fg=1›a‹fg=1›b‹›c‹bold fg=1›d‹›."],
    [
      "[~38;5;99]a[/][~48+2+1+2+3]b[/][~bg-#fff+strike]c",
      "‹fg=99›a‹bg=#010203›b‹strike bg=#ffffff›c‹›.",
    ],
    ["[~error]a[/][~muted]b", "‹bold fg=1›a‹dim›b‹›."],
    ["\\\\*word* \\\\\\*more", "\\‹italic›word‹› \\*more."],
  ])("%s", async (source, expected) => {
    expect(faultsOf(source)).toEqual([]);
    expect(await shown(render(source))).toBe(expected);
  });

  test("a directive colours the next string, and its spans give that colour back", async () => {
    const [prompt, answer, dim, end] = load("§§rbf $§ a _b_ c $§ §§rdfd $§ §$e").ui.strings;
    expect(await shown(prompt() + answer() + dim() + end())).toBe(
      "‹bold fg=1›a ‹bold underline fg=1›b‹bold fg=1› c‹dim fg=1›d‹›e.",
    );
  });

  test("a colour from the caller", async () => {
    expect(
      await shown(
        render("[~green]a${b}($${tone}:$${back})c", { tone: "orange", back: "light-red" }),
      ),
    ).toBe("‹fg=2›a‹fg=#ff8c00 bg=9›b‹fg=2›c‹›.");
    expect(await shown(render("${b}($$)", "constructor"))).toBe("b.");
  });
});

describe("escapes", () => {
  test("are merged, and left out where nothing changes", () => {
    expect(render("[~bold][~red]a[/][/]**[~red]b[/]**[~blue][/]")).toBe("\x1b[1;31mab\x1b[22;39m");
    expect(render("§§rbfa§§gbfb§$")).toBe("\x1b[22;1;31ma\x1b[32mb\x1b[0m");
  });

  test("follow the level where a colour lies on a line end alone", () => {
    expect(at(2, "[~#ff0000]\n[~blue]a")).toContain("38;5;196");
  });

  test("turn a background off for each line end, in a value too", () => {
    expect(render("[~bg-red]a\n$$", "b\nc")).toBe(
      "\x1b[41ma\x1b[49m\n\x1b[41mb\x1b[49m\n\x1b[41mc\x1b[49m",
    );
  });

  test.each([
    ["#ff0000", "38;5;196", "91"],
    ["#282629", "38;5;235", "30"],
    ["#808080", "38;5;244", "90"],
    ["#ffffff", "38;5;231", "97"],
    ["#123456", "38;5;17", "34"],
    ["#103010", "38;5;22", "32"],
    ["navy", "38;5;18", "34"],
    ["teal", "38;5;30", "36"],
    ["olive", "38;5;100", "33"],
    ["46", "38;5;46", "92"],
    ["9", "38;5;9", "91"],
  ])("bring %s down to each level", (color, palette, sixteen) => {
    expect([2, 1, 0].map((level) => at(level, `\${a}(${color})`))).toEqual([
      `\x1b[${palette}ma\x1b[39m`,
      `\x1b[${sixteen}ma\x1b[39m`,
      "a",
    ]);
  });
});

describe("links", () => {
  const link = (target, label) => `\x1b]8;;${target}\x1b\\${label}\x1b]8;;\x1b\\`;

  test("hold balanced parentheses and values, in printable ASCII", () => {
    expect(render("[a](https://example.com/x_(y)/ü/$$)", "b c\x1b\\\x07\n")).toBe(
      link("https://example.com/x_(y)/%C3%BC/b%20c%0A", "a"),
    );
  });

  test("print their target where they are off, once if it is the label", () => {
    expect(at(0, "[docs](https://example.com) [a.b](a.b)")).toBe("docs (https://example.com) a.b");
    expect(at(0, "[$$]($$)", "x", "x") + at(0, "[$$]($$)", "x", "y")).toBe("xx (y)");
  });
});

describe("ordinary text", () => {
  test.each([
    "snake_case __init__ MY_ENV_VAR _private",
    "*.ts and *.js, *.ts,*.js",
    "src/**/*.js lib/**/*.js **/dist/** src/*/a/*",
    "2*3*4 a*b*c x**2 + y**2",
    "* bullet\n* list",
    "**** ***",
    "[y/N] [~/.config] [~5 min] [~1.2] [/]",
    "argv[0](x) m[0][1](x) [a](b c)",
    "100% $5 {a}(b)",
    "C:\\Users\\me \\\\server\\share",
    "https://example.com/_a_/*b*",
    "/* c */ '*' or '*'",
    "pages/_app_/x",
    "§§ 12, § 3",
    "@bob joined",
  ])("%s stays as typed", (source) => {
    expect(faultsOf(source)).toEqual([]);
    expect(render(source)).toBe(source);
  });

  test.each([
    "¯\\_(ツ)_/¯",
    "  \\  (oo)\\_______\n     (__)\\  )\\/\\",
    " _   _\n| |_| |\n \\___/",
    "_|_|_\n_|_|_",
    "  *\n *.*\n*.*.*",
    " /\\_/\\\n( o.o )",
    "|_o_|\n|_|_|",
    "\\*/\n |",
  ])("the drawing %j is whole, or gets a warning", (art) => {
    const { ui, diagnostics } = load(`@art\n${art}`);
    expect(ui.art() === art || diagnostics[0]?.code === "markup-in-art").toBe(true);
    expect(load(`@art raw\n${art}`).ui.art()).toBe(art);
  });

  test.each([
    ["C:\\$$", "C:\\v"],
    ["\\$$$", "$v"],
    ["\\$\\$$$", "$$v"],
    ["\\\\$$\\share", "\\\\v\\share"],
    ["\\§$$", "§v"],
    ["$$_$$", "v_v"],
    ["\\$$$$", "\\vv"],
  ])("%s gives %s", (source, expected) => expect(render(source, "v", "v")).toBe(expected));
});

describe("a value", () => {
  test.each([
    ["a\x1b[2Jb", "ab"],
    ["a\x1b]0;title\x07b\x1b]8;;x\x1b\\", "ab"],
    ["a\x1bPq\x1b\\b\x1bcc", "abc"],
    ["a\x9b31mb\x85\x7f", "ab"],
    ["a\r\b\n\tb", "a\n\tb"],
    ["\x1b\x1b[31m[31m", "[31m"],
    ["**a** $$", "**a** $$"],
    [10n, "10"],
    [-0.5, "-0.5"],
  ])("%o is text", (value, expected) => expect(render("$$", value)).toBe(expected));

  test("that is styled keeps only its colours and links, and the style resumes", async () => {
    const { ui, runtime } = load("[~bold+red]a$$c");
    const value = runtime.styled("\x1b[2J\x1b[22;32mb");
    expect(ui.strings[0](value)).not.toContain("[2J");
    expect(await shown(ui.strings[0](value))).toBe("‹bold fg=1›a‹fg=2›b‹bold fg=1›c‹›.");
    expect(runtime.withOptions({ colorLevel: 0 }, () => ui.strings[0](value))).toBe("abc");
  });
});

test.each(["<파일_이름>을 <대상_이름>으로", "[文件_名] 和 {目标_名}", "<ไฟล์_ชื่อ> <ไฟล์_ใหม่>"])(
  "a placeholder keeps its underscore: %s",
  (text) => expect(load(text).ui.strings[0]()).toBe(text),
);

test("a misspelt option on the only name line is reported, and a mention is not", () => {
  expect(faultsOf("@help colums\n-h  Help")).toEqual(["ui.cticf:1 option-misspelt"]);
  expect(faultsOf("@ada is here")).toEqual([]);
});

test("an escape in a string does not shift the places after it", () => {
  const { text, entries } = parse("@a\n\x1b[31mdear $${name}");
  const { start, end } = entries[0].variants[0].nodes.at(-1);
  expect(text.slice(start, end)).toBe("$${name}");
});
