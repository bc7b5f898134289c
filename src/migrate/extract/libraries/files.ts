import type { Library } from "./library.js";

/** Node's modules for files and the network, to which every text is data. */
export const files: Library = {
  name: "fs",
  aliases: ["path", "url", "crypto", "http", "https"],
  sink: "data",
  // Its first argument may be the descriptor of a terminal.
  decide: ({ method }) => (method === "writeSync" ? "kept" : undefined),
};
