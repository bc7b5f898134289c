import { PassThrough } from "node:stream";
import * as p from "@clack/prompts";

const input = new PassThrough();
setImmediate(() => input.write("\r"));
p.intro("A visible start");
const options = [{ label: "The visible first", value: "a kept value", hint: "a visible hint" }];
console.log(await p.select({ input, message: "Which visible one?", options }));
p.log.step("The visible step");
p.note("A visible note", "Its visible title");
const bar = p.progress({ max: 2 });
bar.start();
bar.advance(1, "Half visible now");
await new Promise((done) => setTimeout(done, 200));
bar.clear();
p.outro("A visible end");
