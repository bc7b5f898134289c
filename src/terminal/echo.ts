import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { isatty } from "node:tty";
import type { Output } from "./output.js";

/** A background job that changes the terminal's settings is stopped for it. */
export function isInForeground(): boolean {
  if (process.platform === "win32") return true;
  if (existsSync("/proc/self/stat")) {
    const [, , group, , , foreground] = readFileSync("/proc/self/stat", "latin1")
      .replace(/^.*\) /s, "")
      .split(" ");
    return group === foreground;
  }
  const { stdout } = spawnSync("ps", ["-o", "pgid=", "-o", "tpgid=", "-p", `${process.pid}`]);
  return /^\s*(\d+)\s+\1\s*$/.test(String(stdout));
}

/**
 * Keeps typed keys off the screen, where Enter would move the cursor away from a frame. Unlike raw
 * mode, this leaves Ctrl-C and typing ahead as they are. Returns the function that undoes it.
 */
export function silenceKeys(stream: Output): () => void {
  const { fd } = stream as { readonly fd?: unknown };
  const stty = (setting: string): string =>
    typeof fd === "number" && process.platform !== "win32" && isInForeground()
      ? String(spawnSync("stty", [setting], { stdio: [fd, "pipe", "ignore"] }).stdout)
      : "";
  if (!/\secho\s/.test(stty("-a"))) return () => {};
  stty("-echo");
  return () => afterRawMode(() => stty("echo"));
}

/** The end of raw mode brings back the settings from its start, when echo was off. */
function afterRawMode(action: () => void): void {
  const input = isatty(0) ? process.stdin : undefined;
  if (!input?.isRaw) return action();
  const { setRawMode } = input;
  input.setRawMode = (isRaw) => {
    setRawMode.call(input, isRaw);
    if (isRaw) return input;
    input.setRawMode = setRawMode;
    action();
    return input;
  };
}
