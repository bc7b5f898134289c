// What stands in for common symbols on a terminal that has only ASCII.

const GROUPS: Readonly<Record<string, string>> = {
  v: "✔✓☑▼▾⌄↓",
  x: "✖✗✘×☒",
  "!": "⚠‼",
  i: "ℹ",
  "*": "•●◉◆★■▪◼∙",
  o: "○◯◇☆□◻☐",
  ".": "·",
  ">": "›❯▶▸►",
  "<": "‹❮◀◂◄",
  "^": "↑▲▴",
  "->": "→➜➔⟶",
  "<-": "←⟵",
  "<->": "↔",
  "=>": "⇒",
  "...": "…⋯",
  "-": "─━┄┅╌╍−–‐‑░",
  "--": "—",
  "=": "═",
  "|": "│┃║┆┊╎",
  "+": "┌┐└┘├┤┬┴┼╭╮╰╯┏┓┗┛┣┫┳┻╋╔╗╚╝╠╣╦╩╬",
  "#": "█▓▒",
  ">=": "≥",
  "<=": "≤",
  "!=": "≠",
  "'": "‘’‚",
  '"': "“”„«»",
};

/** The usual stand-ins under the config's own. A longer symbol comes before its parts. */
export function symbolsWith(
  own: Readonly<Record<string, string>> = {},
): ReadonlyMap<string, string> {
  const usual = Object.entries(GROUPS).flatMap(([standIn, symbols]) =>
    [...symbols].map((symbol) => [symbol, standIn] as const),
  );
  return new Map(
    [...new Map([...usual, ...Object.entries(own)])].sort((a, b) => b[0].length - a[0].length),
  );
}
