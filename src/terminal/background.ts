import { isInForeground } from "./echo.js";
import { movesCursor, type Output } from "./output.js";

/** What `detectBackground` needs of a stream such as `process.stdin`. */
export interface Input {
  readonly isTTY?: boolean | undefined;
  readonly isRaw?: boolean | undefined;
  readonly readableEncoding?: string | null | undefined;
  readonly readableFlowing?: boolean | null | undefined;
  setRawMode?(isRaw: boolean): unknown;
  on(event: "readable", listener: () => void): unknown;
  off(event: "readable", listener: () => void): unknown;
  emit(event: "pause"): unknown;
  listenerCount(event: "readable"): number;
  read(): string | Uint8Array | null;
  unshift(chunk: Uint8Array | string): unknown;
  push?(chunk: Uint8Array | string | null): boolean;
}

export interface BackgroundOptions {
  readonly input?: Input | undefined;
  readonly output?: Output | undefined;
  /** How long to wait for a terminal that answers nothing, in milliseconds. The default is 1,000. */
  readonly timeout?: number | undefined;
}

/** Nearly every terminal answers the second question, so its answer ends the wait for the first. */
const QUESTIONS = "\x1b]11;?\x1b\\\x1b[c";
const COLOR = /\x1b\]11;(?:rgba?:(\w{1,4})\/(\w{1,4})\/(\w{1,4}))?[^\x07\x1b]*(?:\x07|\x1b\\)/;
const ATTRIBUTES = /\x1b\[\?[\d;]*c/;

function shadeOf(answer: string): "light" | "dark" | undefined {
  const channels = COLOR.exec(answer)?.slice(1);
  if (!channels?.[0]) return undefined;
  const [red, green, blue] = channels.map((hex) => parseInt(hex, 16) / (16 ** hex.length - 1));
  return 0.299 * red! + 0.587 * green! + 0.114 * blue! > 0.5 ? "light" : "dark";
}

/** The start of an answer, at the end of what has come so far. */
const UNFINISHED = /\x1b(?:\]1?1?|\]11;[^\x07\x1b]*\x1b?|\[\?[\d;]*)$/;

/** Takes the answers out of what the stream reads later, so that no prompt gets them as keys. */
function dropLateAnswers(input: Input, begun: string): void {
  const { push } = input;
  if (!push) return;
  let held: string | undefined = begun;
  const filter: typeof push = (chunk) => {
    if (chunk === null || held === undefined) return push.call(input, chunk);
    const text: string = held + Buffer.from(chunk as string).toString("latin1");
    const rest = text.replace(COLOR, "").replace(ATTRIBUTES, "");
    held = ATTRIBUTES.test(text) ? undefined : (UNFINISHED.exec(rest)?.[0] ?? "");
    if (held === undefined && input.push === filter) input.push = push;
    return push.call(
      input,
      Buffer.from(rest.slice(0, rest.length - (held?.length ?? 0)), "latin1"),
    );
  };
  input.push = filter;
}

type Shade = "light" | "dark" | undefined;

/** A second call while one waits would take its raw mode for the one to go back to. */
const asking = new WeakMap<Input, Promise<Shade>>();

/** Asks the terminal for its background. Keys that were typed meanwhile stay for the next reader. */
export function detectBackground(
  options: BackgroundOptions = {},
): Promise<"light" | "dark" | undefined> {
  const { input = process.stdin as Input, output = process.stdout, timeout = 1000 } = options;
  const mayAsk = input.isTTY && input.setRawMode && movesCursor(output);
  if (!mayAsk || (input === process.stdin && !isInForeground())) return Promise.resolve(undefined);
  if (!asking.has(input))
    asking.set(
      input,
      ask(input, output, timeout).finally(() => asking.delete(input)),
    );
  return asking.get(input)!;
}

function ask(input: Input, output: Output, timeout: number): Promise<Shade> {
  const wasRaw = input.isRaw ?? false;
  let isOver = false;
  const chunks: Buffer[] = [];
  const received = (): string => Buffer.concat(chunks).toString("latin1");

  return new Promise((resolve) => {
    const finish = (): void => {
      if (isOver) return;
      isOver = true;
      clearTimeout(timer);
      input.off("readable", take);
      input.setRawMode!(wasRaw);
      let typed = received().replace(COLOR, "").replace(ATTRIBUTES, "");
      if (!ATTRIBUTES.test(received())) {
        dropLateAnswers(input, UNFINISHED.exec(typed)?.[0] ?? "");
        typed = typed.replace(UNFINISHED, "");
      }
      // Raw mode has kept the terminal from acting on Ctrl-C and Enter.
      if (!wasRaw && typed.includes("\x03")) process.kill(process.pid, "SIGINT");
      if (!wasRaw) typed = typed.replaceAll("\x03", "").replaceAll("\r", "\n");
      const bytes = Buffer.from(typed, "latin1");
      if (typed) input.unshift(input.readableEncoding ? bytes.toString() : bytes);
      // The stream knows only a moment later whether anyone else is listening.
      setImmediate(() => {
        // This ends the read that would keep the process alive. `pause()` would also mute later listeners.
        if (!input.readableFlowing && input.listenerCount("readable") === 0) input.emit("pause");
        setImmediate(resolve, shadeOf(received()));
      });
    };
    const take = (): void => {
      for (let chunk = input.read(); chunk !== null; chunk = input.read())
        chunks.push(Buffer.from(chunk as string));
      if (ATTRIBUTES.test(received())) finish();
    };
    // A program that was busy gets its timers before its input, which may hold the answer.
    const timer = setTimeout(() => setImmediate(finish), timeout);
    input.setRawMode!(true);
    input.on("readable", take);
    output.write(QUESTIONS);
  });
}
