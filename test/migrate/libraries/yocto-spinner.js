import yoctoSpinner from "yocto-spinner";

const spinner = yoctoSpinner({ text: "Loading the visible file" }).start();
spinner.text = "Nearly visible now";
spinner.success();
spinner.start().error("A visible failure");
