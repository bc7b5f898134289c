// How a source text is shown: with its marks, and with what has changed in it.
import { diffWordsWithSpace } from "diff";
import { isValue, marksIn, type Syntax } from "../../translate/marks.js";
import { element } from "../shared/dom.js";

export function directionOf(locale: string): "ltr" | "rtl" {
  const { script = "" } = new Intl.Locale(locale).maximize();
  return /^(Adlm|Arab|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa)$/.test(script) ? "rtl" : "ltr";
}

export function highlighted(
  text: string,
  locale: string,
  syntax: Syntax,
  tag: "div" | "small" = "div",
): HTMLElement {
  const shown = element(tag, {
    class: tag === "div" && "written",
    lang: locale,
    dir: directionOf(locale),
  });
  let done = 0;
  for (const mark of marksIn(text, syntax).filter(({ end }) => end <= text.length)) {
    if (mark.start < done) continue;
    const attributes = { class: isValue(mark) ? "value" : "mark", dir: "ltr" };
    shown.append(
      text.slice(done, mark.start),
      element("span", attributes, text.slice(mark.start, mark.end)),
    );
    done = mark.end;
  }
  shown.append(text.slice(done));
  return shown;
}

export function changesBetween(before: string, after: string, locale: string): HTMLElement {
  const parts = diffWordsWithSpace(before, after).map(({ value, added, removed }) =>
    added ? element("ins", {}, value) : removed ? element("del", {}, value) : value,
  );
  return element("div", { class: "written", lang: locale }, ...parts);
}

/** A value, or the two marks that go around some words. */
export type Insertable = readonly [opener: string, closer: string];

/** Each once, in the order of the source. */
export function insertablesOf(texts: readonly string[], syntax: Syntax): Insertable[] {
  const found = texts.flatMap((text) => {
    const marks = marksIn(text, syntax);
    return marks.flatMap((mark): Insertable[] => {
      if (mark.kind === "close") return [];
      const closer =
        mark.kind === "open" &&
        marks.find((other) => other.kind === "close" && other.id === mark.id);
      return [
        [text.slice(mark.start, mark.end), closer ? text.slice(closer.start, closer.end) : ""],
      ];
    });
  });
  return [...new Map(found.map((pair) => [pair.join("\n"), pair])).values()];
}
