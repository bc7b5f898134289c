/** 0: no escapes at all; 1: sixteen colours; 2: 256 colours; 3: RGB. */
export type ColorLevel = 0 | 1 | 2 | 3;

/** How frames, guides, bars and symbols are drawn. */
export type Drawing = "unicode" | "ascii" | "none";

export interface Stream {
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
}

/** A module whose translations are loaded on demand. */
export interface SplitModule {
  load(wanted: readonly string[]): Promise<void> | undefined;
  /** Throws unless the translation for these locales is there. */
  require(wanted: readonly string[]): unknown;
}

/** An `AsyncLocalStorage` that holds each task's settings. */
export interface Tasks {
  getStore(): Settings | undefined;
  run<Result>(own: Settings, task: () => Result): Result;
}

export interface Settings {
  chosenLevel?: ColorLevel | undefined;
  chosenLinks?: boolean | undefined;
  stream?: Stream | undefined;
  columns?: number | undefined;
  /** What is left of the columns for a string inside another. */
  room?: number | undefined;
  // Detected at first use, so that an import costs nothing.
  level?: ColorLevel | undefined;
  links?: boolean | undefined;
  wanted?: readonly string[] | undefined;
  theme?: string | undefined;
  drawing?: Drawing | undefined;
  tasks?: Tasks;
  modules?: SplitModule[];
  /** What `loadLocale` was asked for, which a module that is imported later loads too. */
  requests?: (readonly string[])[];
}

export const settings: Settings = {};
