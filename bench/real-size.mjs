// The tools, on a project of git's size.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { LanguageClient } from "../test/support/language-client.js";
import { corpus, GIT_LOCALES, GIT_SIZE } from "./corpus.mjs";
import {
  CLI,
  coldCompile,
  ENV,
  mapped,
  median,
  medians,
  node,
  pathTo,
  peakMegabytes,
  report,
  workspace,
} from "./measure.mjs";

const TSCONFIG = JSON.stringify({
  compilerOptions: { strict: true, module: "nodenext", lib: ["es2022"], types: [] },
});
export const project = () =>
  workspace("real", { ...corpus(GIT_SIZE, GIT_LOCALES, true), "tsconfig.json": TSCONFIG });
const FILES = { "the source": "resources/ui.en.cticf", "a translation": "resources/ui.de.cticf" };

/** The text with a change to one string near its start, so that all the others move. */
const edited = (text, words) => text.replace(/^[^@\n].* 10\.$/m, (line) => `${line} ${words}`);

async function saves(folder, ...flags) {
  const watcher = spawn(process.execPath, [CLI, "--out", "out", "--watch", "--json", ...flags], {
    cwd: folder,
    env: ENV,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const reported = async () => {
    for (let text = ""; !text.endsWith("\n");)
      text = String((await once(watcher.stdout, "data"))[0]);
  };
  await reported();
  const figures = {};
  for (const [name, file] of Object.entries(FILES)) {
    const text = readFileSync(join(folder, file), "utf8");
    const output = flags.length > 0 && name !== "the source" ? "out/ui.de.gen.ts" : "out/ui.gen.ts";
    const times = [];
    for (let save = 0; save <= 15; save++) {
      await sleep(500);
      const start = performance.now();
      writeFileSync(join(folder, file), save < 15 ? edited(text, `save${save}`) : text);
      await reported();
      times.push(performance.now() - start);
      assert.equal(readFileSync(join(folder, output)).includes(`save${save}`), save < 15);
    }
    figures[`a save in ${name}`] = median(times);
  }
  watcher.kill();
  return figures;
}

export function warm() {
  const folder = project();
  const run = (...args) => node(folder, CLI, ...args);
  const build = (...flags) => run("--out", "out", "--strict", ...flags).milliseconds;
  const german = join(folder, FILES["a translation"]);
  const text = readFileSync(german, "utf8");
  let saves = 0;
  const afterChange = () => {
    writeFileSync(german, edited(text, `save${++saves}`));
    const milliseconds = build("--split");
    assert.ok(readFileSync(join(folder, "out/ui.de.gen.ts")).includes(`save${saves}`));
    return milliseconds;
  };
  for (const flags of [[], ["--split"]]) {
    report(
      `A new process ${flags}`,
      "ms",
      medians(3, {
        "cold compile": () => coldCompile(folder, ...flags),
        "nothing changed": () => build(...flags),
        "the same with --check": () => build("--check", ...flags),
        ...(flags.length > 0 && { "one translation changed": afterChange }),
      }),
    );
  }
  const fromFile = [
    "print",
    "--file",
    FILES["the source"],
    "message6445",
    "name=Ada",
    "place=here",
    "--locale",
    "de",
  ];
  assert.match(run(...fromFile).stdout, /6445.*Ada/);
  report(
    "Printing one string from a shell script",
    "ms",
    medians(15, {
      print: () => run("print", "**Hello**").milliseconds,
      "print --file": () => run(...fromFile).milliseconds,
    }),
  );
}

export async function watch() {
  const folder = project();
  for (const flags of [[], ["--split"]]) {
    const cold = medians(3, { "cold compile": () => coldCompile(folder, ...flags) });
    report(`From a save to the new module ${flags}`, "ms", {
      ...cold,
      ...(await saves(folder, ...flags)),
    });
  }
}

export async function editor() {
  const folder = project();
  const figures = await saves(folder, "--split");
  const client = await LanguageClient.start(CLI, folder);
  for (const [name, file] of Object.entries(FILES)) {
    const text = readFileSync(join(folder, file), "utf8");
    client.open(file, text);
    const times = [];
    for (let key = 0; key < 15; key++) {
      await sleep(500);
      const start = performance.now();
      client.change(file, edited(text, `[~typo${key}]`));
      await client.diagnostics(file, (all) =>
        all.some(({ message }) => message.includes(`typo${key}"`)),
      );
      times.push(performance.now() - start);
    }
    client.change(file, text);
    figures[`a keystroke in ${name}`] = median(times);
  }
  client.kill();
  report("From a keystroke to its diagnostics, beside a save with --split", "ms", figures);
}

export function commands() {
  const folder = project();
  const byName = {
    compile: ["--out", "out"],
    sync: ["sync"],
    export: ["export"],
    "preview --html": ["preview", "--html", "page.html"],
  };
  const afresh = (measure) =>
    mapped(byName, (args) => () => {
      for (const output of ["out", "po", "page.html", "node_modules"])
        rmSync(join(folder, output), { recursive: true, force: true });
      return measure(args);
    });
  report(
    "The translators' commands",
    "ms",
    medians(
      3,
      afresh((args) => node(folder, CLI, ...args).milliseconds),
    ),
  );
  report(
    "Their peak memory",
    "MB",
    medians(
      1,
      afresh((args) => peakMegabytes(folder, CLI, ...args)),
    ),
  );
}

export function types() {
  const folder = project();
  for (const flags of [[], ["--split"]]) {
    coldCompile(folder, ...flags);
    const checks = ["typescript5", "typescript"].map((compiler) => {
      const root = pathTo(`../node_modules/${compiler}`);
      const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
      return [
        `TypeScript ${version}`,
        () => node(folder, join(root, "bin/tsc"), "--noEmit").milliseconds,
      ];
    });
    report(`tsc --noEmit ${flags}`, "ms", medians(3, Object.fromEntries(checks)));
  }
}
