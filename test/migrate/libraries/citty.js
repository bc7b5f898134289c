import { defineCommand, renderUsage, runCommand } from "citty";

const command = defineCommand({
  meta: { name: "tool", description: "Copy a visible file" },
  args: { mode: { type: "string", description: "The visible mode", default: "a kept default" } },
  run: ({ args }) => console.log(args.mode),
});
console.log(await renderUsage(command));
await runCommand(command, { rawArgs: [] });
