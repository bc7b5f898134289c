import { format } from "node:util";
import procLog from "proc-log";

const { log, output } = procLog;
process.on("log", (level, heading, ...rest) => console.log(heading, format(...rest)));
process.on("output", (level, text) => console.log(text));
log.verbose("kept heading", "kept %s to %s", 1, 2);
log.warn("kept", "A visible warning about %s", 1);
output.standard("The visible end");
