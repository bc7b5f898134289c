import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import * as intl from "../../src/runtime/intl.js";
import { load } from "../support/modules.js";
import { project } from "../support/project.js";

const core = buildSync({
  entryPoints: ["src/runtime/core.ts"],
  bundle: true,
  globalName: "core",
  write: false,
}).outputFiles[0].text;
const runtimeIn = (globals) =>
  runInNewContext(`${core.replace('["en"]', '["en", "de", "fr"]')}; core`, globals);
const under = (env, isTTY = true) =>
  runtimeIn({ process: { env, stdout: { isTTY }, platform: "linux" } });

describe("detection", () => {
  test.each([
    [{ TERM: "xterm" }, true, 1],
    [{ TERM: "xterm-256color" }, true, 2],
    [{ COLORTERM: "truecolor" }, true, 3],
    [{ TERM: "dumb" }, true, 0],
    [{ COLORTERM: "truecolor" }, false, 0],
    [{ FORCE_COLOR: "0" }, true, 0],
    [{ FORCE_COLOR: "false" }, true, 0],
    [{ FORCE_COLOR: "1", COLORTERM: "truecolor" }, true, 1],
    [{ FORCE_COLOR: "3", NO_COLOR: "1" }, false, 3],
    [{ FORCE_COLOR: "true" }, false, 1],
    [{ FORCE_COLOR: "yes", TERM: "xterm-256color" }, false, 2],
    [{ FORCE_COLOR: "" }, false, 0],
    [{ NO_COLOR: "0" }, true, 0],
    [{ NO_COLOR: "" }, true, 1],
    [{ CLICOLOR_FORCE: "1", TERM: "dumb" }, false, 1],
    [{ NODE_DISABLE_COLORS: "1" }, true, 0],
    [{ CLICOLOR: "0" }, true, 0],
    [{ CLICOLOR: "0", CLICOLOR_FORCE: "1" }, true, 1],
    [{ TERM_PROGRAM: "WezTerm" }, true, 3],
    [{ TERM: "alacritty" }, true, 3],
    [{ TERM: "foot-extra" }, true, 3],
    [{ WT_SESSION: "x" }, true, 3],
    [{ CLICOLOR_FORCE: "0" }, false, 0],
    [{ CLICOLOR_FORCE: "1", NO_COLOR: "1" }, true, 0],
  ])("colour with %j, terminal %s", (env, isTTY, level) =>
    expect(under(env, isTTY).getColorLevel()).toBe(level),
  );

  test.each([
    [{ TERM: "xterm" }, false],
    [{ TERM_PROGRAM: "iTerm.app" }, true],
    [{ VTE_VERSION: "7000" }, true],
    [{ VTE_VERSION: "7000", TERM: "tmux-256color" }, false],
    [{ VTE_VERSION: "7000", TERM: "xterm", TMUX: "/tmp/x" }, false],
    [{ FORCE_HYPERLINK: "1" }, true],
    [{ FORCE_HYPERLINK: "1", NO_COLOR: "1" }, false],
    [{ FORCE_HYPERLINK: "0", WT_SESSION: "x" }, false],
  ])("links with %j", (env, links) => expect(under(env).getHyperlinks()).toBe(links));

  test.each([
    [{ LANG: "de_DE.UTF-8" }, "de"],
    [{ LC_MESSAGES: "fr_FR", LANG: "de_DE" }, "fr"],
    [{ LC_ALL: "C", LC_MESSAGES: "fr_FR" }, "en"],
    [{ LC_ALL: "", LANG: "de" }, "de"],
    [{ LANGUAGE: "ja:fr:de", LANG: "de_DE" }, "fr"],
    [{ LANGUAGE: "ja", LANG: "de_DE" }, "de"],
    [{ LANGUAGE: "fr", LANG: "C.UTF-8" }, "en"],
    [{ LANGUAGE: "en_US:de", LANG: "de_DE" }, "en"],
  ])("locale with %j", (env, locale) => expect(under(env).getLocale()).toBe(locale));

  test.each([
    ["--no-color", { FORCE_COLOR: "1" }, 0],
    ["--color=never", {}, 0],
    ["--color=never --color=always", { NO_COLOR: "1" }, 1],
    ["--color=always", { FORCE_COLOR: "3" }, 3],
    ["-- --no-color", {}, 1],
  ])("colour with %s and %j", (words, env, level) => {
    const process = { env, argv: words.split(" "), stdout: { isTTY: true } };
    expect(runtimeIn({ process }).getColorLevel()).toBe(level);
  });

  test("an environment that may not be read counts as empty", () => {
    const runtime = under(new Proxy({}, { get: () => JSON.parse("NotCapable") }));
    expect([runtime.getColorLevel(), runtime.getLocale()]).toEqual([1, "en"]);
  });

  test("without process, it loads at level 0", () => {
    const runtime = runtimeIn({});
    expect([runtime.getColorLevel(), runtime.getHyperlinks()]).toEqual([0, false]);
    expect(runtime.locales).toContain(runtime.getLocale());
  });
});

