import { first, type Library } from "./library.js";

export const oclif: Library = {
  name: "@oclif/core",
  sink: "help",
  calls: {
    ...first("log", "logToStderr", "warn", "error", "stdout", "stderr", "stop"),
    start: [0, 1],
  },
  keys: ["description", "summary", "message", "suggestions"],
  setters: ["status"],
  note: "oclif's own headings and errors stay English. Once oclif.manifest.json is built, oclif reads descriptions from there, in the language of the build: leave that file out of the package to have them translated.",
};
