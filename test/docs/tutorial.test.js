import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { blocksOf, inShell, printed } from "../support/pages.js";
import { project } from "../support/project.js";

test("the tutorial's steps, from an empty folder, print what it says", async () => {
  const page = readFileSync("docs/tutorial.md", "utf8");
  const app = project();
  let [written, copied, output] = ["", 0, undefined];
  for (const { language, info, text, start, end } of blocksOf(page)) {
    if (language === "sh") {
      // The checkout's own command stands in for the installed one.
      output = inShell(app, text.replace(/^npm install.*/m, ""));
      expect(output.status, text).toBe(+output.stdout.includes("✖"));
    } else if (language === "text") {
      written += page.slice(copied, start) + printed(output);
      copied = end;
    } else app.write({ [info]: text });
  }
  await expect(written + page.slice(copied)).toMatchFileSnapshot("../../docs/tutorial.md");
});
