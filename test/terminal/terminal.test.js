import { PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import * as terminal from "../../src/terminal/index.js";
import { load } from "../support/modules.js";
import { eventually, findProgram, project, started } from "../support/project.js";
import { Screen, screenWith } from "../support/terminal.js";

const { live } = terminal;
const echo = ({ text }) => text;
const pipe = () => ({
  text: "",
  write(text) {
    this.text += text;
  },
});

function below(columns, rows) {
  const stream = new Screen(columns, rows);
  stream.write("above\n");
  return stream;
}

beforeEach(() => void vi.stubEnv("TERM", "xterm").stubEnv("CI", ""));
afterEach(() => void vi.useRealTimers());

describe("live", () => {
  test("redraws in place, with the values that did not change", async () => {
    const stream = below();
    const message = ({ status, done }) => `[${status}] \x1b[1m${done}\x1b[22m%`;
    const shown = live(message, { status: "working", done: 0 }, { stream, interval: 0 });
    shown.update({ done: 50 });
    expect([await stream.lines(), stream.cursorShown]).toEqual([["above", "[working] 50%"], false]);
    shown.update({ status: "ok" });
    await shown.done();
    shown.update({ status: "late" });
    stream.write("below");
    expect([await stream.styled(), stream.cursorShown]).toEqual([
      "above\n[ok] ‹bold›50‹›%\nbelow",
      true,
    ]);
  });

  test("leaves nothing of lines that wrapped or filled the width", async () => {
    const stream = below(10);
    const shown = live(echo, { text: "" }, { stream, interval: 0 });
    for (const [text, lines] of [
      ["a".repeat(25), ["aaaaaaaaaa", "aaaaaaaaaa", "aaaaa"]],
      ["b".repeat(10), ["bbbbbbbbbb"]],
      ["x日本語日本語", ["x日本語日", "本語"]],
      ["a\tb\tc", ["a       b ", "      c"]],
      ["end", ["end"]],
    ]) {
      shown.update({ text });
      expect(await stream.lines()).toEqual(["above", ...lines]);
    }
    await shown.done();
  });

  test("prints a frame that is taller than the screen once, and whole", async () => {
    const stream = below(20, 5);
    const rows = (frame) => Array.from({ length: 12 }, (_, row) => `frame ${frame} row ${row}`);
    const shown = live(
      ({ frame }) => rows(frame).join("\n"),
      { frame: 0 },
      { stream, interval: 0 },
    );
    for (const frame of [1, 2, 3]) shown.update({ frame });
    await shown.done();
    expect(await stream.lines()).toEqual(["above", ...rows(3)]);
  });

  test("follows a resize both ways", async () => {
    const stream = below(30);
    const shown = live(echo, { text: "a".repeat(25) }, { stream, interval: 0 });
    await stream.resize(10);
    expect(await stream.lines()).toEqual(["above", "aaaaaaaaaa", "aaaaaaaaaa", "aaaaa"]);
    await stream.resize(40);
    expect(await stream.lines()).toEqual(["above", "a".repeat(25)]);
    await shown.done();
  });

  test("draws a thousand updates a second about thirty times, and always the last", async () => {
    vi.useFakeTimers();
    const written = { ...pipe(), isTTY: true };
    const shown = live(echo, { text: "0" }, { stream: written });
    for (let count = 1; count <= 1000; count++) {
      vi.advanceTimersByTime(1);
      shown.update({ text: `${count}` });
    }
    vi.advanceTimersByTime(33);
    vi.useRealTimers();
    expect(written.text.split("\n").length).toBeOneOf([31, 32, 33, 34]);
    expect(await screenWith(written.text).lines()).toEqual(["1000"]);
    await shown.done();
  });

  test("waits for async iterables, and gives a pipe the last frame only", async () => {
    async function* items(...all) {
      for (const item of all) yield sleep(2, item);
    }
    const stream = pipe();
    await live((a, b) => `${a} ${b}`, [items(1, 2, 3), items("x", "y")], { stream }).done();
    expect(stream.text).toBe("3 y\n");
  });

  test("passes on what an iterable throws, and shows the cursor", async () => {
    async function* failing() {
      yield "half";
      throw new Error("lost");
    }
    const stream = below();
    await expect(live(echo, { text: failing() }, { stream }).done()).rejects.toThrow("lost");
    expect([await stream.lines(), stream.cursorShown]).toEqual([["above", "half"], true]);
  });

  test("prints what others write above the frame, and clear leaves only that", async () => {
    const stream = below();
    const shown = live(echo, { text: "frame\nrow" }, { stream, interval: 0 });
    for (const text of ["one\nt", Buffer.from("wö\n")]) stream.write(text);
    expect(await stream.lines()).toEqual(["above", "one", "twö", "frame", "row"]);
    stream.write("unfinished");
    expect(await stream.lines()).toEqual(["above", "one", "twö", "unfinished"]);
    shown.clear();
    await shown.done();
    expect([await stream.lines(), stream.cursorShown]).toEqual([
      ["above", "one", "twö", "unfinished"],
      true,
    ]);
  });

  test("writes only the last frame under CI", async () => {
    vi.stubEnv("CI", "true");
    const stream = { ...pipe(), isTTY: true };
    const shown = live(echo, { text: "a" }, { stream, interval: 0 });
    shown.update({ text: "b" });
    await shown.done();
    expect(stream.text).toBe("b\n");
  });

  test.each([
    ["a busy loop", "", "SIGINT", ""],
    ["a busy loop in a pipe", "process.stdout.isTTY = false;", "SIGINT", ""],
    [
      "the app's own listener",
      'process.once("SIGINT", async () => { await 0; console.error("tidy"); });',
      0,
      "tidy\nend\n",
    ],
    [
      "signal-exit",
      `(await import(${JSON.stringify(import.meta.resolve("signal-exit"))})).onExit(() => console.error("tidy"));`,
      "SIGINT",
      "tidy\n",
    ],
  ])("leaves Ctrl-C as it is with %s", async (_, setUp, exit, stderr) => {
    const app = project({
      "app.mjs": `import { live } from ${JSON.stringify(import.meta.resolve("../../dist/terminal.js"))};
        process.stdout.isTTY = true;
        ${setUp}
        const shown = live(({ n }) => "" + n, { n: 0 });
        process.kill(process.pid, "SIGINT");
        for (let n = 0; n < 1000; n++) shown.update({ n });
        await shown.done();
        console.error("end");`,
    });
    const running = started(app.folder, ["app.mjs"]);
    expect([await running.exited, running.stderr]).toEqual([exit, stderr]);
  });

  test.each([
    ["Ctrl-C", "", "SIGINT"],
    ["a throw", 'setTimeout(() => { throw new Error("lost"); });', 1],
    ["process.exit", "process.exit(3);", 3],
  ])("gives the cursor back after %s", async (_, ending, exit) => {
    const app = project({
      "app.mjs": `import { live } from ${JSON.stringify(import.meta.resolve("../../dist/terminal.js"))};
        process.stdout.isTTY = true;
        setInterval(() => {}, 1000);
        live(({ text }) => text, { text: "first" }).update({ text: "last" });
        ${ending}`,
    });
    const running = started(app.folder, ["app.mjs"]);
    await eventually(() => expect(running.stdout).toContain("\x1b[?25l"));
    if (!ending) running.child.kill("SIGINT");
    expect(await running.exited).toBe(exit);
    const screen = screenWith(running.stdout);
    expect([await screen.lines(), screen.cursorShown]).toEqual([["last"], true]);
  });
});

test("live is ready for Ctrl-C before it hides the cursor", async () => {
  const before = process.listenerCount("SIGINT");
  const added = [];
  const stream = { isTTY: true, write: () => added.push(process.listenerCount("SIGINT") - before) };
  await live(echo, { text: "a" }, { stream }).done();
  expect(added[0]).toBe(1);
});

const TERMINAL = JSON.stringify(import.meta.resolve("../../dist/terminal.js"));

/** Starts a shell in tmux, in a folder with these files. */
function shell(files) {
  const app = project(files);
  const tmux = (...args) => app.exec("tmux", ["-S", "socket", ...args]).stdout;
  const shows = (pattern) => eventually(() => expect(tmux("capture-pane", "-p")).toMatch(pattern));
  tmux("new-session", "-d", "-x", "200", "-y", "40", "bash --norc");
  onTestFinished(() => tmux("kill-server"));
  return { app, tmux, shows };
}

test.skipIf(!findProgram("tmux"))("in a shell, live outlasts logs, Enter and Ctrl-Z", async () => {
  const { app, tmux, shows } = shell({
    "app.mjs": `import { existsSync } from "node:fs";
      import { live } from ${TERMINAL};
      const shown = live(({ n }) => "frame\\ntick " + n, { n: 0 });
      console.log("logged");
      console.error("complained");
      for (let n = 1; !existsSync("end"); n++) await new Promise((go) => setTimeout(go, 20, shown.update({ n })));
      shown.clear();`,
  });
  tmux("send-keys", "node app.mjs", "Enter");
  await shows(/logged\ncomplained\nframe\ntick \d+/);
  tmux("send-keys", "Enter", "Enter");
  await sleep(200);
  await shows(/complained\nframe\ntick \d+\n+$/);
  tmux("send-keys", "C-z");
  await shows(/Stopped/);
  expect(tmux("display", "-p", "#{cursor_flag}")).toBe("1\n");
  tmux("send-keys", "fg", "Enter");
  await shows(/Stopped.*fg\nnode app.mjs\nframe\ntick \d+\n+$/s);
  app.write({ end: "" });
  tmux("send-keys", "stty -a | grep -o ' echo '", "Enter");
  await shows(/fg\nnode app.mjs\n[^t].*^ echo$/ms);
});

describe.skipIf(!findProgram("tmux"))("after detectBackground in a shell", () => {
  const asking = (code) => {
    const running = shell({
      "app.mjs": `import { detectBackground } from ${TERMINAL};
        import { createInterface } from "node:readline/promises";
        await detectBackground(); console.log("asked"); ${code}`,
    });
    running.tmux("send-keys", "node app.mjs; echo status $?", "Enter");
    return running;
  };

  test("the program can end", () => asking("").shows(/asked\nstatus 0/));

  test.each([
    'process.stdin.once("data", (line) => { console.log("got " + line); process.stdin.pause(); });',
    'const lines = createInterface(process.stdin, process.stdout); console.log("got " + await lines.question("")); lines.close();',
  ])("it can read a line: %s", async (code) => {
    const { tmux, shows } = asking(code);
    await shows(/asked/);
    tmux("send-keys", "yes", "Enter");
    await shows(/got yes\n+status 0/);
  });
});

test.each([
  ["\x1b]11;rgb:ffff/ffff/dddd\x1b\\\x1b[?62c", "light"],
  ["\x1b]11;rgb:1e/1e/1e\x07\x1b[?1;2c", "dark"],
  ["\x1b[?1;2c", undefined],
  ["", undefined],
])("detectBackground reads %j, and keeps what was typed", async (answer, shade) => {
  const input = Object.assign(new PassThrough(), { isTTY: true, isRaw: false });
  input.setRawMode = (isRaw) => (input.isRaw = isRaw);
  const output = { isTTY: true, write: () => input.write(`ö${answer}y`) };
  expect(await terminal.detectBackground({ input, output, timeout: 50 })).toBe(shade);
  expect([input.isRaw, String(input.read())]).toEqual([false, "öy"]);
});

test("live lays its frame out again after a resize", async () => {
  const stream = below(30);
  const { ui, runtime } = load("@a box\n$${text}");
  const message = (values) => runtime.withOptions({ stream }, () => ui.a(values));
  const shown = live(message, { text: "one two three" }, { stream });
  await stream.resize(12);
  expect(await stream.lines()).toEqual([
    "above",
    "┌─────────┐",
    "│ one two │",
    "│ three   │",
    "└─────────┘",
  ]);
  await shown.done();
});

describe("the cursor helpers", () => {
  const draw = (stream) => {
    terminal.clearScreen(stream);
    stream.write("gone");
    terminal.clearLine(stream);
    terminal.printAt(4, 1, "b\nc", stream);
    stream.write("a");
    terminal.moveTo(0, 3, stream);
    terminal.moveBy(2, -1, stream);
    stream.write("d");
  };

  test("move and clear on a terminal", async () => {
    const stream = below(50, 10);
    draw(stream);
    expect(await stream.lines()).toEqual(["a", "    b", "  d c"]);
    expect(terminal.terminalSize(stream)).toEqual({ columns: 50, rows: 10 });
  });

  test("write no codes to a pipe", () => {
    const stream = pipe();
    draw(stream);
    expect(stream.text).toBe("goneb\nc\nad");
    expect(terminal.terminalSize(stream)).toEqual({ columns: 80, rows: 24 });
  });
});

describe("an answer about the background", () => {
  const ANSWER = "\x1b]11;rgb:ffff/ffff/ffff\x1b\\\x1b[?62c";
  const keyboard = () => {
    const input = Object.assign(new PassThrough(), { isTTY: true, isRaw: false });
    return Object.assign(input, { setRawMode: (isRaw) => (input.isRaw = isRaw) });
  };

  test("that comes late, in pieces, reaches no prompt", async () => {
    const input = keyboard();
    const output = { isTTY: true, write: () => input.write(ANSWER.slice(0, 9)) };
    expect(await terminal.detectBackground({ input, output, timeout: 10 })).toBe(undefined);
    for (const piece of [ANSWER.slice(9, -3), `${ANSWER.slice(-3)}yes`, "\x1b[A"])
      input.write(piece);
    expect(String(input.read())).toBe("yes\x1b[A");
  });

  test("serves two calls that overlap, and raw mode ends", async () => {
    const input = keyboard();
    const output = { isTTY: true, write: () => setTimeout(() => input.write(ANSWER), 5) };
    const shades = await Promise.all(
      [1, 2].map(() => terminal.detectBackground({ input, output })),
    );
    expect([shades, input.isRaw]).toEqual([["light", "light"], false]);
  });
});

test.skipIf(!findProgram("tmux"))("raw mode that outlasts live leaves echo on", async () => {
  const { tmux, shows } = shell({
    "app.mjs": `import { execSync } from "node:child_process";
      import { live } from ${TERMINAL};
      const shown = live(() => "frame", {});
      process.stdin.setRawMode(true);
      await shown.done();
      process.stdin.setRawMode(false);
      console.log("now" + / -?echo /.exec(execSync("stty -a", { stdio: [0, "pipe"] })));`,
  });
  tmux("send-keys", "node app.mjs", "Enter");
  await shows(/now echo/);
});

test("for a screen reader, live moves no cursor, and prints only now and then", async () => {
  const { runtime } = load("a", { plainTerminals: true });
  onTestFinished(() => delete globalThis[Symbol.for("cticfc.drawing")]);
  runtime.setDrawing("none");
  const written = [];
  const shown = live(
    ({ n }) => `step ${n}`,
    { n: 0 },
    { stream: { isTTY: true, write: (text) => written.push(text) } },
  );
  for (let n = 1; n <= 50; n++) shown.update({ n });
  await shown.done();
  expect(written).toEqual(["step 0\n", "step 50\n"]);
});
