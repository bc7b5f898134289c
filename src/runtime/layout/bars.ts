// Bars, and characters that repeat.
import type { Count } from "../core.js";

const MOST_REPEATS = 1000;

/** `characters` are those for what is done, for its head if there are three, and for the rest. */
export function bar(share: Count, length: number, characters: string = "█░"): string {
  if (share == null) return `${share}`;
  const [done = "", second = "", third] = characters;
  const part = clamped(share)!;
  // 0.29 * 100 is a little under 29, and only 1 may fill the last cell.
  const cells =
    part === 1 ? length : Math.max(Math.min(Math.floor(part * length + 1e-9), length - 1), 0);
  const head = third !== undefined && cells > 0 && cells < length ? second : "";
  return done.repeat(head ? cells - 1 : cells) + head + (third ?? second).repeat(length - cells);
}

/** A share as a bar would show it. */
export function clamped(share: Count): number | null | undefined {
  return share == null ? share : Math.min(Math.max(Number(share) || 0, 0), 1);
}

export function repeated(count: Count, text: string): string {
  if (count == null) return `${count}`;
  return text.repeat(Math.min(Math.max(Number(count) || 0, 0), MOST_REPEATS));
}
