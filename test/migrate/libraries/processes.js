import { execFileSync } from "node:child_process";
import { execa } from "execa";
import { x } from "tinyexec";

const { stdout } = await execa("printf", ["\\033[31m%s\\033[39m", "A kept argument here"]);
console.log(`The visible first said ${stdout}`);
console.log(`The visible second said ${(await x("echo", ["Another kept argument"])).stdout}`);
console.log(`The visible third said ${execFileSync("echo", ["The last kept one"])}`);
