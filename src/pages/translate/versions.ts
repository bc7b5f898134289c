// The other texts that a string has had or has been offered, each with a button that takes it.
import { sameWording } from "../../grammar/written.js";
import { overlaid, sameTexts, type Texts } from "../../translate/merge.js";
import { waitingTextIn } from "../../translate/notes.js";
import type { Item } from "./item.js";
import { actions, button, notice, quoted } from "./notices.js";
import type { Session } from "./session.js";

const HEADLINES = {
  Draft: "There is another draft:",
  "Other version": "Two people changed this at the same time. The other version is:",
  "Unchecked suggestion": "A translation tool or an older page suggested:",
};

/** All that was written for a string which the source no longer has. */
export function textsOfOrphan({ texts, notes }: Session["orphans"][number]): Texts {
  const waiting = notes.flatMap((note) => waitingTextIn(note) ?? []);
  return overlaid(
    texts,
    waiting.map(({ keys, text }) => [keys, text]),
  );
}

export interface Versions {
  /** The translations of this text under a name that is gone. */
  readonly former: readonly Texts[];
  /** Puts texts into the fields, as if they were typed. */
  use(texts: Texts): void;
}

export function versionNotices(
  session: Session,
  item: Item,
  { former, use }: Versions,
): HTMLElement[] {
  const { locale } = item.string;
  const offer = (headline: string, texts: Texts, ...buttons: HTMLElement[]): HTMLElement =>
    notice("stale", headline, quoted(texts, locale, item.syntax), actions(...buttons));

  const waiting = item.offers.map((note) => {
    const { kind, keys, text } = waitingTextIn(note)!;
    const drop = (): void => session.annotate(item, { dropped: [note] });
    const take = (): void => {
      use(overlaid(item.texts, [[keys, text]]));
      drop();
    };
    return offer(
      HEADLINES[kind],
      [[keys, text]],
      button("Use this version", take),
      button("Discard it", drop),
    );
  });
  const orphans = session.orphans.filter(({ wording }) => sameWording(wording, item.wording));
  const renamed = item.texts.some(([, text]) => text)
    ? []
    : [...former, ...orphans.map(textsOfOrphan)];
  const [old] = renamed.filter((texts) => texts.some(([, text]) => text));
  const opened = session.opened.get(item.id) ?? [];
  const isReplaced = opened.length > 0 && !sameTexts(opened, item.texts);
  return [
    ...waiting,
    ...(old
      ? [
          offer(
            "This string had another name, and this translation:",
            old,
            button("Use this version", () => use(old)),
          ),
        ]
      : []),
    ...(isReplaced
      ? [
          offer(
            "When you opened this page, it said:",
            opened,
            button("Go back to that", () => use(opened)),
          ),
        ]
      : []),
  ];
}
