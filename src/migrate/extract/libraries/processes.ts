import type { Library } from "./library.js";

export const processes: Library = {
  name: "child_process",
  aliases: ["execa", "tinyexec"],
  sink: "data",
  runsPrograms: true,
};
