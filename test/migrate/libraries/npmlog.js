import log from "npmlog";

log.level = "verbose";
log.verbose("kept heading", "Adding the visible %s to %s", process.title.length, { a: 1 });
log.warn("kept", "The visible end");
