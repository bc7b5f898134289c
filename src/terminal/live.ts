import { AsyncResource } from "node:async_hooks";
import { observeEndings } from "./endings.js";
import { movesCursor, type Output } from "./output.js";
import { letSignalsAct } from "./signals.js";
import { Stage } from "./stage.js";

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
  /** Takes every frame off the screen while `run` asks a question or starts a program, and gives its result. */
  suspend<Result>(run: () => Result | PromiseLike<Result>): Promise<Result>;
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
  readonly #stage: Stage | undefined;
  readonly #isSpoken: boolean;
  readonly #stopObserving: () => Promise<void>;
  readonly #values: Record<string, unknown> = {};
  readonly #feeds = new Map<string, Feed>();
  readonly #ended: Promise<void>;
  #signalEnd!: () => void;
  #failure: { readonly error: unknown } | undefined;
  #timer: NodeJS.Timeout | undefined;
  #drawnAt = -Infinity;
  #isOver = false;
  #spoken = "";
  #signalsActed: Promise<void> | undefined;

  constructor(
    render: (values: Record<string, unknown>) => string,
    { stream = process.stdout, interval = 33 }: LiveOptions,
  ) {
    // A frame is drawn in the settings of the task that began it, whoever asks for it.
    this.#render = AsyncResource.bind(render);
    this.#stream = stream;
    const isSpoken = (this.#isSpoken = stream.isTTY === true && drawsNothing());
    this.#interval = isSpoken ? Math.max(interval, SPOKEN_INTERVAL) : interval;
    this.#ended = new Promise((resolve) => (this.#signalEnd = resolve));
    // A log keeps every frame that it is sent, even where it passes for a terminal.
    const isRedrawn = movesCursor(stream) && /^(0|false|)$/.test(process.env["CI"] ?? "");
    this.#stage = isSpoken || isRedrawn ? Stage.of(stream) : undefined;
    this.#stage?.show(this, undefined);
    this.#stopObserving = observeEndings({ onEnd: () => this.#finish() });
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

  readonly suspend = async <Result>(run: () => Result | PromiseLike<Result>): Promise<Result> =>
    this.#stage ? Stage.of(this.#stream).suspend(run) : run();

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
    if (!this.#stage) return;
    const wait = this.#drawnAt + this.#interval - performance.now();
    if (wait <= 0) this.redraw();
    else this.#timer ??= setTimeout(this.redraw, wait);
    // The process must not end with such a loop while a signal still waits.
    this.#signalsActed ??= letSignalsAct().then(() => {
      if (!this.#isOver) this.#signalsActed = undefined;
    });
  }

  readonly redraw = (): void => {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#isOver) return;
    try {
      const frame = `${this.#render(this.#values)}`;
      if (!this.#isSpoken) this.#stage!.show(this, frame);
      else if (this.#stage!.isFree) this.#stage!.print(this.#unspoken(`${frame}\n`));
    } catch (error) {
      this.#fail(error);
    }
    this.#drawnAt = performance.now();
  };

  /** A screen reader would read every redrawing aloud, so it gets each new frame as a line. */
  #unspoken(text: string): string {
    return text === this.#spoken ? "" : (this.#spoken = text);
  }

  #fail(error: unknown): void {
    this.#failure ??= { error };
    this.#finish();
  }

  #finish(leavesFrame: boolean = true): void {
    if (this.#isOver) return;
    this.#isOver = true;
    clearTimeout(this.#timer);
    void this.#stopObserving();
    let last: string | undefined;
    try {
      last = leavesFrame ? `${this.#render(this.#values)}\n` : "";
    } catch (error) {
      this.#failure ??= { error };
    }
    if (this.#stage) {
      this.#stage.finish(this, this.#isSpoken ? this.#unspoken(last ?? "") : last);
      this.#signalsActed = this.#stage.closed ?? letSignalsAct();
    } else if (last) this.#stream.write(last);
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
  const { update, done, clear, suspend } = new LiveMessage(render, options);
  update(values);
  return { update, done, clear, suspend };
}
