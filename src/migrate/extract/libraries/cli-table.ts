import type { Library } from "./library.js";

export const cliTable: Library = {
  name: "cli-table3",
  sink: "screen",
  keys: ["head", "content"],
  decide: ({ method, keys }) => (method === "push" && keys.length === 0 ? "screen" : undefined),
};
