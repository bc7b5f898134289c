// A module of one string and those that it needs, small enough to check at each keystroke.
import { checkModule, optionsOf } from "../../catalog/analysis/module.js";
import { namesIn } from "../../catalog/analysis/one-string.js";
import type { Definition, Message, Module } from "../../catalog/model.js";
import { SourceFile } from "../../diagnostics/source.js";
import type { Entry } from "../../grammar/ast.js";
import type { Texts } from "../merge.js";
import { translationIn } from "../status.js";
import { stubOf } from "../stubs.js";
import { narrowestCutOf } from "../widths.js";
import { TranslatedString } from "./strings.js";

interface Index {
  readonly byName: ReadonlyMap<string | undefined, Message>;
  readonly firstCaller: ReadonlyMap<Definition | undefined, Message>;
}

const indexes = new WeakMap<Module, Index>();

function indexOf(module: Module): Index {
  if (!indexes.has(module)) {
    const calls = module.messages.flatMap((caller) =>
      caller.source.callees.map((callee) => [module.messageOf(callee), caller] as const),
    );
    indexes.set(module, {
      byName: new Map(module.messages.map((message) => [message.exportName, message])),
      firstCaller: new Map(calls.reverse()),
    });
  }
  return indexes.get(module)!;
}

/** The string that users see this one in: itself, unless it is private. */
export function hostOf(module: Module, message: Message): Message {
  const caller =
    message.source.options.isPrivate &&
    (narrowestCutOf(module, message)?.caller ?? indexOf(module).firstCaller.get(message));
  return caller ? hostOf(module, caller) : message;
}

const written = (text: string, { start, end }: Entry): string => text.slice(start, end).trim();

/** An unnamed string needs its `$§`, and a file with `$§` has names only if one of them is bare. */
const BARE_NAME = "@cticfcExcerpt";

export interface Excerpt {
  readonly module: Module;
  /** The project's strings, in the order of the excerpt's. */
  readonly members: readonly Message[];
}

/** `typedFor` gives the text that a string is about to get, which may name further strings. */
export function excerptOf(
  { module, message, locale }: TranslatedString,
  typedFor: (message: Message) => Texts | undefined,
): Excerpt {
  const translation = translationIn(module, locale);
  const sourceOf = (member: Message): string => written(module.source.file.text, member.entry);
  const translationOf = (member: Message): string => {
    const { entry, fileText } = new TranslatedString(module, member, locale);
    return entry ? written(fileText, entry) : stubOf(module, member, locale);
  };
  const cutter = narrowestCutOf(module, message)?.caller;
  const wanted = new Set([message, hostOf(module, message), cutter?.name ? cutter : message]);
  const privates = new Set<string>();
  const follow = (text: string): void => {
    for (const name of namesIn(text)) {
      const own = translation?.privates.find(({ definition }) => definition.exportName === name);
      const ownText = own && written(translation!.file.text, own.entry);
      const named = indexOf(module).byName.get(name);
      if (named) wanted.add(named);
      else if (ownText && !privates.has(ownText)) {
        privates.add(ownText);
        follow(ownText);
      }
    }
  };
  for (const member of wanted)
    for (const text of [sourceOf(member), translationOf(member), (typedFor(member) ?? []).join()])
      follow(text);

  const named = [...wanted].filter(({ name }) => name !== undefined);
  const unnamed = [...wanted].filter(({ name }) => name === undefined);
  const fileOf = (
    path: string,
    textOf: (member: Message) => string,
    more: Iterable<string>,
  ): SourceFile => {
    const rest = [...named.map(textOf), ...more];
    const bare = unnamed.length > 0 && rest.length > 0 ? [`${BARE_NAME}\n`] : [];
    const start = unnamed.map((member) => `${textOf(member)}\n$§\n`).join("");
    return new SourceFile(path, `${start}${[...rest, ...bare].join("\n\n")}\n`);
  };
  return {
    module: checkModule(
      module.name,
      fileOf("source", sourceOf, []),
      new Map([[locale, fileOf("translation", translationOf, privates)]]),
      optionsOf(module),
    ),
    members: [...unnamed, ...named],
  };
}
