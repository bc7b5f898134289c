// One set of listeners on the process, however many messages are live.
import { letSignalsAct, observeSignals, type SignalHandlers } from "./signals.js";

/** Without `onLeave` and `onReturn` it hears of no signal. */
export type Observer = Pick<SignalHandlers, "onEnd"> & Partial<SignalHandlers>;

const observers = new Set<Observer>();
let stopSignals: (() => void) | undefined;

const hearsSignals = (): boolean => [...observers].some(({ onLeave }) => onLeave);

/** An observer that is added meanwhile gets its turn too. */
function end(): void {
  for (const observer of observers) observer.onEnd();
}

/** The last frames must be down before Node prints the error below them. */
function endBeforeCrash(): void {
  if (process.listenerCount("uncaughtException") === 0) end();
}

/** Tells of the end of the process. Returns the function that stops this, which settles once no signal waits. */
export function observeEndings(observer: Observer): () => Promise<void> {
  if (observers.size === 0) process.on("exit", end).on("uncaughtExceptionMonitor", endBeforeCrash);
  observers.add(observer);
  if (observer.onLeave)
    stopSignals ??= observeSignals({
      onEnd: end,
      onLeave: (isStop) => observers.forEach((own) => own.onLeave?.(isStop)),
      onReturn: () => observers.forEach((own) => own.onReturn?.()),
    });
  return async () => {
    observers.delete(observer);
    if (observers.size === 0)
      process.off("exit", end).off("uncaughtExceptionMonitor", endBeforeCrash);
    if (!observer.onLeave) return;
    await letSignalsAct();
    if (hearsSignals()) return;
    stopSignals?.();
    stopSignals = undefined;
  };
}
