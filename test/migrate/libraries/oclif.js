import { Command, Flags, Help, ux } from "@oclif/core";

class Base extends Command {}

class Copy extends Base {
  static id = "copy";
  static summary = "Copy a visible file with <%= 'kept' %>";
  static flags = {
    mode: Flags.string({ description: "The visible mode", default: "a kept default value" }),
  };

  async run() {
    const { flags } = await this.parse(Copy);
    this.log("Starting the visible copy", flags.mode);
    this.warn("The visible disk is slow");
    ux.action.start("Copying the visible file");
    ux.action.stop("A visible end");
    const { id, summary } = Copy;
    const described = {
      id,
      summary,
      aliases: [],
      args: {},
      flags: { mode: { ...Copy.flags.mode, name: "mode" } },
    };
    await new Help(this.config).showCommandHelp(described);
  }
}

await Copy.run([], import.meta.dirname);
