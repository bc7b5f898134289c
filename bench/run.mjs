// npm run bench -- [part…]
import assert from "node:assert/strict";
import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "../node_modules/esbuild/lib/main.js";
import { WORKS } from "./call.mjs";
import { corpus, LOCALES } from "./corpus.mjs";
import { first, large } from "./first-message.mjs";
import { layout } from "./layout.mjs";
import {
  CLI,
  coldCompile,
  ENV,
  median,
  medians,
  node,
  pathTo,
  peakMegabytes,
  report,
  workspace,
} from "./measure.mjs";
import { page, translate } from "./pages.mjs";
import { commands, editor, types, warm, watch } from "./real-size.mjs";

/** Each contender's median. The processes take short turns, so that a slow moment hits them all. */
async function timePerCall(work) {
  const names = Object.keys(WORKS[work].contenders);
  const samples = names.map(() => []);
  for (let generation = 0; generation < 5; generation++) {
    const children = names.map((name) => fork(pathTo("call.mjs"), [work, name], { env: ENV }));
    const shown = await Promise.all(children.map((child) => once(child, "message")));
    shown.forEach((text, index) =>
      assert.deepEqual(text, shown[0], `${names[index]} shows something else`),
    );
    for (let turn = 0; turn < 41; turn++) {
      for (const [index, child] of children.entries()) {
        child.send("sample");
        const [nanoseconds] = await once(child, "message");
        samples[index].push(nanoseconds);
      }
    }
    for (const child of children) child.kill();
  }
  return Object.fromEntries(names.map((name, index) => [name, median(samples[index])]));
}

async function calls() {
  const folder = workspace("calls", { "resources/ui.cticf": readFileSync(pathTo("calls.cticf")) });
  node(folder, CLI, "--js");
  const titles = {
    line: "A line with four styles and two values",
    plural: "A plural with a formatted count",
    ascii: "Padding ASCII to 20 columns",
    cjk: "Padding Japanese to 20 columns",
  };
  for (const work of Object.keys(WORKS)) report(titles[work], "ns", await timePerCall(work));
}

function compile() {
  const folder = workspace("compile", {
    ...corpus(5000),
    "lingui.config.json": JSON.stringify({
      locales: LOCALES,
      sourceLocale: "en",
      catalogs: [{ path: "<rootDir>/po/{locale}", include: [] }],
    }),
    "project.inlang/settings.json": JSON.stringify({
      baseLocale: "en",
      locales: LOCALES,
      telemetry: "off",
      // Its usual address is on the web.
      modules: ["./message-format.js"],
      "plugin.inlang.messageFormat": { pathPattern: "./inlang/{locale}.json" },
    }),
    "message-format.js": readFileSync(
      pathTo("node_modules/@inlang/plugin-message-format/dist/index.js"),
    ),
    "messageformat.cjs": `const fs = require("node:fs");
      const MessageFormat = require("@messageformat/core");
      const compileModule = require("@messageformat/core/compile-module");
      const locales = ${JSON.stringify(LOCALES)};
      const messages = Object.fromEntries(locales.map((tag) => [tag, JSON.parse(fs.readFileSync("icu/" + tag + ".json", "utf8"))]));
      fs.writeFileSync("messages.js", compileModule(new MessageFormat(locales), messages));`,
  });
  const lingui = [
    pathTo("node_modules/@lingui/cli/dist/lingui-compile.js"),
    "--config",
    "lingui.config.json",
  ];
  const paraglide = () => {
    rmSync(join(folder, "paraglide"), { recursive: true, force: true });
    const program = pathTo("node_modules/@inlang/paraglide-js/bin/run.js");
    const flags =
      "compile --project project.inlang --outdir paraglide --output-structure locale-modules";
    return node(folder, program, ...flags.split(" ")).milliseconds;
  };
  const times = medians(9, {
    cticfc: () => coldCompile(folder),
    "@messageformat/core": () => node(folder, "messageformat.cjs").milliseconds,
    "@lingui/cli": () => node(folder, ...lingui).milliseconds,
    Paraglide: paraglide,
  });
  for (const output of ["out/ui.gen.ts", "messages.js", "po/ja.js", "paraglide/messages/ja.js"])
    assert.match(readFileSync(join(folder, output), "utf8"), /message4999/);
  report("Cold compile, 5,000 strings in 3 locales", "ms", times);

  const sizes = { "5,000": folder, "50,000": workspace("large", corpus(50_000)) };
  const each = (measure) =>
    Object.fromEntries(Object.entries(sizes).map(([name, path]) => [name, () => measure(path)]));
  report("Cold compile at ten times the size", "ms", medians(3, each(coldCompile)));
  const peak = (path) => {
    rmSync(join(path, "out"), { recursive: true });
    return peakMegabytes(path, CLI, "--out", "out");
  };
  report("Its peak memory", "MB", medians(3, each(peak)));
}

function small() {
  const folder = workspace("small", corpus(10, ["en"]));
  const times = medians(41, {
    "node -e 0": () => node(folder, "-e", "0").milliseconds,
    cticfc: () => coldCompile(folder),
  });
  report("Cold compile of one file of 10 strings", "ms", times);
}

function size() {
  const folder = workspace("size", corpus(5000));
  coldCompile(folder);
  const bytesFor = (name) => {
    const contents = `import { ${name} } from "./out/ui.gen"; console.log(${name}(globalThis.values));`;
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      minify: true,
      format: "esm",
      charset: "utf8",
      write: false,
    });
    return gzipSync(outputFiles[0].contents, { level: 9 }).length;
  };
  report("An app that uses one string of 5,000 in 3 locales, minified and gzipped", "bytes", {
    plain: bytesFor("message0"),
    "with markup and values": bytesFor("message5"),
    plural: bytesFor("message9"),
  });
}

/** What `npm install` puts on disk, from the packed package. */
function installed() {
  const folder = workspace("installed", {});
  const run = (program, ...args) =>
    execFileSync(program, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });
  const root = pathTo("..");
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  run("npm", "pack", "--ignore-scripts", root);
  run("npm", "install", `./cticfc-${version}.tgz`);
  report("The installed package with its dependencies", "MB", {
    "on disk": (parseInt(run("du", "-sk", "node_modules")) * 1024) / 1e6,
  });
}

const PARTS = {
  first,
  large,
  calls,
  layout,
  size,
  compile,
  small,
  warm,
  watch,
  editor,
  commands,
  page,
  translate,
  types,
  installed,
};
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
assert.ok(
  asked.every((name) => name in PARTS),
  `The parts are: ${Object.keys(PARTS).join(", ")}`,
);
console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of asked) await PARTS[name]();
