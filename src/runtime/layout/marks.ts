// Text that is still to be laid out marks its structure with control characters, which no value holds.

/** Ends a written line. A line feed comes from a value, and goes on under that line's text. */
export const LINE = "\x1e";
/** Stands between two cells. */
export const GAP = "\x1f";
/** Stands on both sides of a fill's character. */
export const FILL = "\x1d";
