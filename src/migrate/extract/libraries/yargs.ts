import { first, type Library } from "./library.js";

export const yargs: Library = {
  name: "yargs",
  sink: "help",
  calls: {
    ...first("epilog", "epilogue", "check"),
    command: [1],
    describe: [1],
    example: [1],
    group: [1],
    help: [1],
    config: [1],
    completion: [1],
    demandCommand: [1, 2, 3],
    demandOption: [1],
    showHelpOnFail: [1],
  },
  keys: ["describe", "description", "desc", "defaultDescription", "deprecated", "group"],
  decide({ method, index, count, keys }) {
    if (keys.includes("default") || keys.includes("choices")) return "data";
    if (method === "version" && count === 3 && index === 1) return "help";
    // With a description, the first argument is the syntax of a command.
    if (method !== "usage" || keys.length > 0) return undefined;
    return index === Number(count > 1) ? "help" : "data";
  },
  receivers: /^yargs$/,
  note: "yargs has its own translations of words such as Options:, and now shows them in the program's locale.",
};
