// Bars, and characters that repeat.

const MOST_REPEATS = 1000;

/** `characters` are those for what is done, for its head if there are three, and for the rest. */
export function bar(share: number, length: number, characters: string = "█░"): string {
  const [done = "", second = "", third] = characters;
  const part = clamped(share);
  // 0.29 * 100 is a little under 29, and only 1 may fill the last cell.
  const cells =
    part === 1 ? length : Math.max(Math.min(Math.floor(part * length + 1e-9), length - 1), 0);
  const head = third !== undefined && cells > 0 && cells < length ? second : "";
  return done.repeat(head ? cells - 1 : cells) + head + (third ?? second).repeat(length - cells);
}

/** A share as a bar would show it. */
export function clamped(share: number): number {
  return Math.min(Math.max(share || 0, 0), 1);
}

export function repeated(count: number, text: string): string {
  return text.repeat(Math.min(Math.max(count || 0, 0), MOST_REPEATS));
}
