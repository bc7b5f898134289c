import { misalignedBoxes } from "./boxes.js";
import { droppedCounts, droppedValues, rawKeys } from "./dropped-values.js";
import { changedFlags } from "./flags.js";
import { lostMarks } from "./lost-marks.js";
import { shownNotes } from "./notes.js";
import { cellCounts, rowIndentation } from "./rows.js";
import type { Rule } from "./rule.js";
import { underscoresInWords } from "./underscores.js";
import { pluralCategories, unknownKeys, unwrittenVariants } from "./variant-keys.js";

/** Everything that a translated string is held to, beside its source. */
export const RULES: readonly Rule[] = [
  unwrittenVariants,
  droppedValues,
  droppedCounts,
  rawKeys,
  pluralCategories,
  unknownKeys,
  misalignedBoxes,
  lostMarks,
  cellCounts,
  rowIndentation,
  changedFlags,
  shownNotes,
  underscoresInWords,
];
