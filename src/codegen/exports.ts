import type { Message } from "../catalog/model.js";
import { needsAlias } from "./syntax.js";

/** One way for a module to give its strings to an app. */
export interface Exports {
  /** A string with no `body` is packed. A body is a section of its own, so the writer sees that it has not changed. */
  add(message: Message, body: string | undefined): void;
  /** The sections of the module, around the functions of its `parts`. Some may be empty. */
  code(parts: readonly string[]): string[];
  /** The sections of the `.d.ts` file. */
  declarations(): string[];
}

export const TUPLE_COMMENT = "/** Every string of the file, in order. */\n";

export function localName({ exportName, index }: Message): string {
  return exportName === undefined || needsAlias(exportName) ? `$${index}` : exportName;
}
