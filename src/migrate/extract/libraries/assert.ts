import type { Library } from "./library.js";

const TAKES_ONE_VALUE = /^(|ok|strict)$/;

export const assert: Library = {
  name: "assert",
  sink: "data",
  decide({ method, index }) {
    const message = method === "fail" ? 0 : TAKES_ONE_VALUE.test(method) ? 1 : 2;
    return index === message ? "error" : undefined;
  },
};
