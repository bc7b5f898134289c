import { first, type Library } from "./library.js";

export const consola: Library = {
  name: "consola",
  sink: "log",
  calls: {
    ...first("log", "info", "start", "success", "ready", "warn", "fail", "error", "fatal"),
    ...first("box", "prompt"),
  },
  keys: ["message"],
  note: "consola's names for levels, such as WARN, stay English.",
};
