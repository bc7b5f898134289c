// Every library that extract knows. Any other package is unknown, and its prose is listed.
import { assert } from "./assert.js";
import { cac } from "./cac.js";
import { citty } from "./citty.js";
import { clack } from "./clack.js";
import { cliTable } from "./cli-table.js";
import { commander } from "./commander.js";
import { consola } from "./consola.js";
import { debug } from "./debug.js";
import { enquirer } from "./enquirer.js";
import { files } from "./files.js";
import { ink } from "./ink.js";
import { inquirer } from "./inquirer.js";
import { listr } from "./listr.js";
import { meow } from "./meow.js";
import { nanospinner } from "./nanospinner.js";
import { npmlog } from "./npmlog.js";
import { oclif } from "./oclif.js";
import { ora } from "./ora.js";
import { procLog } from "./proc-log.js";
import { processes } from "./processes.js";
import { prompts } from "./prompts.js";
import { readline } from "./readline.js";
import { sade } from "./sade.js";
import { tasuku } from "./tasuku.js";
import { winston } from "./winston.js";
import { yargs } from "./yargs.js";
import { yoctoSpinner } from "./yocto-spinner.js";
import type { Library, Sink, Use } from "./library.js";

export const LIBRARIES: readonly Library[] = [
  assert,
  cac,
  citty,
  clack,
  cliTable,
  commander,
  consola,
  debug,
  enquirer,
  files,
  ink,
  inquirer,
  listr,
  meow,
  nanospinner,
  npmlog,
  oclif,
  ora,
  procLog,
  processes,
  prompts,
  readline,
  sade,
  tasuku,
  winston,
  yargs,
  yoctoSpinner,
];

const BY_PACKAGE = new Map(
  LIBRARIES.flatMap((library) =>
    [library.name, ...(library.aliases ?? [])].map((name) => [name, library] as const),
  ),
);

export function libraryNamed(specifier: string): Library | undefined {
  return BY_PACKAGE.get(/^(?:@[^/]*\/)?[^/]*/.exec(specifier)![0]);
}

/** What a library's description says of a text, if it names that place. */
export function describedSink(library: Library, use: Use): Sink | undefined {
  const { sink, calls, keys, decide } = library;
  const key = use.keys.at(-1);
  const positions = calls && Object.hasOwn(calls, use.method) ? calls[use.method] : undefined;
  const shows = key === undefined ? positions?.includes(use.index) : keys?.includes(key);
  return decide?.(use) ?? (shows || !(calls || keys) ? sink : undefined);
}
