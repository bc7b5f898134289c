import { PassThrough } from "node:stream";
import prompts from "prompts";

const stdin = new PassThrough();
setImmediate(() => stdin.write("\r"));
const answers = await prompts({
  stdin,
  type: "select",
  name: "the kept key",
  message: "Which visible one?",
  hint: "A visible hint",
  choices: [{ title: "The visible first", value: "a kept value here" }],
});
console.log(JSON.stringify(answers));
