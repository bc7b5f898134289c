// What the program looks for in texts. A translation would no longer match it.
import type { CodeBase } from "../../code/code-base.js";
import { constantOf, keyOf } from "../../code/imports.js";
import { child, children, initOf, isMember, lastName } from "../../code/paths.js";
import type { CodeFile, Path } from "../../code/source-files.js";
import { VALUE, wordsIn } from "./prose.js";

const ERROR_TEXT = /message|error|\berr\b|\be\b|reason|stack/i;
const SEARCH = /^(includes|startsWith|endsWith|indexOf|match|test|exec|search|has)$/;

/** Whether a comparison with this value could depend on the text's words. */
export function dependsOnWords(
  other: Path | undefined,
  text: string,
  isWhole: boolean = false,
): boolean {
  const { node } = (other && initOf(other)) ?? other ?? {};
  if (node?.type === "RegExpLiteral") {
    try {
      return (
        /\p{L}{3}/u.test(node.pattern.replace(/\\\w|\[.*?\]/g, "")) &&
        RegExp(node.pattern, node.flags).test(text)
      );
    } catch {
      return false;
    }
  }
  const constant = constantOf(node);
  if (constant === undefined)
    return !node || !(node.type.endsWith("Literal") || lastName(node) === "undefined");
  const isInText = isWhole
    ? text === constant
    : [text, text.toLowerCase()].some((own) => own.includes(constant));
  // The other text may spell out what is a value in this one.
  const pieces = text
    .split(VALUE)
    .map((piece) => piece.trim())
    .filter((piece) => wordsIn(piece).length > 0);
  const holdsText = pieces.join().length > 8 && pieces.every((piece) => constant.includes(piece));
  return /\p{L}{3}/u.test(constant) && (isInText || holdsText);
}

interface Search {
  readonly sought: Path;
  readonly isWhole: boolean;
  /** Whether it is in the message of an error, which the program may have thrown itself. */
  readonly isInError: boolean;
}

export class Searches {
  readonly #all: Search[] = [];

  constructor(base: CodeBase) {
    for (const file of base.files) {
      const add = this.#add.bind(this, file);
      file.program.traverse({
        BinaryExpression(path) {
          if (/^[=!]==?$/.test(path.node.operator))
            add(true, child(path, "left"), child(path, "right"));
        },
        SwitchCase(path) {
          if (path.node.test)
            add(true, child(path.parentPath, "discriminant"), child(path, "test"));
        },
        ObjectProperty(path) {
          if (path.node.key.type === "StringLiteral") add(true, child(path, "key"));
        },
        "CallExpression|OptionalCallExpression": (path: Path) => {
          const callee = child(path, "callee");
          if (!isMember(callee) || !SEARCH.test(keyOf(callee.node) ?? "")) return;
          const [object, [argument]] = [child(callee, "object"), children(path, "arguments")];
          const list = initOf(object) ?? object;
          if (!list.isArrayExpression()) return add(false, object, argument);
          for (const item of children(list, "elements")) if (item.node) add(true, item, argument);
        },
      });
    }
  }

  /** Whether the program looks for these words in errors. */
  findsError(text: string): boolean {
    return this.#all.some(
      ({ sought, isWhole, isInError }) => isInError && dependsOnWords(sought, text, isWhole),
    );
  }

  /** Whether it looks for them anywhere. One word of a sentence is as often an argument or a key. */
  finds(text: string): boolean {
    return this.#all.some(({ sought, isWhole, isInError }) => {
      const isPhrase = /\p{L}(?: |\\s\+?)\p{L}/u.test(`${initOf(sought) ?? sought}`);
      return (isWhole || isInError || isPhrase) && dependsOnWords(sought, text, isWhole);
    });
  }

  #add({ text }: CodeFile, isWhole: boolean, ...sides: (Path | undefined)[]): void {
    const sought = sides.find((side) => side && (initOf(side) ?? side).isLiteral());
    const isError = (side: Path | undefined): boolean =>
      !!side &&
      side !== sought &&
      !side.isLiteral() &&
      ERROR_TEXT.test(text.slice(side.node.start!, side.node.end!)) &&
      !/^(code|name|type)$/.test(keyOf(side.node) ?? "");
    if (sought) this.#all.push({ sought, isWhole, isInError: sides.some(isError) });
  }
}
