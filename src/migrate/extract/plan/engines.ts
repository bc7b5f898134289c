import { manifestIn } from "../../../project/manifest.js";

/** The oldest Node that loads the runtime. */
export const OLDEST_NODE = 14;

/** A package's range of Node versions, if it allows one that cannot load the runtime. */
export function tooOldEngines(home: string): string | undefined {
  const { node } = (manifestIn(home)["engines"] ?? {}) as { node?: unknown };
  if (typeof node !== "string") return undefined;
  const lowest = node.split("||").map((range) => Number(/^[\s>=^~v]*(\d+)/.exec(range)?.[1] ?? 0));
  return Math.min(...lowest) < OLDEST_NODE ? node : undefined;
}
