import type { Library } from "./library.js";

export const sade: Library = {
  name: "sade",
  sink: "help",
  calls: { command: [1], option: [1], describe: [0] },
  note: "sade's own headings and errors, such as Usage and Invalid command, stay English.",
};
