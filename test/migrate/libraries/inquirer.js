import { PassThrough } from "node:stream";
import { select, Separator } from "@inquirer/prompts";
import inquirer from "inquirer";

function streams() {
  const [input, output] = [new PassThrough(), new PassThrough()];
  output.on("data", (bytes) => {
    process.stdout.write(bytes);
    if (bytes.includes("❯") || bytes.includes("> ")) setImmediate(() => input.write("\r"));
  });
  return { input, output };
}

const choices = [
  { name: "The visible first", value: "a kept value here", description: "A visible remark" },
  new Separator("The visible others"),
];
console.log(await select({ message: "Which visible one?", choices }, streams()));

const ask = inquirer.createPromptModule({ ...streams(), skipTTYChecks: true });
const question = { type: "select", name: "the kept key", message: "And which visible two?" };
console.log(JSON.stringify(await ask([{ ...question, choices: [{ name: "A kept answer" }] }])));
