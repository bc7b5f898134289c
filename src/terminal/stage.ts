import { observeEndings } from "./endings.js";
import { intercept } from "./intercept.js";
import { OpenLine, standardLine } from "./open-line.js";
import type { Output } from "./output.js";
import { Region } from "./region.js";

/** A live message, as the stage sees it. */
export interface Performer {
  readonly redraw: () => void;
}

const QUIET_MS = 50;
const stages = new Map<object, Stage>();

/** One terminal, which live messages share with each other and with whatever else the program writes. */
export class Stage {
  readonly #key: object;
  readonly #stream: Output;
  readonly #line: OpenLine;
  readonly #region: Region;
  readonly #releases: (() => void)[];
  readonly #stopObserving: () => Promise<void>;
  /** In the order that they began. One that is only spoken has no frame. */
  readonly #frames = new Map<Performer, string | undefined>();
  /** The last frames that wait for the screen. */
  #finished = "";
  #suspensions = 0;
  #isWriting = false;
  #holding: NodeJS.Timeout | undefined;
  /** Settles once it has closed, and no signal waits. */
  closed: Promise<void> | undefined;

  static of(stream: Output): Stage {
    const key = stream === process.stdout || stream === process.stderr ? process : stream;
    if (!stages.has(key)) stages.set(key, new Stage(key, stream));
    return stages.get(key)!;
  }

  private constructor(key: object, stream: Output) {
    this.#key = key;
    this.#stream = stream;
    this.#line = new OpenLine(key === process ? standardLine : undefined);
    this.#region = new Region(stream, this.#write);
    const shared = [stream, process.stdout, process.stderr].filter(({ isTTY }) => isTTY);
    this.#releases = [...new Set(shared)].map((other) => intercept(other, this.#makeWay));
    stream.on?.("resize", this.#redraw);
    this.#stopObserving = observeEndings({
      onEnd: this.#end,
      onLeave: this.#leave,
      onReturn: this.#redraw,
    });
  }

  get isFree(): boolean {
    return this.#suspensions === 0 && !this.#line.isOpen;
  }

  show(performer: Performer, frame: string | undefined): void {
    this.#frames.set(performer, frame);
    if (frame !== undefined && this.isFree) this.#region.hold();
    this.#draw();
  }

  /** Prints a text for good, above the frames, once the screen is free. */
  print(text: string): void {
    this.#finished += text;
    this.#draw();
  }

  /** Leaves `last` in a frame's place. With none, the frame stays as it is. */
  finish(performer: Performer, last: string | undefined): void {
    const frame = this.#frames.get(performer);
    this.#frames.delete(performer);
    this.print(last ?? (frame === undefined ? "" : `${frame}\n`));
  }

  async suspend<Result>(run: () => Result | PromiseLike<Result>): Promise<Result> {
    this.#suspensions++;
    this.#draw();
    try {
      return await run();
    } finally {
      if (--this.#suspensions === 0) this.#region.forget();
      this.#draw();
    }
  }

  #draw(): void {
    if (this.closed) return;
    const isFree = this.isFree;
    const frames = isFree ? [...this.#frames.values()].filter((frame) => frame !== undefined) : [];
    this.#region.draw(frames, isFree ? this.#finished : "");
    if (isFree) this.#finished = "";
    clearTimeout(this.#holding);
    if (frames.length === 0) this.#region.leave();
    // Silencing the keys starts a process, so it does not follow each write at once.
    else if (!this.#region.isHeld)
      this.#holding = setTimeout(() => this.#region.hold(), QUIET_MS).unref();
    if (this.#frames.size > 0 || this.#finished || this.#suspensions > 0) return;
    stages.delete(this.#key);
    for (const release of this.#releases) release();
    this.#stream.off?.("resize", this.#redraw);
    this.closed = this.#stopObserving();
  }

  readonly #write = (text: string): void => {
    this.#isWriting = true;
    try {
      this.#stream.write(text);
    } finally {
      this.#isWriting = false;
    }
  };

  readonly #makeWay = (text: string, write: () => unknown): unknown => {
    if (this.#isWriting) return write();
    this.#region.draw([]);
    const result = write();
    this.#line.follow(text);
    this.#draw();
    return result;
  };

  readonly #redraw = (): void => {
    for (const { redraw } of this.#frames.keys()) redraw();
  };

  readonly #leave = (isStop: boolean): void => {
    clearTimeout(this.#holding);
    this.#region.leave();
    if (isStop) this.#region.forget();
  };

  /** Nothing will free the screen any more, and the last frames must not be lost. */
  readonly #end = (): void => {
    this.#suspensions = 0;
    if (this.#line.isOpen) this.#stream.write("\n");
    this.#draw();
  };
}
