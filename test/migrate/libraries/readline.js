import { createInterface } from "node:readline/promises";
import { Readable } from "node:stream";

const input = Readable.from(["kept\n"]);
const lines = createInterface({ input, output: process.stdout, prompt: "A visible prompt: " });
lines.prompt();
console.log(await lines.question("Your visible name? "));
lines.close();
