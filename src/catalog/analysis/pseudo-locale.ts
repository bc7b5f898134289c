import type { Line, Phrasing, Piece } from "../model.js";

const LATIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const ACCENTED = "áƀçđéƒĝĥíĵķĺɱñóþʠŕšţúʋŵẋýžÁƁÇĐÉƑĜĤÍĴĶĹṀÑÓÞǪŔŠŢÚṼŴẊÝŽ";
const GROWTH = 0.4;

/** Accents the words and stretches their vowels. URLs, options and code in backticks stay as they are. */
function stretch(text: string): string {
  let owed = 0;
  return text.replace(
    /[a-z]{2,10}:\/\/\S+|`[^`]*`|(?<![\p{L}\d])--?[a-zA-Z][\w-]*|((?:\p{L}\p{M}*)+)([ ,.:!?]{0,2})/gu,
    (match, word?: string, gap: string = "") => {
      if (!word) return match;
      const letters = word.match(/\p{L}\p{M}*/gu)!;
      owed += (letters.length + gap.length) * GROWTH;
      const extra = Math.max(0, Math.ceil(owed - 1e-9));
      owed -= extra;
      const vowels = letters.flatMap((letter, index) => (/[aeiouy]/i.test(letter) ? [index] : []));
      const places = vowels.length > 0 ? vowels : [letters.length - 1];
      const accented = letters.map((letter) => ACCENTED[LATIN.indexOf(letter)] ?? letter);
      const stretched = [...accented];
      for (let added = 0; added < extra; added++) {
        const place = places[added % places.length]!;
        stretched[place] += accented[place]!;
      }
      return stretched.join("") + gap;
    },
  );
}

function stretchLines(lines: readonly Line[]): Line[] {
  const change = (piece: Piece): Piece =>
    piece.kind === "text" ? { ...piece, text: stretch(piece.text) } : piece;
  return lines.map((line) => ({ ...line, pieces: line.pieces.map(change) }));
}

const pseudos = new WeakMap<Phrasing, Phrasing>();

/** The phrasing in the pseudo-locale, which shows what a longer language would do to a screen. */
export function pseudoPhrasing(phrasing: Phrasing): Phrasing {
  let pseudo = pseudos.get(phrasing);
  if (!pseudo) {
    const forms = phrasing.forms.map((form) => ({
      ...form,
      lines: stretchLines(form.lines),
      themed:
        form.themed &&
        new Map([...form.themed].map(([name, lines]) => [name, stretchLines(lines)])),
    }));
    pseudos.set(phrasing, (pseudo = { ...phrasing, forms }));
  }
  return pseudo;
}
