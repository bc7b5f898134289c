import { unlessAnswer, type Library } from "./library.js";

export const prompts: Library = {
  name: "prompts",
  sink: "prompt",
  keys: [
    "message",
    "hint",
    "warn",
    "active",
    "inactive",
    "instructions",
    "description",
    "validate",
  ],
  decide(use) {
    if (use.keys.includes("value")) return "data";
    return use.keys.at(-1) === "title" ? unlessAnswer(use, "value") : undefined;
  },
  note: "prompts' own words, such as (y/N) and its instructions, stay English.",
};
