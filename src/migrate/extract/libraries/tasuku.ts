import { first, type Library } from "./library.js";

export const tasuku: Library = {
  name: "tasuku",
  sink: "progress",
  calls: first("", "task", "setTitle", "setStatus", "setOutput", "setWarning", "setError"),
};
