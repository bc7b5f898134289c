import type { LocaleFile, Message, Module } from "../catalog/model.js";
import type { Entry } from "../grammar/ast.js";
import { outlineOf, type Block } from "../grammar/outline/blocks.js";
import { isBlank } from "../grammar/parse-file.js";
import type { Edit } from "./edits.js";
import { translatable } from "./status.js";
import { stubOf } from "./stubs.js";

/** Stubs for a run of messages, between two blocks. Only between two named strings can `$§` be left out. */
export function stubsOf(
  module: Module,
  messages: readonly Message[],
  locale: string,
  before?: Block,
  next?: Entry,
): string {
  let isOpen = before?.kind !== "entry";
  let wasNamed = before?.kind === "entry" && before.entry.name !== undefined;
  let text = "";
  for (const message of messages) {
    const isNamed = message.name !== undefined;
    if (!isOpen && !(wasNamed && isNamed)) text += "$§\n";
    text += stubOf(module, message, locale);
    [isOpen, wasNamed] = [false, isNamed];
  }
  if (!next) return text.replace(/\n\n$/, "\n");
  // Without a `$§`, notes above the next name would join the stub.
  if (wasNamed && next.name?.start === next.start) return text;
  return text + (next.name ? "$§\n" : "$§");
}

/** The messages that a translation lacks, by the entry that they are to follow. */
function runsOf(
  module: Module,
  matches: ReadonlyMap<Message, Entry>,
): Map<Entry | undefined, Message[]> {
  const runs = new Map<Entry | undefined, Message[]>();
  // An empty string is there to keep the positions of others.
  const countsPositions = translatable(module).some(({ name }) => name === undefined);
  let last: Entry | undefined;
  let lastUnnamed: Entry | undefined;
  for (const message of module.messages) {
    const isUnnamed = message.name === undefined;
    const isFiller =
      isUnnamed &&
      isBlank(message.entry) &&
      (message === module.messages.at(-1) || !countsPositions);
    if (matches.has(message)) {
      last = matches.get(message);
      if (isUnnamed) lastUnnamed = last;
    } else if (!isFiller) {
      // Named strings may stand in any order, but an unnamed one must follow the unnamed before it.
      const after = isUnnamed ? lastUnnamed : last;
      if (!runs.get(after)?.push(message)) runs.set(after, [message]);
    }
  }
  return runs;
}

/** Adds each missing string after the one that comes before it in the source. */
export function additions(
  module: Module,
  { file, locale, syntax }: LocaleFile,
  matches: ReadonlyMap<Message, Entry>,
): { edits: Edit[]; added: number } {
  const runs = runsOf(module, matches);
  const missing = [...runs.values()].flat();
  if (missing.length === 0) return { edits: [], added: 0 };
  const matched = new Set(matches.values());
  const isSpace = (block: Block | undefined): boolean =>
    block?.kind === "entry"
      ? !block.entry.name &&
        isBlank(block.entry) &&
        !block.entry.notes.length &&
        !matched.has(block.entry)
      : block?.kind === "blank";

  // Among unnamed strings, space that a `$§` ends would take a position, so that `$§` goes.
  const outline = outlineOf(file.text, syntax, module.classic);
  const addsUnnamed = missing.some(({ name }) => name === undefined);
  const spare = new Set(outline.filter((_, index) => addsUnnamed && isSpace(outline[index - 1])));
  const blocks = outline.filter((block) => !isSpace(block) && !spare.has(block));
  const edits: Edit[] = [...spare].map(({ start, end }) => ({ start, end, text: "" }));

  let last: Entry | undefined;
  for (let index = 0; index <= blocks.length; index++) {
    const block = blocks[index];
    if (block && block.kind !== "entry") continue;
    const run = runs.get(last);
    last = block?.entry;
    if (!run) continue;
    const start = block?.start ?? file.text.length;
    const above = file.text.slice(Math.max(0, start - 2), start);
    const lineFeeds = start === 0 ? 2 : /\n*$/.exec(above)![0].length;
    const opening = lineFeeds === 1 && (block || index === 0) ? "" : "\n".repeat(2 - lineFeeds);
    edits.push({
      start,
      end: start,
      text: opening + stubsOf(module, run, locale, blocks[index - 1], last),
    });
  }
  return { edits, added: missing.filter((message) => !isBlank(message.entry)).length };
}
