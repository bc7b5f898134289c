import { first, type Library } from "./library.js";

export const readline: Library = {
  name: "readline",
  sink: "prompt",
  calls: first("question", "setPrompt"),
  keys: ["prompt"],
};
