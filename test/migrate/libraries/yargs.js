import yargs from "yargs";

const options = (parser) =>
  parser
    .positional("source", { describe: "The visible source" })
    .option("mode", { describe: "The visible mode", default: "a kept default", group: "Visible:" })
    .option("size", { description: "The visible size" })
    .group("size", "Visible:")
    .example("$0 a b", "Copy a visible example")
    .epilog("Read the visible manual");
const parser = () =>
  yargs()
    .scriptName("kept")
    .wrap(null)
    .usage("$0 <source> [target]", "Copy a visible file", options, (argv) =>
      console.log(argv.source, argv.mode),
    );

parser().parse(["kept.txt"]);
parser().parse(["--help"], (error, argv, page) => {
  console.log(page);
  // The two options of the group stand under one heading.
  if (/--mode.*\n.*--size|--size.*\n.*--mode/.test(page)) console.log("kept"); // cticf-ignore
});
