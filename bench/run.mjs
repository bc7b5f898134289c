// npm run bench -- [part…]
import assert from "node:assert/strict";
import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { buildSync } from "../node_modules/esbuild/lib/main.js";
import { WORKS } from "./call.mjs";
import { corpus, LOCALES } from "./corpus.mjs";
import { CLI, ENV, median, medians, node, pathTo, peakMegabytes, workspace } from "./measure.mjs";

/** Prints each figure, and its ratio to the first. */
function report(title, unit, figures) {
  const [first] = Object.values(figures);
  console.log(`\n${title}`);
  for (const [name, value] of Object.entries(figures))
    console.log(
      `  ${name.padEnd(24)}${value.toFixed(0).padStart(7)} ${unit.padEnd(6)}${(value / first).toFixed(2).padStart(7)}x`,
    );
}

function coldCompile(folder) {
  rmSync(join(folder, "out"), { recursive: true, force: true });
  return node(folder, CLI, "--out", "out", "--strict").milliseconds;
}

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
  const times = medians(9, {
    cticfc: () => coldCompile(folder),
    "@messageformat/core": () => node(folder, "messageformat.cjs").milliseconds,
    "@lingui/cli": () => node(folder, ...lingui).milliseconds,
  });
  for (const output of ["out/ui.gen.ts", "messages.js", "po/ja.js"])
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

function start() {
  const folder = workspace("start", {
    ...corpus(200),
    "cticfc.js": `import { message5 } from "./ui.gen.js";
      console.log(message5({ name: "Ada", place: "here" }));`,
    "chalk and i18next.js": `import { readFileSync } from "node:fs";
      import chalk from "chalk";
      import i18next from "i18next";
      const resources = Object.fromEntries(${JSON.stringify(LOCALES)}.map((tag) => [tag, { translation: JSON.parse(readFileSync("i18next/" + tag + ".json", "utf8")) }]));
      const t = await i18next.init({ lng: "en", resources, interpolation: { escapeValue: false } });
      const [text, rest] = t("message5", { name: chalk.bold("Ada"), place: "here" }).split(":");
      console.log(chalk.green(text) + ":" + rest);`,
  });
  node(folder, CLI, "--js");
  const { stdout } = node(folder, "cticfc.js");
  const text = JSON.stringify(/32m(.*?)\x1b/.exec(stdout)[1]);
  writeFileSync(
    join(folder, "chalk alone.js"),
    `import chalk from "chalk"; console.log(chalk.green(${text}) + ": " + chalk.bold("Ada") + " (here).");`,
  );
  const measure = (name) => () => {
    const result = node(folder, `${name}.js`);
    assert.equal(result.stdout, stdout);
    return result.milliseconds;
  };
  const names = ["cticfc", "chalk and i18next", "chalk alone"];
  report(
    "Import 200 strings in 3 locales and print one",
    "ms",
    medians(41, Object.fromEntries(names.map((name) => [name, measure(name)]))),
  );
}

async function watch() {
  const folder = workspace("watch", corpus(1000));
  const cold = medians(9, { cold: () => coldCompile(folder) }).cold;
  const watcher = spawn(process.execPath, [CLI, "--out", "out", "--watch", "--json"], {
    cwd: folder,
    env: ENV,
  });
  await once(watcher.stdout, "data");
  const path = join(folder, "resources/ui.en.cticf");
  const source = readFileSync(path, "utf8");
  const times = [];
  for (let save = 0; save < 21; save++) {
    await sleep(300);
    const saved = performance.now();
    writeFileSync(path, source.replace(".\n", ` save ${save}.\n`));
    await once(watcher.stdout, "data");
    times.push(performance.now() - saved);
    assert.ok(readFileSync(join(folder, "out/ui.gen.ts"), "utf8").includes(`save ${save}.`));
  }
  watcher.kill();
  report("From a save to the new module, 1,000 strings in 3 locales", "ms", {
    "cold compile": cold,
    watch: median(times),
  });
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

function types() {
  const tsconfig = JSON.stringify({
    compilerOptions: { strict: true, module: "nodenext", lib: ["es2022"], types: [] },
  });
  const folders = [5000, 10_000, 20_000].map((count) => [
    count,
    workspace(`types-${count}`, { ...corpus(count), "tsconfig.json": tsconfig }),
  ]);
  for (const [, folder] of folders) coldCompile(folder);
  for (const compiler of ["typescript5", "typescript"]) {
    const root = pathTo(`../node_modules/${compiler}`);
    const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    const checks = folders.map(([count, folder]) => [
      `${count} strings`,
      () => node(folder, join(root, "bin/tsc"), "--noEmit").milliseconds,
    ]);
    report(`tsc ${version} --noEmit, 3 locales`, "ms", medians(3, Object.fromEntries(checks)));
  }
}

const PARTS = { calls, compile, small, start, watch, size, types };
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
assert.ok(
  asked.every((name) => name in PARTS),
  `The parts are: ${Object.keys(PARTS).join(", ")}`,
);
console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of asked) await PARTS[name]();
