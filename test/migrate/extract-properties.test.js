// Programs are made of every output, way of joining and kind of value, and run before and after.
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { project, ROOT } from "../support/project.js";

const VALUES = [
  '"plain"',
  '""',
  '"/caf%c3%a9 %s %d"',
  '"100%"',
  '"two\\nlines"',
  '"**not bold** $${x}"',
  "0",
  "-0",
  "1",
  "2",
  "1234.5678",
  "NaN",
  "10n",
  "true",
  "false",
  "null",
  "undefined",
  "[1, [2, 3]]",
  "[]",
  "{ a: 1 }",
  "new Map([[1, 2]])",
  '{ message: "inner" }',
  "failure",
  "new Date(0)",
  'new URL("https://example.com/a")',
  '{ toString: () => "by toString" }',
  '{ valueOf: () => 42, toString: () => "forty" }',
];

/** Each takes the code of two values, and gives the arguments of an output. */
const JOININGS = [
  (a, b) => `\`Copied \${${a}} to \${${b}} now\``,
  (a, b) => `"Copied " + ${a} + " to " + ${b}`,
  (a, b) => `${a} + ${b} + " items are left"`,
  (a, b) => `["Copied the file", ${a}, "to the folder", ${b}].join(" ")`,
  (a, b) => `["The first line", ${a}, \`and \${${b}} more\`].join(EOL)`,
  (a, b) => `\`\${EOL}Found \${${a}} here.\${EOL}Then \${${b}} too.\${EOL}\``,
  (a, b) => `words(["The subject", ${a} ? "may not" : "must", ${b} ? "ever" : null, "be empty"])`,
  (a, b) => `words(["The subject", ${a}, "must be", ${b}])`,
  (a, b) => `\`Sync is \${${a} ? "on" : "off"} for \${${b} ? ${a} : "nobody"}\``,
  (a, b) => `chalk.red(\`Lost \${chalk.bold(${a})} and \` + ${b})`,
  (a, b) => `"Lost " + ansis.red(${a}) + " and " + ansis.bold(${b} + "")`,
  (a, b) => `\`  Trimmed \${${a}} and \${${b}} here \`.trim()`,
  (a, b) => `"Using the config", ${a}, "from the package", ${b}`,
  (a, b) => `${a}, "was not found in", ${b}, "at all"`,
  (a, b) => `\`Fetching \${${a}} now\`, ${b}, "and nothing else"`,
  (a, b) => `"Downloading %s for you", ${a}, ${b}`,
  (a, b) => `"Loaded %s of 100%% and", ${a}, ${b}, ...[1]`,
  ...["%s", "%d", "%i", "%f", "%o", "%O", "%c"].map(
    (directive) => (a, b) => `"Loaded ${directive} and then %s", ${a}, ${b}`,
  ),
  (a) => `"Loaded %o today", ${a}`,
  (a) => `"Loaded %s and then %s", ${a}`,
];

const OUTPUTS = [
  (given) => `console.log(${given});`,
  (given) => `console.info(format(${given}));`,
  (given) => `say(${given});`,
  (given) => `logger.info(${given});`,
  (given) => `console.log(new Error(${given}).message);`,
];

const PRELUDE = `import { EOL } from "node:os";
import { format } from "node:util";
import ansis from "ansis";
import chalk from "chalk";

const failure = Object.assign(new TypeError("broken"), { stack: "stack" });
const hide = (value) => [value].at(0);
const words = (parts) => parts.filter(Boolean).join(" ");
const say = (...given) => console.log(...given);
const logger = hide({ info: (...given) => console.log(given.map(String).join("|")) });
`;

// A value is written in place, is a constant, or comes from where nothing is known of it.
const value = fc.tuple(fc.constantFrom(...VALUES), fc.constantFrom("inline", "constant", "hidden"));
const statement = fc
  .tuple(fc.constantFrom(...OUTPUTS), fc.constantFrom(...JOININGS), value, value)
  .map(([output, joining, ...values], index) => {
    const names = ["first", "second"];
    const declared = values.map(
      ([code, how], at) => `const ${names[at]} = ${how === "hidden" ? `hide(${code})` : code};`,
    );
    const used = values.map(([code, how], at) => (how === "inline" ? `(${code})` : names[at]));
    return `try { ${declared.join(" ")} ${output(joining(...used), index)} } catch (error) { console.log(error.name); }`;
  });

const SEED = Number(process.env.SEED ?? 2030);
// Windows' line end, which a string would not keep.
const CRLF =
  'import os from "node:os"; import { syncBuiltinESMExports } from "node:module"; Object.defineProperty(os, "EOL", { value: "\\r\\n" }); syncBuiltinESMExports();';

test.each([
  ["a new package", {}],
  ["a package that has strings", { "resources/ui.cticf": "@old\nOld $${reason}\n" }],
])("a value reaches the screen as it did, in %s", (name, files) => {
  const statements = fc.sample(statement, { seed: SEED + name.length, numRuns: 700 });
  const code = PRELUDE + statements.map((own) => `${own}\nconsole.log("@@");\n`).join("");
  const app = project({
    "package.json": '{"type":"module"}',
    "src/main.js": code,
    "vendor/crlf.js": CRLF,
    ...files,
  });
  app.install("chalk", "ansis");
  const printed = (...flags) => {
    const { stdout, stderr } = app.exec(process.execPath, [...flags, "src/main.js"]);
    expect(stderr).toBe("");
    return stdout.split("@@\n").map((text, index) => [statements[index], text]);
  };
  // The line feeds of a value become those of its message.
  const onWindows = () =>
    printed("--import", "./vendor/crlf.js").filter(
      ([own]) => !/two\\n|failure|Map|\{ \w+:|URL|\[1,/.test(own),
    );
  const before = [printed(), onWindows()];

  const { stdout, stderr, status } = app.run("extract", "--all", "--write");
  expect(status, stderr).toBe(0);
  expect(Number(/(\d+) messages moved/.exec(stdout)[1])).toBeGreaterThan(400);
  expect([printed(), onWindows()]).toEqual(before);
  expect(app.read("resources/ui.cticf")).not.toMatch(/eol|%[sdifoOc]/i);
  expect(app.run("extract", "--all").stdout).toContain("0 messages moved, 0 painted");
});

test("TypeScript takes every conversion", () => {
  const code = `import ansis from "ansis";
export function show(a: number, b: string | undefined, c: object, d: bigint, e: unknown): void {
  console.log("Sum " + ansis.red(a + 1) + " and " + ansis.red(b) + " or " + ansis.red(a > 1 ? "x" : 2));
  console.log(["Lines of text", b, a > 1, \`\${c}\`].join(" "));
  console.log("Loaded %s and %d and %f", c, d, a, e);
  console.log("Using the config", e, "from the package");
}
`;
  const options = {
    strict: true,
    module: "nodenext",
    noEmit: true,
    skipLibCheck: true,
    types: ["node"],
  };
  const app = project({
    "package.json": '{"type":"module"}',
    "tsconfig.json": JSON.stringify({ compilerOptions: options }),
    "src/main.ts": code,
  });
  app.install("ansis", "@types");
  expect(app.run("extract", "--all", "--write").stdout).toContain("4 messages moved");
  expect(app.exec(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc")]).stdout).toBe(
    "",
  );
});
