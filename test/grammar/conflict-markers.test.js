import { expect, test } from "vitest";
import { faultsOf } from "../support/modules.js";

test.each([
  [
    "@s\n<<<<<<< HEAD\na\n||||||| base\nb\n=======\nc\n>>>>>>> Topic",
    ["ui.cticf:2 merge-conflict"],
  ],
  ["@s\na\n>>>>>>> origin/main", ["ui.cticf:3 merge-conflict"]],
  ["@s raw\n<<<<<<< HEAD\na\n@t\n=======\n>>>>>>> topic", ["ui.cticf:6 merge-conflict"]],
  ["@s raw\n<<<<<<< ours\n=======\n>>>>>>> theirs", []],
  ["@s\nTitle\n=======\n>>>>>>> Done <<<<<<<", []],
])("conflict markers in %j", (source, faults) => expect(faultsOf(source)).toEqual(faults));
