import type { Command, Help } from "commander";
import * as ui from "./text/ui.gen.js";

const EXAMPLES: Readonly<Record<string, () => string>> = {
  cticfc: ui.examples,
  print: ui.printExamples,
  preview: ui.previewExamples,
  extract: ui.extractExamples,
  adopt: ui.adoptExamples,
};

/** commander knows the flags and commands, and a `columns` string lays them out. */
export function formatHelp(command: Command, help: Help): string {
  const page = ui.help({
    usage: help.commandUsage(command),
    description: help.commandDescription(command),
    operands: help.visibleArguments(command).map((argument) => ({
      term: help.argumentTerm(argument),
      meaning: help.argumentDescription(argument),
    })),
    options: help.visibleOptions(command).map((option) => ({
      term: help.optionTerm(option),
      meaning: help.optionDescription(option),
    })),
    commands: help.visibleCommands(command).map((other) => ({
      term: help.subcommandTerm(other).replace(" [options]", ""),
      meaning: help.subcommandDescription(other),
    })),
  });
  return page + (EXAMPLES[command.name()]?.() ?? "");
}
