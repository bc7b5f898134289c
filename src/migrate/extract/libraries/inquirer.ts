import { first, unlessAnswer, type Library } from "./library.js";

const PROMPTS =
  "prompts input confirm select checkbox password search editor number rawlist expand";

export const inquirer: Library = {
  name: "inquirer",
  aliases: PROMPTS.split(" ").map((name) => `@inquirer/${name}`),
  sink: "prompt",
  calls: first("Separator"),
  keys: ["message", "short", "description", "disabled", "validate", "instructions"],
  decide(use) {
    if (use.keys.includes("value") || use.keys.includes("default")) return "data";
    return use.keys.at(-1) === "name" ? unlessAnswer(use, "value") : undefined;
  },
  note: "inquirer's own words, such as (Y/n) and its hints for keys, stay English.",
};
