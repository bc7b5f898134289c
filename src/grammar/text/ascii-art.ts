const REACH = 40;

/** The text as it would show, with each insertion standing for a short word. */
function shown(source: string): string {
  return source
    .replace(/\$\$(?:\{[^{}]*\})?/g, "xxx")
    .replace(/§§\w{3}|(?<!\\)§\$|\[~[\w+#-]+\]|\[\/\]/g, "");
}

function letterCount(text: string): number {
  return text.match(/[\p{L}\p{N}]/gu)?.length ?? 0;
}

/** Mostly punctuation, with a stroke that is not itself markup: `¯\_(ツ)_/¯`, `(oo)\____`. */
function isDrawnWord(word: string): boolean {
  const rest = word.replace(/\\[$§*_[\]{}@#]/g, ".").replace(/\*\*([^*]+)\*\*/g, "xxx");
  return /[/|\\]|__/.test(rest) && letterCount(rest) * 3 <= rest.length;
}

function isDrawnLine(line: string | undefined): boolean {
  return (
    line !== undefined &&
    /[/|\\_*]/.test(line) &&
    letterCount(line) * 4 < line.replace(/\s/g, "").length
  );
}

/** Whether every `*` and `_` is escaped and every backslash escapes, as in `src/\*\*`. `\_/` is a cup. */
function isEscapedThroughout(word: string): boolean {
  return (
    word.includes("\\") &&
    !/^\W*\\_\//.test(word) &&
    !/[*_\\]/.test(word.replace(/\\[$§*_[\]{}@#\\]/g, ""))
  );
}

/** Whether markup that takes effect at this offset is more likely part of a drawing. */
export function looksDrawn(text: string, offset: number): boolean {
  const before = shown(text.slice(Math.max(0, offset - REACH), offset));
  const after = shown(text.slice(offset, offset + REACH));
  const word = before.split(/\s/).at(-1)! + after.split(/\s/, 1)[0]!;
  if (isDrawnWord(word) && !isEscapedThroughout(word)) return true;
  if (!before.includes("\n") && !after.includes("\n")) return false;
  const above = before.split("\n");
  const below = after.split("\n");
  const line = above.at(-1)! + below[0]!;
  return (
    isDrawnLine(line) &&
    !/\*\*[^\s*]+\*\*/.test(line) &&
    (isDrawnLine(above.at(-2)) || isDrawnLine(below[1]))
  );
}
