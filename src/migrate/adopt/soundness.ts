// Leaves out the messages that would not compile.
import type { Module } from "../../catalog/model.js";
import { isError } from "../../diagnostics/diagnostic.js";
import { CticfError } from "../../diagnostics/errors.js";
import type { Entry } from "../../grammar/ast.js";
import { within } from "../../translate/problems.js";
import type { Item } from "./item.js";

/** By name, the faulty strings of a module's only translation, or of its source if it has none. */
function faultyIn({
  messages,
  translations: [file],
}: Module): Map<string | undefined, Entry | undefined> {
  if (!file)
    return new Map(messages.filter(({ faulty }) => faulty).map(({ name, entry }) => [name, entry]));
  const faulty = new Map<string | undefined, Entry | undefined>();
  for (const { name, translations } of messages) {
    const { state, entry } = translations.get(file.locale)!;
    if (state === "faulty") faulty.set(name, entry);
  }
  for (const { definition, entry } of file.privates)
    if (definition.faulty) faulty.set(definition.name, entry);
  return faulty;
}

/** Checks again and again, since leaving out one message breaks those that show it. `items` has each one's names. */
export function withoutFaulty(
  items: Map<Item, readonly string[]>,
  check: () => Module,
  leaveOut: (item: Item, reason: string) => void,
): Module {
  for (;;) {
    const module = check();
    const errors = module.diagnostics.filter(isError);
    if (errors.length === 0) return module;
    const { file } = module.translations[0] ?? module.source;
    const faulty = faultyIn(module);
    const failed = [...items].filter(([, names]) => names.some((name) => faulty.has(name)));
    if (failed.length === 0) throw new CticfError(errors);
    for (const [item, names] of failed) {
      const entries = names.flatMap((name) => faulty.get(name) ?? []);
      const [error] = entries.flatMap((entry) => errors.filter(within(file, entry)));
      leaveOut(
        item,
        error
          ? `it would be an error: ${error.message.slice(0, -1)}`
          : "it, or a message that it shows, would have an error",
      );
      items.delete(item);
    }
  }
}
