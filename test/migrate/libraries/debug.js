import createDebug from "debug";

createDebug.enable("tool");
createDebug.inspectOpts.hideDate = true;
const note = createDebug("tool");
note("This kept line is for the developer");
console.log("The visible end");
