import { EventEmitter } from "node:events";
import { Unicode11Addon } from "@xterm/addon-unicode11";
import xterm from "@xterm/headless";

const ATTRIBUTES = {
  bold: "isBold",
  dim: "isDim",
  italic: "isItalic",
  underline: "isUnderline",
  blink: "isBlink",
  reverse: "isInverse",
  hidden: "isInvisible",
  strike: "isStrikethrough",
};

function describe(cell) {
  const words = Object.keys(ATTRIBUTES).filter((name) => cell[ATTRIBUTES[name]]());
  for (const ground of ["Fg", "Bg"]) {
    const color = cell[`get${ground}Color`]();
    if (cell[`is${ground}Default`]()) continue;
    words.push(
      `${ground.toLowerCase()}=${cell[`is${ground}RGB`]() ? `#${color.toString(16).padStart(6, "0")}` : color}`,
    );
  }
  return words.join(" ");
}

/** A terminal emulator that is also a stream like `process.stdout`. */
export class Screen extends EventEmitter {
  isTTY = true;
  writes = 0;
  cursorShown = true;

  constructor(columns = 120, rows = 24) {
    super();
    Object.assign(this, { columns, rows });
    this.terminal = new xterm.Terminal({
      cols: columns,
      rows,
      scrollback: 4000,
      convertEol: true,
      allowProposedApi: true,
    });
    this.terminal.loadAddon(new Unicode11Addon());
    this.terminal.unicode.activeVersion = "11";
    for (const final of ["h", "l"]) {
      this.terminal.parser.registerCsiHandler({ prefix: "?", final }, ([mode]) => {
        if (mode === 25) this.cursorShown = final === "h";
        return false;
      });
    }
  }

  write(text) {
    this.writes++;
    this.terminal.write(text);
  }

  async resize(columns, rows = this.rows) {
    await this.lines();
    Object.assign(this, { columns, rows });
    this.terminal.resize(columns, rows);
    this.emit("resize");
  }

  async #rows() {
    await new Promise((done) => this.terminal.write("", done));
    const buffer = this.terminal.buffer.active;
    const rows = Array.from({ length: buffer.length }, (_, index) => buffer.getLine(index));
    return rows.slice(0, rows.findLastIndex((row) => row.translateToString(true) !== "") + 1);
  }

  /** Every row, the scrollback too. */
  async lines() {
    return (await this.#rows()).map((row) => row.translateToString(true));
  }

  /** The cells that each row's text takes. */
  async widths() {
    return (await this.#rows()).map((row) => {
      const cells = Array.from({ length: row.length }, (_, index) => row.getCell(index));
      const last = cells.findLastIndex((cell) => cell.getChars() !== "");
      return last < 0 ? 0 : last + cells[last].getWidth();
    });
  }

  /** The text, with `‹style›` at each change of style. */
  async styled() {
    let current = "";
    const rows = (await this.#rows()).map((row) => {
      let text = "";
      for (let index = 0; index < row.length; index++) {
        const cell = row.getCell(index);
        if (cell.getChars() === "") continue;
        if (describe(cell) !== current) text += `‹${(current = describe(cell))}›`;
        text += cell.getChars();
      }
      return text;
    });
    return rows.join("\n");
  }
}

export function screenWith(text, columns) {
  const screen = new Screen(columns);
  screen.write(text);
  return screen;
}

/** What a terminal shows, with a `.` after it to reveal any style that is left on. */
export const shown = (text) => screenWith(`${text}.`).styled();

/** The output on a screen so wide that the terminal wraps none of it. */
export const screenOf = (output) => screenWith(output, 1000);
