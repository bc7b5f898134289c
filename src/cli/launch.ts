// Half of a short run is V8 compiling the command's bundle, so its bytecode is kept for the next one.
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";
import type * as Main from "./main.js";

const CHECKSUM_BYTES = 4;
const bundlePath = join(__dirname, "command.cjs");
// Printing and compiling call different functions.
const kind = process.argv[2] === "print" ? "print" : "compile";
const cachePath = `${bundlePath}.${kind}-${process.version}-${process.platform}-${process.arch}.cache`;
const bundle = readFileSync(bundlePath);

/** V8 itself checks only the source's length, and crashes on damaged bytecode. */
const checksumOf = (bytecode: Buffer): number => crc32(bytecode, crc32(bundle));

// Any failure here costs only speed: the package may be read-only, and Node 22.0 has no crc32.
function readCache(): Buffer | undefined {
  try {
    const saved = readFileSync(cachePath);
    const bytecode = saved.subarray(0, -CHECKSUM_BYTES);
    return saved.readUInt32LE(bytecode.length) === checksumOf(bytecode) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(script: Script): void {
  const temporary = `${cachePath}.${process.pid}.cache`;
  try {
    writeFileSync(temporary, "");
  } catch {
    return;
  }
  try {
    const [bytecode, checksum] = [script.createCachedData(), Buffer.alloc(CHECKSUM_BYTES)];
    checksum.writeUInt32LE(checksumOf(bytecode));
    writeFileSync(temporary, Buffer.concat([bytecode, checksum]));
    renameSync(temporary, cachePath);
  } catch {
    rmSync(temporary, { force: true });
  }
}

const cachedData = readCache();
const source = `(function (module, require, __filename, importPackage) {${bundle.toString("latin1")}\n})`;
const script = new Script(source, { filename: bundlePath, cachedData });
const main = { exports: {} as typeof Main };
script.runInThisContext()(main, require, bundlePath, (name: string) => import(name));

// V8 compiles functions as they are called, so only a run that read strings leaves a useful cache.
if (!cachedData || script.cachedDataRejected)
  process.on("exit", () => main.exports.hasCompiled && writeCache(script));
