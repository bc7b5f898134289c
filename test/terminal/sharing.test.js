import { createInterface } from "node:readline/promises";
import { PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { beforeEach, expect, test, vi } from "vitest";
import { live } from "../../src/terminal/index.js";
import { seeded } from "../support/arbitraries.js";
import { load } from "../support/modules.js";
import { project } from "../support/project.js";
import { Screen, screenWith } from "../support/terminal.js";

const echo = ({ text }) => text;
const linesOn = async (screen) => (await screen.lines()).map((line) => line.trimEnd());

beforeEach(() => void vi.stubEnv("TERM", "xterm").stubEnv("CI", ""));

const action = fc.tuple(
  fc.constantFrom(
    "begin",
    "begin",
    "update",
    "update",
    "done",
    "clear",
    "line",
    "part",
    "styled",
    "suspend",
  ),
  fc.nat(3),
);

test("whatever is written, updated and ended, each text is on the screen once, and in order", () =>
  fc.assert(
    fc.asyncProperty(fc.array(action, { maxLength: 40, size: "max" }), async (actions) => {
      const stream = new Screen(200, 30);
      const views = [];
      let [printed, waiting, serial, resume] = ["", "", 0, undefined];
      const frameOf = (rows) =>
        Array.from({ length: 1 + (rows % 2) }, () => `frame${++serial}`).join("\n");
      const isFree = () => !resume && !/[^\n]$/.test(printed);
      const write = (text, shown = text) => (stream.write(text), (printed += shown));
      const closing = [["line"], ["resume"], ...Array.from({ length: 4 }, () => ["done", 0])];
      // Only the standard streams are followed while nothing is live.
      const anchor = live(echo, { text: "anchor" }, { stream, interval: 0 });

      for (const [name, which] of [...actions, ...closing]) {
        const own = views[which % views.length];
        if (name === "begin" && views.length < 4) {
          const text = frameOf(which);
          views.push({ text, view: live(echo, { text }, { stream, interval: 0 }) });
        } else if (name === "update" && own) own.view.update({ text: (own.text = frameOf(which)) });
        else if ((name === "done" || name === "clear") && own) {
          views.splice(views.indexOf(own), 1);
          await own.view[name]();
          if (name === "done") waiting += `${own.text}\n`;
        } else if (name === "line") write(`line${++serial}\n`);
        else if (name === "part") write(`p${++serial}`);
        else if (name === "styled") write(`\x1b[1ms${++serial}\n\x1b[22m`, `s${serial}\n`);
        else if ((name === "suspend" || name === "resume") && resume) resume = await resume();
        else if (name === "suspend") {
          let end;
          const suspended = anchor.suspend(() => new Promise((done) => (end = done)));
          resume = () => (end(), suspended);
        }
        if (isFree()) [printed, waiting] = [printed + waiting, ""];
        const frames = isFree() ? ["anchor", ...views.map(({ text }) => text)].join("\n") : "";
        expect((await linesOn(stream)).join("\n")).toBe((printed + frames).trimEnd());
      }
      anchor.clear();
      expect([(await linesOn(stream)).join("\n"), stream.cursorShown]).toEqual([
        printed.trimEnd(),
        true,
      ]);
    }),
    seeded(60),
  ));

test("a question and what is typed show as they would alone", async () => {
  const [stream, input] = [new Screen(), new PassThrough()];
  const [first, second] = ["a", "b"].map((text) => live(echo, { text }, { stream, interval: 0 }));
  const reader = createInterface({ input, output: stream, terminal: true });
  const answer = reader.question("Name? ");
  input.write("Adx\x7f");
  await sleep(0);
  second.update({ text: "b done" });
  await second.done();
  expect([await linesOn(stream), stream.cursorShown]).toEqual([["Name? Ad"], true]);
  input.write("a\r");
  expect(await answer).toBe("Ada");
  reader.close();
  expect(await linesOn(stream)).toEqual(["Name? Ada", "b done", "a"]);
  await first.done();
});

test("a line that nothing has told of is not erased, and suspend gives its result", async () => {
  const stream = screenWith("begun");
  const view = live(echo, { text: "a" }, { stream, interval: 0 });
  const asChild = () => (stream.terminal.write("child"), view.update({ text: "b" }), 42);
  expect(await view.suspend(asChild)).toBe(42);
  await expect(view.suspend(() => Promise.reject(new Error("no")))).rejects.toThrow("no");
  await view.done();
  expect(await linesOn(stream)).toEqual(["begun", "child", "b"]);
});

test.each([
  ["goes on", 'console.log(" and ended");', ["begun and ended", "0", "1"]],
  ["is left by the program's end", "", ["begun", "0", "1"]],
  [
    "is left by Ctrl-C",
    'process.kill(process.pid, "SIGINT"); setTimeout(() => {}, 9000);',
    ["begun", "0", "1"],
  ],
])(
  "a line that was begun before live %s, and twelve last frames follow",
  async (_, ending, lines) => {
    const app = project({
      "app.mjs": `import { live } from ${JSON.stringify(import.meta.resolve("../../dist/terminal.js"))};
      process.stdout.isTTY = true;
      process.stdout.write("begun");
      const views = Array.from({ length: 12 }, (_, n) => live(({ n }) => "" + n, { n }));
      await views[0].done();
      ${ending}`,
    });
    const { stdout, stderr } = app.exec(process.execPath, ["app.mjs"]);
    const shown = await linesOn(screenWith(stdout));
    expect([shown.slice(0, 3), shown.length, stderr]).toEqual([lines, 13, ""]);
  },
);

test("a frame keeps the language of the task that began it", async () => {
  const { ui, runtime } = load({
    "ui.cticf": "@s\nStep $${n}",
    "ui.de.cticf": "@s\nSchritt $${n}",
  });
  const stream = new Screen();
  const view = await runtime.withOptionsAsync({ locale: "de" }, () =>
    live(ui.s, { n: 1 }, { stream }),
  );
  view.update({ n: 2 });
  await view.done();
  expect(await linesOn(stream)).toEqual(["Schritt 2"]);
});