describe("withOptions", () => {
  test("detects for a stream, unless a level was set", () => {
    const { withOptions, getColorLevel, setColorLevel } = under({ TERM: "xterm-256color" }, false);
    const onTerminal = () => withOptions({ stream: { isTTY: true } }, getColorLevel);
    expect([getColorLevel(), onTerminal(), getColorLevel()]).toEqual([0, 2, 0]);
    setColorLevel(0);
    expect(onTerminal()).toBe(0);
  });

  test("puts everything back after a throw", () => {
    const { ui, runtime } = load({ "ui.cticf": "@a\n**en**", "ui.de.cticf": "@a\nde" });
    const fail = () => {
      throw new Error(ui.a());
    };
    expect(() => runtime.withOptions({ locale: "de", colorLevel: 0 }, fail)).toThrow(/^de$/);
    expect(ui.a()).toBe("\x1b[1men\x1b[22m");
  });
});

describe("the shortcuts around Intl", () => {
  const { supplemental } = createRequire(import.meta.url)("cldr-core/supplemental/plurals.json");
  const locales = [
    ...Intl.PluralRules.supportedLocalesOf(
      Object.keys(supplemental["plurals-type-cardinal"]).filter((tag) => tag !== "und"),
    ),
    "de-CH",
    "en-IN",
    "ar-EG",
  ];
  const numbers = [
    ...Array.from({ length: 130 }, (_, n) => n),
    800,
    811,
    999,
    1000,
    1001,
    1011,
    1100,
    2001,
    9999,
    10000,
    21000,
    100000,
    123456,
    1e6,
    1000001,
    2 ** 32 - 1,
    2 ** 32,
    1e21,
    -0,
    -1,
    -1234,
    0.5,
    1.5,
    1.0004,
    NaN,
    Infinity,
  ];

  test("agree with it in every language", () => {
    expect(locales.length).toBeGreaterThan(150);
    for (const locale of locales) {
      const [cardinal, ordinal] = ["cardinal", "ordinal"].map(
        (type) => new Intl.PluralRules(locale, { type }),
      );
      const { format } = new Intl.NumberFormat([locale, "en"]);
      expect(
        numbers.map((n) =>
          [intl.plural(locale, n), intl.ordinal(locale, n), intl.number(locale, n)].join(),
        ),
        locale,
      ).toEqual(
        numbers.map((n) =>
          [cardinal.select(n), ordinal.select(n), format(n || Math.abs(n))].join(),
        ),
      );
    }
  });

  test("never throw on a bad date, and clean a list", () => {
    expect([intl.date("en", new Date(NaN)), intl.list("en", ["a\x1b[2J", "b"])]).toEqual([
      "Invalid Date",
      "a and b",
    ]);
  });
});

test("a bundle keeps only the strings that it uses", () => {
  const app = project({
    "resources/ui.cticf": "@used\n**Kept** $$\n@unused\nDropped $${n:number >9}",
    "resources/ui.de.cticf": "@used\nBleibt $$",
    "main.ts": 'import { used } from "./ui.gen"; console.log(used(1));',
  });
  app.run();
  const [{ text }] = buildSync({
    entryPoints: [app.path("main.ts")],
    bundle: true,
    minify: true,
    write: false,
  }).outputFiles;
  expect(text).toMatch(/Bleibt.*Kept/);
  expect(text).not.toMatch(/Dropped|NumberFormat|Segmenter|FORCE_HYPERLINK/);
});
