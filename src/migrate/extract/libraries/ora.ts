import { first, type Library } from "./library.js";

export const ora: Library = {
  name: "ora",
  sink: "progress",
  calls: { ...first("", "start", "succeed", "fail", "warn", "info"), oraPromise: [1] },
  keys: ["text", "prefixText", "suffixText", "successText", "failText"],
  setters: ["text", "prefixText", "suffixText"],
  receivers: /spinner$/i,
};
