import { createSpinner } from "nanospinner";

createSpinner("Loading the visible file").success();
createSpinner().error({ text: "A visible failure" });
