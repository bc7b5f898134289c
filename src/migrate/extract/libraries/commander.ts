import { first, type Library } from "./library.js";

export const commander: Library = {
  name: "commander",
  aliases: ["@commander-js/extra-typings"],
  sink: "help",
  calls: {
    ...first("description", "summary", "showHelpAfterError", "error"),
    ...first("helpGroup", "optionsGroup", "commandsGroup"),
    command: [1],
    option: [1],
    requiredOption: [1],
    argument: [1],
    default: [1],
    helpOption: [1],
    helpCommand: [1],
    addHelpCommand: [1],
    addHelpText: [1],
    version: [2],
    Option: [1],
    Argument: [1],
    createOption: [1],
    createArgument: [1],
  },
  keys: ["commandDescription", "subcommandDescription", "optionDescription", "formatHelp"],
  receivers: /^(program|command|cmd)$/,
};
