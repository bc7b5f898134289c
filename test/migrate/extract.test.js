import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { CLI, project, ROOT } from "../support/project.js";
import { shown } from "../support/terminal.js";

const ESM = { "package.json": '{"type":"module"}' };

function appWith(files) {
  const app = project(files);
  app.install("chalk", "picocolors", "ansis", "kleur", "nanocolors");
  return app;
}

/** What a program shows at levels 0 and 3. Some libraries take any FORCE_COLOR for yes. */
async function screensOf(app, ...args) {
  const runs = [{ NO_COLOR: "1" }, { FORCE_COLOR: "3" }].map((env) =>
    app.exec(process.execPath, args, { env }),
  );
  expect(
    runs.map(({ status }) => status),
    runs[0].stderr,
  ).toEqual([0, 0]);
  // Node 20's styleText ignores NO_COLOR.
  const [plain, colored] = runs;
  return Promise.all(
    [plain.stdout, stripVTControlCharacters(plain.stderr), colored.stdout, colored.stderr].map(
      shown,
    ),
  );
}

async function extracted(files, ...run) {
  const app = appWith(files);
  const before = await screensOf(app, ...run);
  const result = app.run("extract", "--write");
  expect(result.status, result.stderr).toBe(0);
  expect(await screensOf(app, ...run)).toEqual(before);
  expect(app.run("--check", "--strict")).toMatchObject({ status: 0, stderr: "" });
  expect(app.run("extract").stdout).toContain("0 messages moved, 0 painted");
  return { ...app, ...result };
}

test("every library moves, under any name, and the program prints what it printed", async () => {
  const app = await extracted(
    {
      ...ESM,
      "src/main.js": `#!/usr/bin/env node
import { inspect, styleText as st } from "node:util";
import c from "chalk";
import * as pico from "picocolors";
import ansis, { green } from "ansis";
import kleur from "kleur";
import { cyan } from "nanocolors";

const warn = c.bold.yellow;
const { dim } = c;
const ui = "taken";
let turn = 0;
const next = () => ++turn;
const files = ["a", "b"];
const error = new Error("lost");
const colored = c.green("fine");
console.log(c.red(\`No \${c.bold(files[0])} here: \${colored}, \${next()} and \${next()}\`));
console.log("\\n" + warn("Copied " + files.length + " files") + " " + ui + "\\n");
console.log(1 + 2 + pico.default.bgBlue(" *.ts [a](b.c) _x_ $$ C:\\\\") + null);
console.log(green\`Tagged \${turn}\`, ansis.hex("#f80")("Orange"), ansis.red(undefined));
console.log(kleur.bold().underline("Chained"), dim("@home\\n#"), inspect(1));
console.error(st(["bold", "red"], \`Failed: \${error}\`));
console.log(c.cyan(colored + "!"), c.hex("#123456")(turn), c.gray("✖"));
console.log(c.blue(\`Then \${turn > 1 ? c.red("many") : "one"} more\`), c.green("fine"));
console.log(cyan("Small"));
[1].map((c) => console.log(c.toFixed(1)));
`,
    },
    "src/main.js",
  );
  expect(app.stderr).toBe("");
  expect(app.read("src/main.js")).toMatchSnapshot();
  expect(app.read("resources/ui.cticf")).toMatchSnapshot();
});

test("a CommonJS file gets require, and keeps its line ends and quotes", async () => {
  const app = await extracted(
    {
      "package.json": "{}",
      "lib/cli.js":
        "'use strict'\r\nconst fs = require('fs')\r\nconst { red } = require('picocolors')\r\n\r\nconsole.log(red('Stop'), !!fs)\r\n",
    },
    "lib/cli.js",
  );
  expect(app.read("lib/cli.js")).toBe(
    "'use strict'\r\nconst fs = require('fs')\r\nconst ui = require('./ui.gen.js')\r\n\r\nconsole.log(ui.stop(), !!fs)\r\n",
  );
});

test("a script with no extension moves too, and still runs", async () => {
  const script =
    '#!/usr/bin/env node\nconst pc = require("picocolors");\nconsole.log(pc.red("Stop"));\n';
  const app = await extracted({ "package.json": "{}", "bin/tool": script }, "bin/tool");
  expect(app.read("bin/tool")).toMatch(/^#!.*\n[^]*ui\.stop\(\)/);
});

test("TypeScript still passes its check, and a redefined name keeps the library's colour", async () => {
  const app = await extracted(
    {
      ...ESM,
      "cticf.config.json": '{ "styles": { "red": "blue" } }',
      "resources/ui.cticf": "@no-file\nMine",
      "tsconfig.json":
        '{ "compilerOptions": { "strict": true, "module": "nodenext", "noEmit": true, "skipLibCheck": true } }',
      "src/main.ts":
        'import chalk from "chalk";\nconst show = (name: string, size?: number) => chalk.red(`No file ${name} ${size}`);\nconsole.log(show("a"), chalk.red(1));\n',
    },
    join(ROOT, "node_modules/tsx/dist/cli.mjs"),
    "src/main.ts",
  );
  expect(app.read("resources/ui.cticf")).toMatch(
    /^@no-file\nMine\n\n@no-file-name\n@#.*\n\[~31\]No file/,
  );
  expect(app.exec(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc")]).stdout).toBe(
    "",
  );
});

test("what cannot move stays, with its place and reason", () => {
  const files = {
    "src/a.js":
      'import chalk from "chalk";\nchalk[name]("a");\nchalk.red("a", "b");\nlist.map(chalk.red);\nchalk.red("a\\rb");\nchalk.red("a" /* why */ + b);\n',
    "src/b.js": 'import chalk from "chalk";\nchalk.red("a" +',
  };
  const app = appWith({ ...ESM, ...files });
  const { stderr } = app.exec(process.execPath, [CLI, "extract", "--write"], {
    env: { COLUMNS: "200" },
  });
  const reasons = [
    "run time.*\\n.*a.js:2",
    "several.*\\n.*a.js:3",
    "passed on.*\\n.*a.js:4",
    "control.*\\n.*a.js:5",
    "comment.*\\n.*a.js:6",
    "syntax.*\\n.*b.js:2",
  ];
  expect(stderr.match(/.*\n.*stays/g)).toEqual(
    reasons.map((reason) => expect.stringMatching(reason)),
  );
  expect(Object.keys(files).map(app.read)).toEqual(Object.values(files));
});

test("nothing is written without --write, or unless all of it can be", () => {
  const code = 'import chalk from "chalk";\nchalk.red("Stop");\n';
  const app = appWith({ ...ESM, "src/a.js": code });
  expect(app.run("extract").stdout).toMatch(/^-chalk\.red.*^\+ui\.stop\(\);.*^\+@stop/ms);
  mkdirSync(app.path("src/ui.gen.js"));
  expect(app.run("extract", "--write").status).toBe(1);
  expect([app.read("src/a.js"), app.list()]).toEqual([
    code,
    ["node_modules", "package.json", "src"],
  ]);
});
