import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const pathTo = (name) => fileURLToPath(new URL(name, import.meta.url));
export const CLI = pathTo("../dist/cli.cjs");
export const ENV = { PATH: process.env.PATH, FORCE_COLOR: "1", LANG: "en_US.UTF-8" };

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** A fresh folder under bench/, from which the peers can be imported. */
export function workspace(name, files) {
  const folder = pathTo(`work/${name}`);
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of Object.entries({ "package.json": '{"type":"module"}', ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** A last argument that is an object replaces the environment. */
export function node(cwd, ...args) {
  const env = typeof args.at(-1) === "object" ? args.pop() : ENV;
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env,
    maxBuffer: 1 << 28,
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return { stdout, stderr, milliseconds: performance.now() - start };
}

/** Each contender's median. They take turns, so that a slow moment hits them all. */
export function medians(rounds, contenders) {
  const samples = Object.entries(contenders).map(([name, measure]) => ({
    name,
    measure,
    values: [],
  }));
  for (let round = 0; round < rounds; round++)
    for (const { measure, values } of samples) values.push(measure());
  return Object.fromEntries(samples.map(({ name, values }) => [name, median(values)]));
}

export function peakMegabytes(cwd, ...args) {
  const report =
    "process.on('exit', () => console.error('peak ' + process.resourceUsage().maxRSS))";
  const { stderr } = node(cwd, "--import", `data:text/javascript,${report}`, ...args);
  return Number(/peak (\d+)/.exec(stderr)[1]) / 1024;
}

/** Prints each figure, and its ratio to the first. */
export function report(title, unit, figures) {
  const [first] = Object.values(figures);
  console.log(`\n${title}`);
  for (const [name, value] of Object.entries(figures)) {
    const figure = value.toFixed(value < 100 ? 1 : 0).padStart(9);
    console.log(
      `  ${name.padEnd(34)}${figure} ${unit.padEnd(6)}${(value / first).toFixed(3).padStart(8)}x`,
    );
  }
}

export function coldCompile(folder, ...flags) {
  for (const name of ["out", "node_modules/.cache"])
    rmSync(join(folder, name), { recursive: true, force: true });
  return node(folder, CLI, "--out", "out", "--strict", ...flags).milliseconds;
}

export const mapped = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
