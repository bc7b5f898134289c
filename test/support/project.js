import { spawn, spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  symlinkSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statfsSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, onTestFinished, vi } from "vitest";
import { writeFiles } from "./modules.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist/cli.cjs");
const ENV = { PATH: process.env.PATH, LANG: "en_US.UTF-8", TZ: "UTC" };

/** Many tests write thousands of small files, which is several times faster in memory. */
function scratchFolder() {
  const memory = existsSync("/dev/shm") && statfsSync("/dev/shm");
  return memory && memory.bavail * memory.bsize > 2 ** 30 ? "/dev/shm" : tmpdir();
}

export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 20 });

export function findProgram(...names) {
  const folders = process.env.PATH.split(process.platform === "win32" ? ";" : ":");
  const found = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  if (!found && process.env.REQUIRE_TOOLS) throw new Error(`${names[0]} is not installed`);
  if (!found) console.warn(`Skipping the tests that need ${names[0]}, which is not installed.`);
  return found;
}

/** A temporary folder in which to run the built command. */
export function project(files = {}, cleanUpBy = onTestFinished) {
  const folder = realpathSync(mkdtempSync(join(scratchFolder(), "cticfc project ")));
  cleanUpBy(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  const exec = (program, args, options) =>
    spawnSync(program, args, {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: 1 << 28,
      ...options,
      env: { ...ENV, ...options?.env },
    });
  return {
    folder,
    exec,
    path: (name) => join(folder, name),
    write: (more) => writeFiles(folder, more),
    read: (name) => readFileSync(join(folder, name), "utf8"),
    bytes: (name) => readFileSync(join(folder, name)),
    has: (name) => existsSync(join(folder, name)),
    list: (name = ".") => readdirSync(join(folder, name)).sort(),
    /** Makes these of the checkout's packages importable. */
    install(...names) {
      mkdirSync(join(folder, "node_modules"), { recursive: true });
      for (const name of names)
        symlinkSync(
          name === "cticfc" ? ROOT : join(ROOT, "node_modules", name),
          join(folder, "node_modules", name),
          "junction",
        );
    },
    run: (...args) => exec(process.execPath, [CLI, ...args]),
    start: (...args) => started(folder, [CLI, ...args]),
  };
}

/** One such folder for the tests of a suite. */
export function sharedProject(files, prepare) {
  const app = {};
  let cleanUp;
  beforeAll(() =>
    prepare(
      Object.assign(
        app,
        project(files, (own) => (cleanUp = own)),
      ),
    ),
  );
  afterAll(() => cleanUp?.());
  return app;
}

export function started(cwd, args) {
  const child = spawn(process.execPath, args, { cwd, env: ENV });
  const running = {
    child,
    stdout: "",
    stderr: "",
    exited: new Promise((done) => child.on("close", (code, signal) => done(code ?? signal))),
  };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (running[name] += text));
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await running.exited;
  });
  return running;
}
