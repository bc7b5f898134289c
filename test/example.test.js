import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI, project, ROOT } from "./support/project.js";
import { screenWith } from "./support/terminal.js";

const SOURCE = join(ROOT, "examples/deploy/src");

function shipit(...args) {
  const app = project();
  const compiled = app.exec(process.execPath, [CLI], { cwd: join(SOURCE, "..") });
  expect(compiled).toMatchObject({ status: 0, stderr: "" });
  const tsx = join(ROOT, "node_modules/tsx/dist/cli.mjs");
  return app.exec(process.execPath, [tsx, join(SOURCE, "main.ts"), ...args]);
}

test.each(["en", "de", "ja", "ru"])(
  "the example runs in a pipe, and its boxes line up in %s",
  async (locale) => {
    const [done, failed] = [shipit("--locale", locale), shipit("--locale", locale, "--fail")];
    expect([done.status, failed.status]).toEqual([0, 1]);
    expect(done.stdout + failed.stderr).not.toContain("\x1b");
    expect(done.stdout.match(/%/g)).toHaveLength(1);
    for (const output of [done.stdout, failed.stderr]) {
      const widths = await screenWith(output.match(/^[╭│╰].*/gm).join("\n")).widths();
      expect([widths.length > 3, new Set(widths).size]).toEqual([true, 1]);
    }
  },
);

test("its help is translated", () => {
  expect(shipit("--locale", "ja", "--help").stdout).not.toMatch(/Usage|Options|show this help/);
  expect(shipit("--help").stdout).toMatch(/Usage.*Options.*show this help/s);
});

test("a translator gets from add-locale to a clean status", () => {
  const app = project({
    "resources/ui.cticf": readFileSync(join(SOURCE, "../resources/ui.cticf")),
  });
  app.run("add-locale", "nl");
  expect(app.run("status", "--strict").status).toBe(1);
  // The source text stands in for Dutch, which has the same plural forms.
  const filled = app
    .read("resources/ui.nl.cticf")
    .replace(/^@\[.*\] \n/gm, "")
    .replace(/(?:^@=.*\n)+/gm, (copy) => copy + copy.replace(/^@= ?/gm, ""));
  app.write({ "resources/ui.nl.cticf": filled });
  expect(app.run("status", "--strict")).toMatchObject({ status: 0, stderr: "" });
  expect(app.run("sync").stdout).toContain("in step");
});
