import { expect, test } from "vitest";
import { CLI, project } from "../support/project.js";
import { screenWith } from "../support/terminal.js";

const FILES = {
  "resources/ui.cticf":
    "first $$ $§\n@copied-files plural(count)\n@[one] one file\n@[other] $${count} files",
  "resources/ui.de.cticf":
    "erste $$ $§\n@copied-files\n@[one] eine Datei\n@[other] $${count} Dateien",
};
const FILE = ["--file", "resources/ui.cticf"];

test.each([
  [["**$$** and $$", "*a*", "b=c"], "*a* and b=c\n"],
  [["**a**", "--color-level", "1", "-n"], "\x1b[1ma\x1b[22m"],
  [
    ["$${n:number} $${all:list} $${on:date}", "n=1234.5", "all=a, b", "on=2030-03-04", "-l", "de"],
    "1.234,5 a und b 04.03.2030\n",
  ],
  [["$$ degrees", "-5"], "-5 degrees\n"],
  [[...FILE, "0", "x"], "first x\n"],
  [[...FILE, "copied-files", "count=1"], "one file\n"],
  [[...FILE, "copiedFiles", "count=1200", "--locale", "de_AT"], "1\u00a0200 Dateien\n"],
])("print %j", (args, stdout) => {
  expect(project(FILES).run("print", ...args)).toMatchObject({ status: 0, stdout, stderr: "" });
});

test("markup comes from standard input too", () => {
  const piped = (input, ...args) =>
    project().exec(process.execPath, [CLI, "print", ...args], { input }).stdout;
  expect([piped("**a**\n"), piped("Hi $${name}", "-", "name=Ada")]).toEqual(["a\n", "Hi Ada\n"]);
});

test.each([
  [["[~bolt]a"], 1, /:1:3: error: "bolt" is not a style/],
  [["$$ $$", "a"], 2, /takes 2 values, not 1/],
  [["$${name}", "nmae=a"], 2, /Did you mean "name"/],
  [["$${n:number}", "n=many"], 2, /Write a number/],
  [[...FILE, "copied-file"], 2, /Did you mean "copied-files"/],
])("print %j is refused", (args, status, message) => {
  expect(project(FILES).run("print", ...args)).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test("the palette shows each name in its own style, within 80 columns", async () => {
  const { stdout } = project().run("print", "--palette", "--color-level", "3");
  const screen = screenWith(stdout);
  for (const sample of ["‹italic›italic", "‹fg=#ff8c00›orange", "‹fg=208› 208", "‹bold fg=1›rbf"])
    expect(await screen.styled()).toContain(sample);
  expect(Math.max(...(await screen.widths()))).toBeLessThanOrEqual(80);
});

test("print --file checks only the language and the strings that it shows, at their own lines", () => {
  const app = project({
    "resources/ui.cticf":
      "About @a\n#\n@bad\n[~gren]x\n\n@the-file\n$${@icon} File\n@icon private\n✔\n@uses-bad\n$${@bad}",
    "resources/ui.de.cticf": "@own private\nDatei\n@theFile\n$${@icon} $${@own}\n@bad\n$${x}",
    "resources/ui.fr.cticf": "@the-file\n$${x}",
  });
  const print = (name, locale) =>
    app.run("print", "--file", "resources/ui.cticf", name, "--locale", locale);
  expect([print("theFile", "de-AT").stdout, print("the-file", "ja").stdout]).toEqual([
    "✔ Datei\n",
    "✔ File\n",
  ]);
  expect(print("the-file", "fr").stderr).toContain("ui.fr.cticf:2:1: error");
  expect(print("uses-bad", "en").stderr).toContain("ui.cticf:4:3: error");
});

test.each([
  ["@a\nAsk\n@team, if in doubt.\n@b\nB", "ui.cticf:3:1: error"],
  ["@z\nZ\n<<<<<<< HEAD\n@a\nA\n=======\n@b\nB\n>>>>>>> topic", "ui.cticf:3:1: error"],
])("print --file does not show a part of %j", (source, error) => {
  expect(project({ "ui.cticf": source }).run("print", "--file", "ui.cticf", "a").stderr).toContain(
    error,
  );
});
