import meow from "meow";

const cli = meow("Usage of a visible tool", {
  importMeta: import.meta,
  description: "Copy a visible file",
  flags: { mode: { type: "string", default: "a kept default value" } },
});
console.log(cli.help, cli.flags.mode);
