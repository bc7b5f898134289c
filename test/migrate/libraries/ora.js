import ora, { oraPromise } from "ora";

function finish(progress) {
  progress.text = "Nearly visible now";
  progress.succeed();
  progress.fail("A visible failure");
}

finish(ora("Loading the visible file").start());
await oraPromise(Promise.resolve(), { text: "A visible wait", successText: "A visible end" });
