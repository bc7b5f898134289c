import { distance } from "fastest-levenshtein";

const sortedLetters = (word: string): string => [...word].sort().join("");

/** The candidate that `word` most likely misspells. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(1, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) >= bestDistance) continue;
    const known = candidate.toLowerCase();
    let edits = distance(typed, known);
    // Two swapped letters are one slip.
    if (edits === 2 && sortedLetters(typed) === sortedLetters(known)) edits = 0.5;
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best;
}

/** A sentence to start a help text with, or nothing. */
export function didYouMean(
  word: string,
  candidates: Iterable<string>,
  spell: (name: string) => string = (name) => `"${name}"`,
): string {
  const guess = nearest(word, candidates);
  return guess === undefined ? "" : `Did you mean ${spell(guess)}? `;
}

/** The bare name that a help text from `didYouMean` offers. */
export function guessIn(help: string): string | undefined {
  return /^Did you mean (?:"|@|\$\$\{)(.+?)["}]?\? /.exec(help)?.[1];
}
