import type { Library } from "./library.js";

/** It shows the text of elements, and no argument of a call. */
export const ink: Library = { name: "ink", sink: "screen", calls: {} };
