import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const path = join(import.meta.dirname, "A kept file name");
writeFileSync(path, "This kept text is a file's");
console.log("The visible file holds:", readFileSync(path, "utf8"));
const digest = createHash("sha1").update("The kept input").digest("hex");
console.log(digest.replace(/[0-7]/g, "kept"));
