import { unlessAnswer, type Library } from "./library.js";

export const enquirer: Library = {
  name: "enquirer",
  sink: "prompt",
  keys: ["message", "hint", "header", "footer", "validate"],
  decide(use) {
    const key = use.keys.at(-1);
    // It answers with a choice's name, even where that has a value.
    if (key === "name" || use.keys.includes("value")) return "data";
    return key === "message" && use.keys.includes("choices")
      ? unlessAnswer(use, "name", "value")
      : undefined;
  },
  note: "enquirer's own words, such as (y/N), stay English.",
};
