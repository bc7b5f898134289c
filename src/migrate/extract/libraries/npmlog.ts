import type { Library } from "./library.js";

const LEVELS = /^(error|warn|notice|http|info|verbose)$/;

export const npmlog: Library = {
  name: "npmlog",
  sink: "log",
  calls: {},
  // The first argument is a heading, by which listeners tell messages apart.
  decide: ({ method, index }) => (LEVELS.test(method) ? (index ? "log" : "data") : undefined),
  formatsFrom: 1,
  note: "npmlog's levels, and the heading that each call starts with, stay English.",
};
