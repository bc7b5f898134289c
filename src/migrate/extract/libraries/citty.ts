import type { Library } from "./library.js";

export const citty: Library = {
  name: "citty",
  sink: "help",
  keys: ["description", "negativeDescription"],
  note: "citty's own headings and errors, such as USAGE and Missing required argument, stay English.",
};
