import { cac } from "cac";

const cli = cac("tool");
cli
  .command("copy <file>", "Copy a visible file")
  .option("--mode <mode>", "The visible mode", { default: "a kept default value" })
  .action((file, { mode }) => console.log(file, mode));
cli.help();
for (const words of [["--help"], ["copy", "--help"], ["copy", "a"]])
  cli.parse(["node", "tool", ...words]);
