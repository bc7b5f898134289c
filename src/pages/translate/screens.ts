import { languageName } from "../../catalog/locales/tags.js";
import type { Message } from "../../catalog/model.js";
import { labelOf } from "../../catalog/queries/messages.js";
import { withOptions, type Drawing, type Theme } from "../../runtime/core.js";
import type { Trial } from "../../translate/editing/trial.js";
import { samplesOf, screenOf } from "../../translate/preview/samples.js";
import { element } from "../shared/dom.js";
import { screenHtml } from "../shared/screen.js";
import { chosen, shade } from "../shared/view.js";
import { directionOf } from "./source-view.js";

export const columnsChosen = (): number =>
  Math.min(Math.max(Number(chosen("width")) || 80, 10), 300);

function pane(
  { module }: Trial,
  message: Message,
  locale: string,
  remark: string,
  state: string = "",
): HTMLElement {
  const options = {
    locale,
    colorLevel: 3,
    hyperlinks: true,
    columns: columnsChosen(),
    theme: shade() as Theme,
    drawing: (chosen("drawing") ?? "unicode") as Drawing,
    stream: {},
  } as const;
  const title = element("div", { class: "title" }, element("b", {}, languageName(locale)), remark);
  const made = element("div", { class: `pane ${state}`, "data-locale": locale }, title);
  made.insertAdjacentHTML(
    "beforeend",
    screenHtml(
      withOptions(options, () => screenOf(samplesOf(module, message, locale))),
      locale,
    ),
  );
  // A wide screen scrolls, which the keyboard must reach too.
  made.lastElementChild!.setAttribute("tabindex", "0");
  return made;
}

/** `typed` is the text in the fields, and `shipping` the translation that users get, where that is another. */
export function screensOf(
  typed: Trial,
  shipping: Trial | undefined,
  locale: string,
): HTMLElement[] {
  const isPreview = !!shipping && typed.state !== "faulty";
  const trial = isPreview ? typed : (shipping ?? typed);
  const { module, message, host, state } = trial;
  const inside = host === message ? "" : `inside ${labelOf(host)}`;
  const isUntranslated = ({ state: own }: Trial): boolean => own === "missing" || own === "faulty";
  const remark = (): string => {
    if (isPreview) return "your draft, which users get when you leave this string";
    if (typed.state === "faulty") return "what users see until the mistake is mended";
    return isUntranslated(trial) ? "not translated yet" : "what users see";
  };
  const panes = [pane(trial, host, locale, [inside, remark()].filter(Boolean).join(", "), state)];
  if (isPreview && !isUntranslated(shipping))
    panes.push(pane(shipping, shipping.host, locale, "what users see now"));
  // The string around it shows only one of its forms.
  if (host !== message && message.source.selectors.length > 0)
    panes.push(pane(trial, message, locale, "each form", state));
  if (directionOf(locale) === "rtl")
    panes.push(
      element(
        "p",
        { class: "note" },
        "The terminal decides the order of right-to-left text, so it may differ from what you see here.",
      ),
    );
  return [...panes, pane(trial, host, module.source.locale, "source")];
}
