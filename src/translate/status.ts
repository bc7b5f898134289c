import type { LocaleFile, Message, Module, Translation } from "../catalog/model.js";
import { inherits, labelOf } from "../catalog/queries/messages.js";
import { isBlank } from "../grammar/parse-file.js";

export type State = Exclude<Translation["state"], "inherited"> | "warned";

export interface LocaleStatus extends Readonly<Record<State, number>> {
  readonly locale: string;
  readonly total: number;
  /** The strings that need work, as `module:name`. */
  readonly todo: Readonly<Record<Exclude<State, "translated">, readonly string[]>>;
}

/** A module with its files that could not be read, by locale. */
export interface LoadedModule {
  readonly module: Module;
  readonly unreadable: readonly string[];
}

/** Empty strings only keep a position, so there is nothing in them to translate. */
export function translatable(module: Module): Message[] {
  return module.messages.filter((message) => !isBlank(message.entry));
}

export function identifierOf(module: Module, message: Message): string {
  return `${module.name}:${labelOf(message)}`;
}

export function translationIn(module: Module, locale: string | undefined): LocaleFile | undefined {
  return module.translations.find((translation) => translation.locale === locale);
}

export function stateOf(
  { module, unreadable }: LoadedModule,
  message: Message,
  locale: string,
): State {
  const { state, entry } = message.translations.get(locale) ?? {};
  if (unreadable.includes(locale)) return "faulty";
  if (state === "translated" && entry && translationIn(module, locale)?.warned.has(entry))
    return "warned";
  if (state === "inherited") return "translated";
  return state ?? (inherits(message, locale) ? "translated" : "missing");
}

export function statusOf(modules: readonly LoadedModule[], locale: string): LocaleStatus {
  const found: Record<State, string[]> = {
    translated: [],
    missing: [],
    stale: [],
    faulty: [],
    warned: [],
  };
  for (const loaded of modules) {
    for (const message of translatable(loaded.module))
      found[stateOf(loaded, message, locale)].push(identifierOf(loaded.module, message));
  }
  const { translated, ...todo } = found;
  const counts = {
    translated: translated.length,
    missing: todo.missing.length,
    stale: todo.stale.length,
    faulty: todo.faulty.length,
    warned: todo.warned.length,
  };
  return {
    locale,
    total: counts.translated + counts.missing + counts.stale + counts.faulty + counts.warned,
    ...counts,
    todo,
  };
}
