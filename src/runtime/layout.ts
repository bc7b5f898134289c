// Widths, wrapping, tables, trees and boxes. The build joins these files into one.
export * from "./layout/wide.js";
export * from "./layout/width.js";
export * from "./layout/marks.js";
export * from "./layout/breaks.js";
export * from "./layout/bars.js";
export * from "./layout/cut.js";
export * from "./layout/narrow.js";
export * from "./layout/line.js";
export * from "./layout/flow.js";
export * from "./layout/cells.js";
export * from "./layout/share.js";
export * from "./layout/place.js";
export * from "./layout/records.js";
export * from "./layout/frame.js";
export * from "./layout/screen.js";
export * from "./layout/grid.js";
export * from "./layout/tree.js";
