import sade from "sade";

const cli = sade("tool")
  .command("copy <file>", "Copy a visible file")
  .option("--mode", "The visible mode", "a kept default value")
  .action((file, flags) => console.log(file, flags?.mode))
  .command("list")
  .describe("List the visible files");
for (const words of [["--help"], ["copy", "--help"], ["copy", "a"]])
  cli.parse(["node", "tool", ...words]);
