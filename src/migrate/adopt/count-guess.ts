// gettext takes a plural's count apart from its values, so nothing says which of them it is.
import { directivesOf, type Printf } from "./printf.js";

/** A count stands this near the word that it makes plural, as in "%d untracked temporary files". */
const REACH = 4;

/** Words and punctuation, with each directive as its position. */
function tokensOf(format: Printf): (string | number)[] {
  return format.flatMap((part): (string | number)[] =>
    typeof part === "string" ? (part.match(/\p{L}+|[:;,.\n]/gu) ?? []) : [part.position],
  );
}

/** The positions of the whole numbers that look like the count, the likeliest first. */
export function likelyCounts(singular: Printf, plural: Printf): number[] {
  const [one, other] = [tokensOf(singular), tokensOf(plural)];
  const isChanged = (token: string | number | undefined): boolean =>
    typeof token === "string" &&
    /\p{L}/u.test(token) &&
    other.filter((own) => own === token).length > one.filter((own) => own === token).length;
  const distanceOf = (position: number): number => {
    if (!one.includes(position)) return 0;
    const at = other.indexOf(position);
    for (let step = 1; step <= REACH; step++) {
      const token = other[at + step];
      if (isChanged(token)) return step;
      if (typeof token !== "string" || !/\p{L}/u.test(token)) break;
    }
    // As in "Files: %d".
    return other[at - 1] === ":" && isChanged(other[at - 2]) ? REACH : Infinity;
  };
  const wholes = directivesOf(plural).filter(({ kind, isExact }) => kind === "whole" && isExact);
  const positions = [...new Set(wholes.map(({ position }) => position))];
  // English may need no plural where other languages do, as in "%d sheep".
  if (!other.some(isChanged) && positions.every((position) => one.includes(position)))
    return positions;
  return positions
    .filter((position) => distanceOf(position) < Infinity)
    .sort((a, b) => distanceOf(a) - distanceOf(b));
}
