// The kinds of string that the list can be narrowed to, in words for someone who is no programmer.
import type { Item } from "./item.js";

export interface Filter {
  readonly label: string;
  readonly meaning: string;
  /** Whether it has a button even while no string fits. */
  readonly isLasting?: boolean;
  fits(item: Item): boolean;
}

const byState = (state: Item["state"], label: string, meaning: string): Filter => ({
  label,
  meaning,
  isLasting: true,
  fits: (item) => item.state === state,
});

export const FILTERS: Readonly<Record<string, Filter>> = {
  all: { label: "All", meaning: "Every string.", isLasting: true, fits: () => true },
  missing: byState("missing", "Missing", "It has no translation yet."),
  stale: byState("stale", "Stale", "The source has changed since it was translated."),
  warned: byState("warned", "Warned", "Users see it, but something in it looks wrong."),
  faulty: byState("faulty", "Faulty", "It has a mistake, so users see the source in its place."),
  draft: {
    label: "Drafts",
    meaning: "It has a text that users do not see yet.",
    fits: (item) => item.hasDraft,
  },
  unsure: {
    label: "Unsure",
    meaning: "Users see it, and its translator asks for a second look.",
    fits: (item) => item.isUnsure,
  },
  noted: {
    label: "With notes",
    meaning: "Someone has asked or answered a question.",
    fits: (item) => item.remarks.length > 0,
  },
  same: {
    label: "Same as source",
    meaning: "Its words are the source's, which may be right.",
    fits: (item) => item.isSameAsSource,
  },
};

/** The one word that the list shows for a string. */
export function standingOf(item: Item): string {
  if (item.hasDraft) return "draft";
  return item.state === "translated" && item.isUnsure ? "unsure" : item.state;
}
