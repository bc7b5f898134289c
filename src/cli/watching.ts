import { ProjectWatcher, type WatchHandlers } from "../project/watch.js";
import { interrupted, showFailure } from "./output.js";

/** Follows the project until Ctrl-C. `onStarted` runs after the first round. */
export async function watchProject(
  settings: WatchHandlers["settings"],
  onChange: WatchHandlers["onChange"],
  onStarted: () => void,
): Promise<void> {
  const stop = interrupted();
  const watcher = new ProjectWatcher({
    settings,
    onChange,
    onFault: showFailure,
  });
  await watcher.start();
  onStarted();
  await stop;
  await watcher.close();
}
