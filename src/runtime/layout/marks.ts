// Text that is still to be laid out marks its structure with control characters, which no value holds.

/** Ends a written line. A line feed comes from a value, and goes on under that line's text. */
export const LINE = "\x1e";
/** Stands between two cells. */
export const GAP = "\x1f";
/** Stands on both sides of a fill's character. */
export const FILL = "\x1d";
/** Parts a bar's share from its characters, inside a fill. */
export const BAR = "\x1c";
/** Each opens a value that may be cut there, and `UNCUT` closes it. */
export const CUTS = { end: "\x01", start: "\x02", middle: "\x03" } as const;
export const UNCUT = "\x04";
/** Stands in a cell that is one number or date, which is neither cut nor wrapped. */
export const SOLID = "\x05";
/** Follows the guides of a tree, which go on beside each further line. */
export const GUIDE = "\x06";
/** Stands on a line whose fill is a rule, which is as wide as its table and joins a frame. */
export const RULE = "\x0e";
/** Starts a value of several lines. Its own bullet or indentation does not hold for the further ones. */
export const OWN_LINES = "\x0f";
/** Stands on both sides of the number of a box or a grid that waits for the room of its cell. */
export const BLOCK = "\x10";
