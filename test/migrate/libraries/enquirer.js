import Enquirer from "enquirer";

for (const question of [
  {
    message: "Which visible one?",
    choices: [{ name: "A kept name", value: "a", message: "The visible first" }],
  },
  { message: "Which visible two?", choices: [{ message: "A kept message" }] },
]) {
  const prompt = new Enquirer.Select(question);
  prompt.once("run", () => prompt.submit());
  console.log(await prompt.run());
}
