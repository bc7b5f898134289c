import type { Library } from "./library.js";

export const debug: Library = { name: "debug", sink: "debug" };
