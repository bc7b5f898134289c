import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { project, ROOT } from "../support/project.js";

const RESOURCES = {
  "resources/ui.cticf": `@positional
**$$** and $$
@named
[$\${label}](https://example.com/$\${page}) \${$\${label}}($\${tone}:navy)
@formats plural(count) select(kind)
@[one dog] one dog
@[other other] $\${count} $\${when:date} $\${items:list} $\${share:percent >5}
@unused select(mood)
@[other] calm
@delete width(20)
│ $\${text:wrap 9}§{ }│
@row private columns select(ok)
@[true] $\${name}  $\${size:bytes}
@[false] $\${@hint}
@hint private if(hint)
$\${hint}
@screen box
$\${rows:each @row}
[~$\${look}]$\${notes:lines}[/]
$\${@hint hint=footer}
@maybe if(n)
$\${n:number}
`,
  "resources/ui.de.cticf": "@positional\n$${2} und $${1}",
  "resources/menus/main.cticf": "one $§ two $$",
  "resources/empty.cticf": "",
  "cticf.config.json": '{ "themes": { "light": {} } }',
};

const appWith = (extension) => `
import { positional, named, formats, unused, delete as remove, screen, maybe } from "./ui.gen${extension}";
import { strings } from "./menus/main.gen${extension}";
import { paint, setLocale, setTheme, styled, withOptions, type Locale } from "./cticf.gen${extension}";

const locale: Locale = "de";
setLocale(locale);
const sound = { count: 1, kind: "dog", when: new Date(0), items: ["a"], share: 1 };
export const text: string = [
  positional(1n, styled(strings[1](2))),
  withOptions({ colorLevel: 0 }, () => named({ label: "a", page: 1, tone: "orange" })),
  formats(sound),
  unused({ mood: "any" }),
  remove({ text: "x" }),
].join("|");

const row = { ok: true, name: new Error("a"), size: 1 };
const page = { rows: [row, { ...row, hint: null }], look: "accent", notes: ["a", 1] } as const;
export function rightCalls(): void {
  screen({ ...page, footer: text.length > 0 && "x" });
  maybe();
  setTheme("light");
  paint(["bold", "bg-light-red"], 1);
}

export function wrongCalls(): void {
${[
  'positional("a")',
  'positional("a", "b", "c")',
  'positional("a", null)',
  'named({ label: "a", page: 1 })',
  'named({ label: "a", page: 1, tone: "red", extra: 1 })',
  'named({ lable: "a", page: 1, tone: "red" })',
  'named({ label: "a", page: 1, tone: "rde" })',
  'formats({ ...sound, count: "1" })',
  "formats({ ...sound, when: 0 })",
  'formats({ ...sound, items: "a" })',
  'screen({ ...page, rows: [{ ...row, ok: "true" }] })',
  'screen({ ...page, rows: [{ ok: true, name: "a" }] })',
  'screen({ ...page, look: "acent" })',
  'screen({ ...page, hint: "a" })',
  'maybe({ n: "1" })',
  'setTheme("dark")',
  'paint("rde", 1)',
  "strings[2]()",
  "strings[0](1)",
  '"fr" satisfies Locale',
]
  .map((call) => `  // @ts-expect-error\n  ${call};`)
  .join("\n")}
}
`;
const OUTPUT = "two 2 und 1|a (https://example.com/1) a|one dog|calm|│ x                │\n";

const STRICT = {
  target: "es2022",
  lib: ["es2022"],
  types: [],
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  noEmit: true,
};
const NODE = { module: "nodenext" };
const tsconfig = (options) => JSON.stringify({ compilerOptions: { ...STRICT, ...options } });

describe.each(["typescript5", "typescript"])("%s", (compiler) => {
  const check = (app) =>
    app.exec(process.execPath, [join(ROOT, "node_modules", compiler, "bin/tsc")]);

  test.each([
    ["nodenext, ES modules", "module", NODE, ".js", []],
    // verbatimModuleSyntax forbids `import` in any CommonJS file, the app's own too.
    ["nodenext, CommonJS", "commonjs", { ...NODE, verbatimModuleSyntax: false }, "", []],
    ["bundler", "module", { module: "esnext", moduleResolution: "bundler" }, "", []],
    [".ts imports", "module", { ...NODE, allowImportingTsExtensions: true }, ".ts", []],
    ["--js", "module", NODE, ".js", ["--js"]],
  ])("takes right calls and refuses wrong ones: %s", (_, type, options, extension, flags) => {
    const app = project({
      ...RESOURCES,
      "package.json": JSON.stringify({ type }),
      "tsconfig.json": tsconfig(options),
      "src/app.ts": appWith(extension),
    });
    expect(app.run(...flags).status).toBe(0);
    expect(check(app)).toMatchObject({ stdout: "", status: 0 });
  });

  test("the output passes without strict, and keeps its exports under stripInternal", () => {
    const options = {
      ...NODE,
      strict: false,
      exactOptionalPropertyTypes: false,
      noUncheckedIndexedAccess: false,
    };
    const app = project({
      ...RESOURCES,
      "resources/mail@internal.cticf": "@contact\nWrite to ops@internal.example",
      "package.json": '{"type":"module"}',
      "tsconfig.json": tsconfig({
        ...options,
        noEmit: false,
        declaration: true,
        stripInternal: true,
      }),
    });
    app.run();
    expect(check(app)).toMatchObject({ stdout: "", status: 0 });
    expect(app.read("mail@internal.gen.d.ts")).toContain("function contact");
  });

  test.each(["module", "commonjs"])(
    "the library has types in a %s package, and live keeps a message's",
    (type) => {
      const app = project({
        "package.json": JSON.stringify({ type }),
        "tsconfig.json": tsconfig({ module: "node16", verbatimModuleSyntax: false }),
        "app.ts": `
import { compile, format, parse } from "cticfc";
import { live } from "cticfc/terminal";
export const name: string | undefined = compile({}).catalog.modules[0]?.messages[0]?.name;
export const count: number = parse(format("a")).entries.length;
declare const message: (values: { done: number; step: string }) => string;
declare const steps: AsyncIterable<string>;
const shown = live(message, { done: 0, step: steps });
shown.update({ done: 1 });
// @ts-expect-error
shown.update({ done: "1" });
// @ts-expect-error
live(message, { done: 0 });
// @ts-expect-error
compile({}).catalog.modules.pop();
`,
      });
      app.install("cticfc");
      expect(check(app)).toMatchObject({ stdout: "", status: 0 });
    },
  );
});

test("modules run under tsx, esbuild and vitest", () => {
  const app = project({
    ...RESOURCES,
    "src/app.ts": appWith(""),
    "src/main.ts": 'import { text } from "./app"; console.log(text);',
    "app.test.ts": `import { text } from "./src/app"; test("app", () => expect(text + "\\n").toBe(${JSON.stringify(OUTPUT)}));`,
  });
  app.run();
  const node = (...args) => app.exec(process.execPath, args);
  expect(node(join(ROOT, "node_modules/tsx/dist/cli.mjs"), "src/main.ts").stdout).toBe(OUTPUT);
  buildSync({ entryPoints: [app.path("src/main.ts")], bundle: true, outfile: app.path("out.js") });
  expect(node("out.js").stdout).toBe(OUTPUT);
  expect(node(join(ROOT, "node_modules/vitest/vitest.mjs"), "run", "--globals").status).toBe(0);
});
