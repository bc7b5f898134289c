// Plurals and formats. The build joins these files into one.
export * from "./intl/formatter.js";
export * from "./intl/digits.js";
export * from "./intl/plurals.js";
export * from "./intl/numbers.js";
export * from "./intl/measures.js";
export * from "./intl/dates.js";
export * from "./intl/lists.js";
