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

/** The screen as users will see it, and as they see it in the source language. */
export function screensOf(trial: Trial, locale: string): HTMLElement[] {
  const { module, message, host, state } = trial;
  const inside = host === message ? "" : `inside ${labelOf(host)}`;
  const fallsBack =
    state === "missing"
      ? "not translated yet"
      : state === "faulty"
        ? "until the mistake is mended"
        : "";
  const panes = [pane(trial, host, locale, [inside, fallsBack].filter(Boolean).join(", "), state)];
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
