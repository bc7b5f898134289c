import { onExit } from "signal-exit";
import { movesCursor, type Output } from "./output.js";
import { Region } from "./region.js";

/** Each value as it is, or as an async iterable whose latest item is shown. */
export type LiveValues<Values> = {
  readonly [Key in keyof Values]: Values[Key] | AsyncIterable<Values[Key]>;
};

export interface Live<Values> {
  /** Changes some of the values. After `done` it does nothing. */
  update(values: Partial<LiveValues<Values>>): void;
  /** Leaves the last frame, once the iterables have ended. Rejects if one of them, or the message, threw. */
  done(): Promise<void>;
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

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.asyncIterator in value;
}

class LiveMessage {
  readonly #render: (values: Record<string, unknown>) => string;
  readonly #stream: Output;
  readonly #interval: number;
  readonly #region: Region | undefined;
  readonly #stopExitHook: () => void;
  readonly #values: Record<string, unknown> = {};
  readonly #feeds = new Map<string, Feed>();
  readonly #failed: Promise<void>;
  #signalFailure!: () => void;
  #failure: { readonly error: unknown } | undefined;
  #timer: NodeJS.Timeout | undefined;
  #drawnAt = -Infinity;
  #isOver = false;

  constructor(
    render: (values: Record<string, unknown>) => string,
    { stream = process.stdout, interval = 33 }: LiveOptions,
  ) {
    this.#render = render;
    this.#stream = stream;
    this.#interval = interval;
    this.#failed = new Promise((resolve) => (this.#signalFailure = resolve));
    // The hook comes first, so that no Ctrl-C finds the cursor hidden and nobody to show it.
    this.#stopExitHook = onExit(() => this.#finish());
    this.#region = movesCursor(stream) ? new Region(stream) : undefined;
    process.on("uncaughtExceptionMonitor", this.#finishBeforeCrash);
    if (this.#region) stream.on?.("resize", this.#draw);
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
      await Promise.race([this.#failed, ...[...this.#feeds.values()].map((feed) => feed.ended)]);
    }
    this.#finish();
    if (this.#failure) throw this.#failure.error;
  };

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
  }

  readonly #draw = (): void => {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    try {
      this.#region?.draw(this.#render(this.#values));
    } catch (error) {
      this.#fail(error);
    }
    this.#drawnAt = performance.now();
  };

  #fail(error: unknown): void {
    this.#failure ??= { error };
    this.#finish();
    this.#signalFailure();
  }

  /** The last frame must be down before Node prints the error below it. */
  readonly #finishBeforeCrash = (): void => {
    if (process.listenerCount("uncaughtException") === 0) this.#finish();
  };

  #finish(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    clearTimeout(this.#timer);
    this.#stopExitHook();
    process.off("uncaughtExceptionMonitor", this.#finishBeforeCrash);
    if (this.#region) this.#stream.off?.("resize", this.#draw);
    let frame: string | undefined;
    try {
      frame = this.#render(this.#values);
    } catch (error) {
      this.#failure ??= { error };
    }
    if (this.#region) this.#region.close(frame);
    else if (frame !== undefined) this.#stream.write(`${frame}\n`);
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
  const { update, done } = new LiveMessage(render, options);
  update(values);
  return { update, done };
}
