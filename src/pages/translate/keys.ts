export type Command =
  "next" | "previous" | "bold" | "copy" | "unsure" | "check" | "fix" | "save" | number;

const MODIFIER = /Mac|iP/.test(navigator.platform) ? "⌘" : "Ctrl";
const BY_KEY: Readonly<Record<string, Command>> = {
  b: "bold",
  e: "copy",
  u: "unsure",
  k: "check",
  ".": "fix",
  s: "save",
};

export function shortcutOf(command: Command): string {
  if (command === "next") return `${MODIFIER}+Enter`;
  if (command === "previous") return `${MODIFIER}+Shift+Enter`;
  const key =
    typeof command === "number"
      ? `${command + 1}`
      : Object.keys(BY_KEY).find((own) => BY_KEY[own] === command)!;
  return `${MODIFIER}+${key.toUpperCase()}`;
}

/** A number is the place of a value or mark to insert. */
export function commandOf({
  key,
  code,
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
  isComposing,
}: KeyboardEvent): Command | undefined {
  // AltGr arrives as Ctrl and Alt, and an input method has keys of its own.
  if (!(MODIFIER === "⌘" ? metaKey : ctrlKey) || altKey || isComposing) return undefined;
  if (key === "Enter") return shiftKey ? "previous" : "next";
  if (/^Digit[1-9]$/.test(code)) return Number(code.at(-1)) - 1;
  // On a keyboard of another script, the key's place tells.
  const letter = /^[ -~]$/.test(key) ? key : code.replace("Key", "").replace("Period", ".");
  return Object.hasOwn(BY_KEY, letter.toLowerCase()) ? BY_KEY[letter.toLowerCase()] : undefined;
}
