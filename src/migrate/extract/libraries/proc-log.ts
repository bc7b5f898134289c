import type { Library } from "./library.js";

const LEVELS = /^(error|warn|notice|http|info|verbose)$/;

/** It only emits events. How a listener joins the arguments is not known, so `%s` is never filled. */
export const procLog: Library = {
  name: "proc-log",
  sink: "log",
  calls: {},
  decide({ owner, method, index, count, keys }) {
    if (keys.length > 0) return undefined;
    if (owner === "output") return /^(standard|error|buffer)$/.test(method) ? "message" : undefined;
    if (owner === "time") return "data";
    // As with npmlog, the first of several arguments is a heading.
    return LEVELS.test(method) ? (index || count === 1 ? "log" : "data") : undefined;
  },
};
