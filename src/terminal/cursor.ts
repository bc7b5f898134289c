import ansiEscapes from "ansi-escapes";
import { movesCursor, type Output } from "./output.js";

function control(stream: Output, codes: string): void {
  if (movesCursor(stream)) stream.write(codes);
}

/** The terminal's size, or 80 by 24 where there is none. */
export function terminalSize(stream: Output = process.stdout): { columns: number; rows: number } {
  return { columns: stream.columns || 80, rows: stream.rows || 24 };
}

/** Moves the cursor to a place. The top left corner is 0, 0. */
export function moveTo(column: number, row: number, stream: Output = process.stdout): void {
  control(stream, ansiEscapes.cursorTo(column, row));
}

/** Moves the cursor right and down, or left and up by negative numbers. */
export function moveBy(columns: number, rows: number, stream: Output = process.stdout): void {
  control(stream, ansiEscapes.cursorMove(columns, rows));
}

/** Prints at a place, each line under the last, and puts the cursor back. A pipe gets the text as a line. */
export function printAt(
  column: number,
  row: number,
  text: string,
  stream: Output = process.stdout,
): void {
  const placed = text
    .split("\n")
    .map((line, index) => ansiEscapes.cursorTo(column, row + index) + line);
  stream.write(
    movesCursor(stream)
      ? ansiEscapes.cursorSavePosition + placed.join("") + ansiEscapes.cursorRestorePosition
      : `${text}\n`,
  );
}

/** Clears the cursor's line, and moves to its start. */
export function clearLine(stream: Output = process.stdout): void {
  control(stream, ansiEscapes.eraseLine + ansiEscapes.cursorLeft);
}

/** Clears the screen but not its scrollback, and moves to the top left corner. */
export function clearScreen(stream: Output = process.stdout): void {
  control(stream, ansiEscapes.eraseScreen + ansiEscapes.cursorTo(0, 0));
}
