/** A page's fenced blocks, each with its language, the words after that, and its place. */
export function blocksOf(page) {
  return [...page.matchAll(/^(?<fence>`{3,})(\w+) ?(.*)\n((?:.*\n)*?)\k<fence>$/gm)].map(
    (match) => {
      const [whole, fence, language, info, text] = match;
      const end = match.index + whole.length - fence.length;
      return { language, info, text, start: end - text.length, end };
    },
  );
}
