import { first, type Library } from "./library.js";

export const meow: Library = {
  name: "meow",
  sink: "help",
  calls: first(""),
  keys: ["help", "description"],
  note: "meow's own errors, such as Unknown flag, and the description in package.json stay English.",
};
