export { detectBackground, type BackgroundOptions, type Input } from "./background.js";
export { clearLine, clearScreen, moveBy, moveTo, printAt, terminalSize } from "./cursor.js";
export { live, type Live, type LiveOptions, type LiveValues } from "./live.js";
export type { Output } from "./output.js";
