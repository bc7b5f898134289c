import { describe, expect, test } from "vitest";
import { findProgram, project } from "../support/project.js";

// The German is model-written.
const DE = "resources/ui.de.cticf";
const PO = "po/de.po";

function exported() {
  const app = project({
    "resources/ui.cticf": "@no\nNo\n\n@yes\nYes\n\n@stop\nStop\n",
    [DE]: "@no\nNien\n\n@stop\nHalt\n",
  });
  app.run("sync");
  app.run("export");
  app.change = (path, old, now) => {
    expect(app.read(path)).toContain(old);
    app.write({ [path]: app.read(path).replace(old, now) });
  };
  return app;
}

describe.skipIf(!findProgram("msgmerge"))("after gettext's tools", () => {
  test.each([
    ["msgcat", "--width=20", "--sort-output", "-o", PO, PO],
    ["msgmerge", "--update", "--previous", PO, "po/messages.pot"],
  ])(
    "%s: an entry that was not changed leaves the file alone, and two changes both survive",
    (tool, ...args) => {
      const app = exported();
      app.change(DE, "Nien", "Nein");
      app.change(DE, "Halt", "Anhalten");
      app.change(PO, 'msgid "Yes"\nmsgstr ""', 'msgid "Yes"\nmsgstr "Ja"');
      app.change(PO, '"Halt"', '"Stopp"');
      expect(app.exec(tool, args).status).toBe(0);
      expect(app.run("import", PO).stderr).toMatch(/"ui:stop" was changed both here and in/);
      expect(app.read(DE)).toMatch(
        /\nNein\n.*\nJa\n.*Other version: "Stopp"\n@= Stop\nAnhalten\n/s,
      );
      app.run("import", PO, "--force");
      expect(app.read(DE)).toMatch(/\nNien\n.*\nStopp\n/s);
    },
  );
});

test("a translator goes on in one file, past a reviewer's correction", () => {
  const app = exported();
  app.change(PO, 'msgid "Yes"\nmsgstr ""', 'msgid "Yes"\nmsgstr "Jah"');
  app.change(PO, '"Halt"', '"Stop!"');
  app.change(PO, '"Nien"', '"Nö"');
  app.run("import", PO);
  app.change(DE, "Jah", "Ja");
  app.change(PO, '"Stop!"', '"Stopp"');
  expect(app.run("import", PO)).toMatchObject({
    stderr: "",
    stdout: expect.stringContaining("ui:yes"),
  });
  expect(app.read(DE).match(/^[^@\n].*|^@#.*/gm)).toEqual(["Nö", "Ja", "Stopp"]);
});

test("a question and its answer travel through PO, and a note that was removed stays away", () => {
  const app = exported();
  app.change(PO, 'msgctxt "ui:yes"', '# A button?\nmsgctxt "ui:yes"');
  expect(app.run("import", PO).stdout).toContain("ui:yes: A button?");
  app.change(DE, "@# A button?", "@# A key, not a button.");
  app.run("import", PO);
  app.run("export");
  expect(app.read(PO).match(/^# A.*/gm)).toEqual(["# A key, not a button."]);
});

test("status lists text that is the source's, where it has words, with no warning", () => {
  const app = project({
    "resources/ui.cticf": "@a\nOK then\n@b\n$${x}: $${y}\n@c\nNo",
    [DE]: "@a\nOK then\n@b\n$${x}: $${y}\n@c\nNein",
  });
  const { status, stdout } = app.run("status", "--strict", "--json");
  expect([status, JSON.parse(stdout).locales[0].sameAsSource]).toEqual([0, ["ui:a"]]);
});
