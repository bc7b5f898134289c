import { first, type Library } from "./library.js";

export const clack: Library = {
  name: "@clack/prompts",
  sink: "prompt",
  calls: {
    ...first("intro", "outro", "cancel", "start", "stop", "message"),
    ...first("info", "success", "step", "warn", "warning", "error"),
    advance: [1],
    note: [0, 1],
    box: [0, 1],
  },
  keys: [
    "message",
    "placeholder",
    "hint",
    "label",
    "title",
    "active",
    "inactive",
    "validate",
    "task",
  ],
  decide: ({ keys }) => (keys.includes("value") ? "data" : undefined),
  note: "clack's own words, such as Yes and No, stay English unless a prompt gives its own.",
};
