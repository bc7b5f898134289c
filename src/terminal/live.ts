import { movesCursor, type Output } from "./output.js";
import { Region } from "./region.js";
import { letSignalsAct, observeSignals } from "./signals.js";
import { Transcript } from "./transcript.js";

/** Each value as it is, or as an async iterable whose latest item is shown. */
export type LiveValues<Values> = {
  readonly [Key in keyof Values]: Values[Key] | AsyncIterable<Values[Key]>;
};

export interface Live<Values> {
  /** Changes some of the values. After `done` it does nothing. */
  update(values: Partial<LiveValues<Values>>): void;
  /** Leaves the last frame, once the iterables have ended. Rejects if one of them, or the message, threw. */
  done(): Promise<void>;
  /** Ends at once, and leaves nothing on the screen. */
  clear(): void;
}

export interface LiveOptions {
  /** The default is `process.stdout`. */
  readonly stream?: Output | undefined;
  /** The shortest time between frames, in milliseconds. The default is 33. */
  readonly interval?: number | undefined;
}

/** The iterable that feeds a value, and the promise of its end. */
interface Feed {
  readonly source: object;
  ended?: Promise<void>;
}

/** Stands in until an iterable's first item: empty as text, list or date, and 0 as a number. */
const NOT_YET: readonly never[] = [];

/** How often a screen reader is told of a change, in milliseconds. */
const SPOKEN_INTERVAL = 3000;

/** A runtime that was compiled with "plainTerminals" leaves this function for us. */
function drawsNothing(): boolean {
  const getDrawing = (globalThis as Record<symbol, unknown>)[Symbol.for("cticfc.drawing")];
  return typeof getDrawing === "function" && getDrawing() === "none";
}

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.asyncIterator in value;
}

class LiveMessage {
  readonly #render: (values: Record<string, unknown>) => string;
  readonly #stream: Output;
  readonly #interval: number;
  readonly #region: Region | Transcript | undefined;
  readonly #stopObserving: (() => void) | undefined;
  readonly #values: Record<string, unknown> = {};
  readonly #feeds = new Map<string, Feed>();
  readonly #ended: Promise<void>;
  #signalEnd!: () => void;
  #failure: { readonly error: unknown } | undefined;
  #timer: NodeJS.Timeout | undefined;
  #drawnAt = -Infinity;
  #isOver = false;
  #signalsActed: Promise<void> | undefined;

  constructor(
    render: (values: Record<string, unknown>) => string,
    { stream = process.stdout, interval = 33 }: LiveOptions,
  ) {
    this.#render = render;
    this.#stream = stream;
    const isSpoken = stream.isTTY === true && drawsNothing();
    this.#interval = isSpoken ? Math.max(interval, SPOKEN_INTERVAL) : interval;
    this.#ended = new Promise((resolve) => (this.#signalEnd = resolve));
    process.on("exit", this.#finishAtExit);
    process.on("uncaughtExceptionMonitor", this.#finishBeforeCrash);
    if (isSpoken) {
      this.#region = new Transcript(stream);
      return;
    }
    // A log keeps every frame that it is sent, even where it passes for a terminal.
    if (!movesCursor(stream) || !/^(0|false|)$/.test(process.env["CI"] ?? "")) return;
    const region = (this.#region = new Region(stream));
    this.#stopObserving = observeSignals({
      onEnd: this.#finishAtExit,
      onLeave: (isStop) => region.leave(isStop),
      onReturn: this.#draw,
    });
    stream.on?.("resize", this.#draw);
  }

  readonly update = (values: object): void => {
    if (this.#isOver) return;
    for (const [key, value] of Object.entries(values)) {
      if (value === undefined) continue;
      this.#feeds.delete(key);
      if (isAsyncIterable(value)) {
        this.#values[key] ??= NOT_YET;
        const feed: Feed = { source: value };
        this.#feeds.set(key, feed);
        feed.ended = this.#follow(key, value);
      } else this.#values[key] = value;
    }
    this.#changed();
  };

  readonly done = async (): Promise<void> => {
    while (this.#feeds.size > 0 && !this.#isOver) {
      await Promise.race([this.#ended, ...[...this.#feeds.values()].map((feed) => feed.ended)]);
    }
    this.#finish();
    await this.#signalsActed;
    if (this.#failure) throw this.#failure.error;
  };

  readonly clear = (): void => this.#finish(false);

  async #follow(key: string, source: AsyncIterable<unknown>): Promise<void> {
    const isCurrent = (): boolean => this.#feeds.get(key)?.source === source;
    try {
      for await (const item of source) {
        if (this.#isOver || !isCurrent()) return;
        this.#values[key] = item;
        this.#changed();
      }
    } catch (error) {
      this.#fail(error);
    } finally {
      if (isCurrent()) this.#feeds.delete(key);
    }
  }

  /** The clock is read on each change, since a busy loop gives no timer a turn. */
  #changed(): void {
    if (!this.#region) return;
    const wait = this.#drawnAt + this.#interval - performance.now();
    if (wait <= 0) this.#draw();
    else this.#timer ??= setTimeout(this.#draw, wait);
    // The process must not end with such a loop while a signal still waits.
    this.#signalsActed ??= letSignalsAct().then(() => {
      if (!this.#isOver) this.#signalsActed = undefined;
    });
  }

  readonly #draw = (): void => {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#isOver) return;
    try {
      this.#region?.draw(`${this.#render(this.#values)}`);
    } catch (error) {
      this.#fail(error);
    }
    this.#drawnAt = performance.now();
  };

  #fail(error: unknown): void {
    this.#failure ??= { error };
    this.#finish();
  }

  /** The last frame must be down before Node prints the error below it. */
  readonly #finishBeforeCrash = (): void => {
    if (process.listenerCount("uncaughtException") === 0) this.#finish();
  };

  readonly #finishAtExit = (): void => this.#finish();

  #finish(leavesFrame: boolean = true): void {
    if (this.#isOver) return;
    this.#isOver = true;
    clearTimeout(this.#timer);
    process.off("exit", this.#finishAtExit);
    process.off("uncaughtExceptionMonitor", this.#finishBeforeCrash);
    if (this.#region) this.#stream.off?.("resize", this.#draw);
    let last: string | undefined;
    try {
      last = leavesFrame ? `${this.#render(this.#values)}\n` : "";
    } catch (error) {
      this.#failure ??= { error };
    }
    if (this.#region) this.#region.close(last);
    else if (last) this.#stream.write(last);
    if (this.#region) this.#signalsActed = letSignalsAct().then(this.#stopObserving);
    this.#signalEnd();
  }
}

/** Shows a message and redraws it in place as its values change. A pipe gets only the last frame. */
export function live<Values extends object>(
  message: (values: Values) => string,
  values: NoInfer<LiveValues<Values>>,
  options?: LiveOptions,
): Live<Values>;
/** A message with positional insertions takes its values as an array. */
export function live<Values extends unknown[]>(
  message: (...values: Values) => string,
  values: NoInfer<LiveValues<Values>>,
  options?: LiveOptions,
): Live<Values>;
export function live(
  message: (...values: unknown[]) => string,
  values: object,
  options: LiveOptions = {},
): Live<object> {
  const render = (current: Record<string, unknown>): string =>
    Array.isArray(values) ? message(...values.map((_, index) => current[index])) : message(current);
  const { update, done, clear } = new LiveMessage(render, options);
  update(values);
  return { update, done, clear };
}
