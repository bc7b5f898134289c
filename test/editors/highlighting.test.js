import { readFileSync } from "node:fs";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { expect, test } from "vitest";
import { OPTIONS } from "../../src/grammar/options.js";

const read = (name) => JSON.parse(readFileSync(`editors/vscode/${name}`, "utf8"));
const { contributes } = read("package.json");

await oniguruma.loadWASM(readFileSync("node_modules/vscode-oniguruma/release/onig.wasm"));
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => read(contributes.grammars[0].path),
}).loadGrammar(contributes.grammars[0].scopeName);

/** Each highlighted piece, with the most telling word of its scope. */
function highlighted(text) {
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const pieces = [];
    for (const { startIndex, endIndex, scopes } of tokens) {
      const [scope, piece] = [scopes.at(-1), line.slice(startIndex, endIndex)];
      if (pieces.at(-1)?.scope === scope) pieces.at(-1).text += piece;
      else pieces.push({ scope, text: piece });
    }
    return pieces
      .filter(({ scope }) => !/^(text|meta)\./.test(scope))
      .map((piece) => `${piece.scope.split(".").at(-2)} ${piece.text}`);
  });
}

test.each([
  [
    "@größe plural(n)\n@[one] $$",
    ["function @größe", "modifier plural", "parameter n", "variant @[one]", "insertion $$"],
  ],
  ["#\n@# **a**\n@= b\n@! c", ["header #", "note @# **a**", "source @= b", "previous @! c"]],
  [
    "§§rbf$$§$ §{─} $§ §§xyz",
    [
      "directive §§rbf",
      "insertion $$",
      "directive §$",
      "fill §{─}",
      "separator $§",
      "directive §§xyz",
    ],
  ],
  ["**a** *b* _c_ \\*d", ["bold **a**", "italic *b*", "underline _c_", "escape \\*"]],
  [
    "[~bold+red]a[/] ${b}(red) [c](d)",
    ["tag [~bold+red]", "tag [/]", "color ${", "color }(red)", "link c", "link d"],
  ],
  [
    "@art raw\n**a** $$\n@next\n**b**",
    ["function @art", "modifier raw", "insertion $$", "function @next", "bold **b**"],
  ],
  [
    "$${@a n=b:<4} $${c:each @d} [~$${e}]f[/]",
    [
      "reference $${@a n=b",
      "format :<4",
      "reference }",
      "insertion $${c",
      "format :each ",
      "reference @d",
      "insertion }",
      "tag [~",
      "insertion $${e}",
      "tag ]",
      "tag [/]",
    ],
  ],
  ["snake_case __init__ *.ts src/**/*.js 2*3*4 [y/N] [~/.config] argv[0](x) $5 C:\\Users", []],
])("%j", (text, expected) => expect(highlighted(text)).toEqual(expected));

test.each(Object.entries(OPTIONS))("the option %s is highlighted", (name, { example }) => {
  expect(highlighted(`@a ${example}`).slice(0, 2)).toEqual(["function @a", `modifier ${name}`]);
});

test("the snippets type each mark that has a §", () => {
  const bodies = Object.values(read(contributes.snippets[0].path)).map(({ body }) =>
    [body].flat().join("\n").replaceAll("\\$", "$"),
  );
  for (const mark of ["$§", "§$", "§§", "§{"])
    expect(bodies.some((body) => body.startsWith(mark))).toBe(true);
});
