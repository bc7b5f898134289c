import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type * as Main from "./main.js";

// Much of a short run is V8 compiling the bundle, so its bytecode is kept for the next one.
const bundle = join(__dirname, "command.cjs");
const cache = `${bundle}.${process.version}-${process.platform}-${process.arch}.cache`;

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cache);
  } catch {
    return undefined;
  }
}

function writeCache(script: Script): void {
  const temporary = `${cache}.${process.pid}.cache`;
  try {
    // Fails at once where the package is read-only, which costs only speed.
    writeFileSync(temporary, "");
  } catch {
    return;
  }
  try {
    writeFileSync(temporary, script.createCachedData());
    renameSync(temporary, cache);
  } catch {
    rmSync(temporary, { force: true });
  }
}

const cachedData = readCache();
const source = `(function (module, require, __filename) {${readFileSync(bundle, "latin1")}\n})`;
const script = new Script(source, { filename: bundle, cachedData });
const main = { exports: {} as typeof Main };
script.runInThisContext()(main, require, bundle);

// V8 compiles functions as they are called, so only a run that compiled leaves a useful cache.
if (!cachedData || script.cachedDataRejected)
  process.on("exit", () => main.exports.hasCompiled && writeCache(script));
