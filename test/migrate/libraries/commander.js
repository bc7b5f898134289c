import { Argument, Command, InvalidArgumentError, Option } from "commander";

function addCopy(parent) {
  parent
    .command("copy")
    .summary("Copy a visible file")
    .description("Copy one visible file to another")
    .addArgument(new Argument("[kind]", "The visible kind").choices(["a", "b"]).default("a"))
    .option("-m, --mode <mode>", "The visible mode", "a kept default value")
    .addOption(
      new Option("-s, --size [n]", "The visible size").preset("1").env("SIZE").argParser(size),
    )
    .addOption(new Option("-q").conflicts("size"))
    .action((kind, { mode }) => console.log(kind, mode));
}

function size(text) {
  if (Number.isNaN(Number(text))) throw new InvalidArgumentError("That is no visible number.");
  return text;
}

function run(line, env = {}) {
  const tool = new Command("tool").version("1.0.0").exitOverride();
  tool.configureOutput({ writeErr: (text) => process.stdout.write(text) });
  tool.configureHelp({
    showGlobalOptions: true,
    commandDescription: (own) => own.description() || "A visible tool",
  });
  tool.addHelpText("after", "Read the visible manual");
  addCopy(tool);
  const send = new Command("send").copyInheritedSettings(tool);
  tool.addCommand(send.argument("<file>").requiredOption("--to <host>"));
  tool.command("sent");
  Object.assign(process.env, env);
  try {
    tool.parse(line.split("|"), { from: "user" });
  } catch (error) {
    console.log(error.code);
  }
}

const lines = `--help copy|--help copy cop sen --nope copy|--mod copy|c copy|-m copy|-s|x copy|-q|-s|1 copy|a|b send|a send|--to|a`;
for (const line of lines.split(" ")) run(line);
run("copy", { SIZE: "x" });
run("copy|-q", { SIZE: "1" });
