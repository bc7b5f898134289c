import type { Stats } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type { FSWatcher } from "chokidar";
import { EXTENSION, filesOf } from "../catalog/grouping.js";
import { CticfError, UsageError } from "../diagnostics/errors.js";
import { isInside, readIfPresent, reasonOf, statsOf } from "./files.js";
import { isIgnored, rootOf } from "./find.js";
import { Loader, type Unit } from "./load.js";
import { CONFIG_FILE, type Settings } from "./settings.js";

export interface Change {
  readonly settings: Settings;
  readonly units: readonly Unit[];
  /** The units that differ from last time. */
  readonly changed: readonly Unit[];
}

export interface WatchHandlers {
  /** The folder of the config file. The default is the working one. */
  readonly home?: string | undefined;
  /** Called at the start, and again whenever the config file changes. */
  readonly settings: () => Settings;
  readonly onChange: (change: Change) => Promise<void> | void;
  /** A fault that a later save may mend. */
  readonly onFault: (fault: UsageError | CticfError) => void;
}

/** Lets the events of one save arrive together. */
const SETTLE_MS = 8;
/** Within 50 ms of a change, chokidar drops one that keeps the size and a coarse timestamp. */
const SECOND_LOOK_MS = 120;
/** How long a file may be gone or empty in the middle of a save. */
const GRACE_MS = 400;

/** Reports the project at the start, and again after each save that changes it. */
export class ProjectWatcher {
  readonly #handlers: WatchHandlers;
  readonly #configPath: string;
  #watcher: FSWatcher | undefined;
  #loader: Loader | undefined;
  #config: string | undefined;
  #units: readonly Unit[] | undefined;
  #fault: string | undefined;
  #timer: NodeJS.Timeout | undefined;
  #graceEnds: number | undefined;
  #queue: Promise<void> = Promise.resolve();
  #isClosed = false;
  #mayBeLost = false;
  #folders: string | undefined;

  constructor(handlers: WatchHandlers) {
    this.#handlers = handlers;
    this.#configPath = resolve(handlers.home ?? ".", CONFIG_FILE);
  }

  /** Settles after the first round. A wrong call at the start throws. */
  async start(): Promise<void> {
    // An early event must wait its turn, or it would close the watcher before that is ready.
    const first = this.#configure().then(() => this.#report());
    this.#queue = first.catch(() => void (this.#isClosed = true));
    try {
      await first;
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    await this.#queue;
    await this.#watcher?.close();
  }

  #schedule(delay: number, thenLookAgain: boolean): void {
    clearTimeout(this.#timer);
    if (this.#isClosed) return;
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.#queue = this.#queue.then(() => this.#round(thenLookAgain));
    }, delay);
  }

  #noticeRename(): void {
    this.#mayBeLost = true;
    this.#schedule(SETTLE_MS, true);
  }

  /** Starts afresh whenever the folders that hold resources have changed. */
  async #listenAgainIfLost(): Promise<void> {
    if (!this.#mayBeLost) return;
    this.#mayBeLost = false;
    const roots = this.#loader!.settings.paths.map(rootOf);
    const files = (this.#units ?? []).flatMap(({ group }) => filesOf(group));
    const folders = new Set([...roots, ...files.map(({ absolute }) => dirname(absolute))]);
    const identities = [...folders]
      .map((folder) => `${folder} ${statsOf(folder)?.isDirectory()}`)
      .join();
    if (identities !== this.#folders) await this.#listen(roots);
    this.#folders = identities;
  }

  async #round(thenLookAgain: boolean): Promise<void> {
    if (this.#isClosed) return;
    if (this.#isMidSave()) return this.#schedule(2 * SETTLE_MS, true);
    try {
      await this.#configure();
      await this.#report();
      this.#fault = undefined;
    } catch (error) {
      if (!(error instanceof UsageError || error instanceof CticfError)) throw error;
      if (error.message !== this.#fault) this.#handlers.onFault(error);
      this.#fault = error.message;
      this.#units = undefined;
    }
    await this.#listenAgainIfLost();
    if (thenLookAgain && !this.#timer) this.#schedule(SECOND_LOOK_MS, false);
  }

  /** Editors rename a file away or empty it before they write the new text. */
  #isMidSave(): boolean {
    const isHollow = (path: string): boolean => !statsOf(path)?.size;
    const hollow =
      (this.#config !== undefined && this.#config !== "" && isHollow(this.#configPath)) ||
      (this.#units ?? []).some((unit) =>
        [...unit.files.values()].some(({ text, file }) => text !== "" && isHollow(file.path)),
      );
    if (hollow && Date.now() < (this.#graceEnds ??= Date.now() + GRACE_MS)) return true;
    this.#graceEnds = undefined;
    return false;
  }

  async #configure(): Promise<void> {
    const config = readIfPresent(this.#configPath)?.toString();
    if (this.#loader && config === this.#config) return;
    const settings = this.#handlers.settings();
    const pathsChanged = settings.paths.join("\0") !== this.#loader?.settings.paths.join("\0");
    this.#config = config;
    this.#loader = new Loader(settings, { remembers: true });
    this.#units = undefined;
    if (pathsChanged) await this.#listen(settings.paths.map(rootOf));
  }

  async #listen(roots: readonly string[]): Promise<void> {
    await this.#watcher?.close();
    const config = this.#configPath;
    // The parents are watched too, to see a root or the config come back after it was deleted.
    const parents = new Set([dirname(config), ...roots.map((root) => dirname(root))]);
    // A path with no stats may be a folder that is gone for a moment.
    const matters = (path: string, stats: Stats | undefined): boolean => {
      if (path === config || parents.has(path) || roots.includes(path)) return true;
      return (
        roots.some((root) => isInside(path, root)) &&
        !isIgnored(basename(path)) &&
        (EXTENSION.test(path) || !stats?.isFile())
      );
    };
    // chokidar is an ES module, which not every Node can require.
    const { watch } = await import("chokidar");
    const watcher = watch([...parents], {
      ignoreInitial: true,
      atomic: false,
      ignored: (path, stats) => !matters(resolve(path), stats),
    });
    this.#watcher = watcher;
    watcher.on("all", () => this.#schedule(SETTLE_MS, true));
    // chokidar does not follow a path that changes from folder to file or back.
    watcher.on("raw", (event) => event === "rename" && this.#noticeRename());
    watcher.on("error", (error) => {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "ELOOP" || code === "ENOENT" || code === "ENOTDIR") return;
      const reason =
        code === "ENOSPC" || code === "EMFILE"
          ? "the system has run out of file watchers"
          : reasonOf(error);
      this.#handlers.onFault(
        new UsageError(
          `Some files cannot be watched: ${reason}. Set CHOKIDAR_USEPOLLING=1 to poll instead.`,
        ),
      );
    });
    await new Promise<void>((ready) => watcher.once("ready", ready));
  }

  async #report(): Promise<void> {
    const { settings } = this.#loader!;
    const units = this.#loader!.load();
    const before = this.#units;
    const changed = units.filter((unit) => !before?.includes(unit));
    this.#units = units;
    if (!before || changed.length > 0 || units.length !== before.length)
      await this.#handlers.onChange({ settings, units, changed });
  }
}
