import { first, type Library } from "./library.js";

export const listr: Library = {
  name: "listr",
  aliases: ["listr2"],
  sink: "progress",
  calls: first("skip"),
  keys: ["title", "skip"],
  setters: ["title", "output"],
  receivers: /tasks?$/i,
  note: "listr's own marks for a log, such as [SKIPPED], stay English.",
};
