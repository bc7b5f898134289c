import { first, type Library } from "./library.js";

export const nanospinner: Library = {
  name: "nanospinner",
  sink: "progress",
  calls: first("createSpinner", "start", "stop", "update", "success", "error", "warn", "info"),
  keys: ["text"],
  receivers: /spinner$/i,
};
