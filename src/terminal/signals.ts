import { setImmediate as nextTurn } from "node:timers/promises";

export interface SignalHandlers {
  /** The process is about to end. */
  readonly onEnd: () => void;
  /** The process may stop or end at any moment. After a stop, other programs have used the screen. */
  readonly onLeave: (isStop: boolean) => void;
  readonly onReturn: () => void;
}

const SIGNALS: readonly NodeJS.Signals[] =
  process.platform === "win32"
    ? ["SIGINT", "SIGBREAK"]
    : ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGTSTP"];

/** A signal that came during synchronous work reaches its listeners within these turns. */
export async function letSignalsAct(): Promise<void> {
  await nextTurn();
  await nextTurn();
}

/** Hears of signals without changing what they do. Returns the function that stops this. */
export function observeSignals({ onEnd, onLeave, onReturn }: SignalHandlers): () => void {
  let isObserving = true;
  const listener = (signal: NodeJS.Signals): void => {
    // It is first in line and steps out, so other listeners find things as they would be without it.
    process.off(signal, listener);
    const isHandled = process.listenerCount(signal) > 0;
    if (isHandled || signal === "SIGTSTP") onLeave(signal === "SIGTSTP");
    else onEnd();
    if (!isHandled) process.kill(process.pid, signal);
    setImmediate(() => {
      if (!isObserving) return;
      process.prependListener(signal, listener);
      onReturn();
    });
  };
  for (const signal of SIGNALS) process.prependListener(signal, listener);
  return () => {
    isObserving = false;
    for (const signal of SIGNALS) process.off(signal, listener);
  };
}
