// What the page says under a string's fields.
import { sameWording } from "../../grammar/written.js";
import type { Problem } from "../../translate/editing/trial.js";
import type { Syntax } from "../../translate/marks.js";
import type { Texts } from "../../translate/merge.js";
import { element } from "../shared/dom.js";
import type { Item } from "./item.js";
import { shortcutOf, type Command } from "./keys.js";
import { changesBetween, highlighted } from "./source-view.js";

export function button(label: string, click: () => void, command?: Command): HTMLElement {
  const key = command !== undefined && element("kbd", {}, shortcutOf(command));
  return element("button", { type: "button", click }, label, key);
}

export const joined = (texts: Texts): string =>
  texts.map(([keys, text]) => (keys ? `[${keys}] ${text}` : text)).join("\n");

export function quoted(texts: Texts, locale: string, syntax: Syntax): HTMLElement {
  return highlighted(joined(texts) || "(nothing)", locale, syntax);
}

export function notice(
  severity: string,
  headline: string,
  ...more: (Node | string)[]
): HTMLElement {
  return element("div", { class: `problem ${severity}` }, element("b", {}, headline), " ", ...more);
}

export const actions = (...buttons: (HTMLElement | false)[]): HTMLElement =>
  element("div", { class: "actions" }, ...buttons);

export function problemNotices(
  problems: readonly Problem[],
  apply: (texts: Texts) => void,
): HTMLElement[] {
  const [first] = problems.flatMap(({ fixes }) => fixes);
  return problems.map(({ severity, message, help, fixes }) =>
    notice(
      severity,
      message,
      help,
      actions(
        ...fixes.map((fix) =>
          button(fix.title, () => apply(fix.texts), fix === first ? "fix" : undefined),
        ),
      ),
    ),
  );
}

/** `oldWording` is the source as the translation knew it when the string was opened. */
export function staleNotice(
  item: Item,
  oldWording: string,
  check: () => void,
): HTMLElement | false {
  if (sameWording(oldWording, item.wording)) return false;
  const changes = changesBetween(oldWording, item.wording, item.string.module.source.locale);
  return item.state === "stale"
    ? notice(
        "stale",
        "The source has changed.",
        "Mend the translation, or say that it still fits.",
        changes,
        actions(button("Mark as checked", check, "check")),
      )
    : notice("translated", "What changed in the source:", changes);
}
