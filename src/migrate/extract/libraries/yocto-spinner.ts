import { first, type Library } from "./library.js";

export const yoctoSpinner: Library = {
  name: "yocto-spinner",
  sink: "progress",
  calls: first("start", "stop", "success", "error", "warning", "info"),
  keys: ["text"],
  setters: ["text"],
  receivers: /spinner$/i,
};
