// Settings that last as long as an asynchronous task.
import { host } from "./detect.js";
import { preloadLocales } from "./loading.js";
import { withOptions, type Options } from "./options.js";
import { settings, type Settings, type Tasks } from "./settings.js";

interface AsyncHooks {
  AsyncLocalStorage?: new () => Tasks;
}

const OF_A_TASK = [
  "chosenLevel",
  "chosenLinks",
  "stream",
  "columns",
  "room",
  "level",
  "links",
  "wanted",
  "theme",
  "drawing",
] as const;

function presentSettings(): Settings {
  const present: Record<string, unknown> = {};
  for (const name of OF_A_TASK) present[name] = settings[name];
  return present;
}

/** From now on, each setting is looked up in the task that is running. Until then none of them pays for that. */
function startTasks(): Tasks {
  const node = host.process as { getBuiltinModule?(name: string): AsyncHooks } | undefined;
  const { AsyncLocalStorage } =
    node?.getBuiltinModule?.("node:async_hooks") ?? (host as AsyncHooks);
  if (!AsyncLocalStorage)
    throw new Error(
      "withOptionsAsync needs AsyncLocalStorage, which this host lacks. Call withOptions around each message.",
    );
  const [tasks, outside] = [new AsyncLocalStorage(), presentSettings()];
  const own = (): Record<string, unknown> =>
    (tasks.getStore() ?? outside) as Record<string, unknown>;
  for (const name of OF_A_TASK)
    Object.defineProperty(settings, name, {
      get: () => own()[name],
      set(value) {
        own()[name] = value;
      },
    });
  return tasks;
}

/** Applies the options until `run` has finished, and to no other task that runs meanwhile. */
export async function withOptionsAsync<Result>(
  options: Options,
  run: () => Result | PromiseLike<Result>,
): Promise<Result> {
  const tasks = (settings.tasks ??= startTasks());
  return tasks.run(presentSettings(), async () => {
    if (settings.modules && options.locale !== undefined) await preloadLocales(options.locale);
    return tasks.run(withOptions(options, presentSettings), run);
  });
}
