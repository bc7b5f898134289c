import { CommanderError } from "commander";
import { EXIT, showFailure } from "./output.js";
import { createProgram } from "./program.js";

process.on("uncaughtException", (failure) => process.exit(showFailure(failure)));

/** Whether this run compiled or printed strings. */
export let hasCompiled: boolean = false;

// Left to itself, commander miscounts the arguments under Electron's Node, as in VS Code.
createProgram()
  .hook("postAction", (program, command) => {
    hasCompiled = command === program || command.name() === "print";
  })
  .parseAsync(process.argv)
  .catch((failure: unknown) => {
    // Commander has printed its own message, or the help.
    if (failure instanceof CommanderError)
      process.exitCode = failure.exitCode === 0 ? 0 : EXIT.wrongCall;
    else process.exitCode = showFailure(failure);
  });
