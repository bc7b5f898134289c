import type { Library } from "./library.js";

export const cac: Library = {
  name: "cac",
  sink: "help",
  calls: { command: [1], option: [1] },
  note: "cac's own headings and errors, such as Usage: and Unknown option, stay English.",
};
