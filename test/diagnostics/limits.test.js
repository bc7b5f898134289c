import { truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { LIMITS } from "../../src/diagnostics/limits.js";
import { CLI, project } from "../support/project.js";
import { diagnosticsOf } from "../support/modules.js";

const numbered = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("");

test.each([
  ["nesting", (count) => `${"[~bold]".repeat(count)}a`],
  ["insertions", (count) => "$$ ".repeat(count)],
  ["unusedPositions", (count) => `$\${${count + 1}}`],
  ["stringLength", (count) => "a".repeat(count)],
  ["nameLength", (count) => `@${"a".repeat(count)}\nb`],
  ["columns", (count) => `$\${a:<${count}}`],
  ["columns", (count) => `@a width(${count})\nb`],
  [
    "variants",
    (count) => `@a plural(n)\n${numbered(count - 1, (index) => `@[${index}] a\n`)}@[other] b`,
  ],
  [
    "selectors",
    (count) =>
      `@a${numbered(count, (index) => ` select(s${index})`)}\n@[${"other ".repeat(count)}] b`,
  ],
])("%s is taken up to its limit, and refused past it", (limit, sourceOf) => {
  const errors = (count) =>
    diagnosticsOf(sourceOf(count)).filter(({ severity }) => severity === "error");
  expect(errors(LIMITS[limit])).toEqual([]);
  expect(errors(LIMITS[limit] + 1)[0].message).toContain(`the limit is ${LIMITS[limit]}`);
});

test("a file that is all marks is refused within a 512 MB heap", () => {
  const app = project({ "resources/ui.cticf": `${"*a* ".repeat(200_000)}$§`.repeat(16) });
  const { stderr } = app.exec(process.execPath, ["--max-old-space-size=512", CLI]);
  expect(stderr).toContain(`the limit is ${LIMITS.marksPerFile} marks`);
});

test("a file past the limit is refused unread", () => {
  const app = project({ "resources/ui.cticf": "" });
  truncateSync(app.path("resources/ui.cticf"), 2 ** 33);
  expect(app.run().stderr).toContain(`the limit is ${LIMITS.fileBytes} bytes`);
});

test.each(["*a ", "[a](", "${", "[~bold]", "§§xyz", "$${", "@a\n"])(
  "100,000 of %j end in a 512 MB heap, with a short report",
  (mark) => {
    const app = project({ "resources/ui.cticf": mark.repeat(100_000) });
    const { status, stderr } = app.exec(process.execPath, ["--max-old-space-size=512", CLI]);
    expect(status).toBeOneOf([0, 1]);
    expect(stderr).not.toContain("fault in cticfc");
    const lines = stderr.split("\n");
    expect(lines.length).toBeLessThan(12 * LIMITS.diagnostics);
    expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(3 * LIMITS.quotedLine);
  },
);

test("a diagnostic shows control characters, in a file's name too, as symbols", () => {
  const app = project({ "resources/a\x1b[2J.cticf": "\x1b]0;title\x07 [~bolt]" });
  const { stderr } = app.run();
  expect(stderr).toContain("a␛[2J.cticf:1:1");
  expect(stderr).toContain("␛]0;title␇");
  expect(stderr).not.toMatch(/[\x1b\x07]/);
});
