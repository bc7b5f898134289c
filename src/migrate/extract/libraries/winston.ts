import { first, type Library } from "./library.js";

export const winston: Library = {
  name: "winston",
  sink: "log",
  calls: { ...first("error", "warn", "info", "http", "verbose"), log: [1] },
  keys: ["message"],
  decide: ({ method, index, keys }) =>
    method === "log" && index === 0 && keys.length === 0 ? "data" : undefined,
  note: "winston's names for levels, such as info, stay English.",
};
