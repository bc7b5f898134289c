// The places that extract lists, by file and then by reason.
import { printable } from "../../diagnostics/diagnostic.js";
import type { Left } from "../../migrate/extract/find/left.js";
import { complain } from "../output.js";
import * as ui from "../text/ui.gen.js";

export function groupedBy(places: readonly Left[], key: "file" | "reason"): Map<string, Left[]> {
  const groups = new Map<string, Left[]>();
  for (const left of places) if (!groups.get(left[key])?.push(left)) groups.set(left[key], [left]);
  return groups;
}

export function showPlaces(places: readonly Left[], label: "error" | "stays"): void {
  const byPlace = new Intl.Collator("en", { numeric: true });
  const sorted = places.toSorted((a, b) => byPlace.compare(a.place, b.place));
  for (const [file, inFile] of groupedBy(sorted, "file")) {
    const groups = [...groupedBy(inFile, "reason")].map(([reason, own]) => ({
      reason: printable(reason),
      places: own.map(({ place, excerpt }) => ({ place: printable(place), excerpt, label })),
    }));
    complain(() => ui.placesInFile({ file: printable(file), groups }));
  }
}
