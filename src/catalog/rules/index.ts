import { misalignedBoxes } from "./boxes.js";
import { droppedValues } from "./dropped-values.js";
import { changedFlags } from "./flags.js";
import { lostMarks } from "./lost-marks.js";
import { shownNotes } from "./notes.js";
import { cellCounts, rowIndentation } from "./rows.js";
import type { Rule } from "./rule.js";
import { pluralCategories, unknownKeys, unwrittenVariants } from "./variant-keys.js";

/** Everything that a translated string is held to, beside its source. */
export const RULES: readonly Rule[] = [
  unwrittenVariants,
  droppedValues,
  pluralCategories,
  unknownKeys,
  misalignedBoxes,
  lostMarks,
  cellCounts,
  rowIndentation,
  changedFlags,
  shownNotes,
];
