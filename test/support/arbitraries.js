import fc from "fast-check";

/** The same cases on every run. `npm run fuzz` tries new ones. */
export const seeded = (numRuns) => ({ seed: 1, numRuns });

const oneOf = (...choices) => fc.constantFrom(...choices);
const joined = (part, maxLength, minLength = 0) =>
  fc.array(part, { minLength, maxLength, size: "max" }).map((parts) => parts.join(""));

/** What could end a literal or a comment in generated code, and then run. */
export const BREAKOUTS = ["`", "${", '"', "'", "*/", "\n", "\u2028", "\\", "</script>"].map(
  (ending) => `${ending};globalThis.brokeOut=1;`,
);

const MARKS = [
  ..."$ § * _ [ ] { } ( ) @ # \\ ~ / : + | │".split(" "),
  ..."$$ $§ §$ §§rbf §§0db §§ $${ $${a} $${2} $${n:number} $${a:<4} §{─} §{ ** ${ }( ]( [/] [~".split(
    " ",
  ),
  ..."[~bold] [~bg-red+dim] [~#123456] [~reset] }(red) }(:navy) }($${t}) ](http://x/$${a}) ](u)".split(
    " ",
  ),
  ..."\n@a\n,\n@b raw\n,\n@c plural(n)\n,\n@d width(9) select(a)\n,\n@[one] ,\n@[other] ,\n@[0] ".split(
    ",",
  ),
  ..."\n@# ,\n@= ,\n@! ,\n#\n,$${a:wrap 3},\n,\r\n,\t, ,word,日本,é,e\u0301,👩‍💻".split(","),
  ..."\n@e box columns\n,\n@f private if(a) wrap\n,$${@a},$${@f a=b},$${r:each @e},$${l:lines},[~$${s}],  ,$${n:bytes}".split(
    ",",
  ),
  ..."\x1b[2J \x1b \x07 \x9b \ud800 \u202e \ufeff \u00a0".split(" "),
];

/** Marks in any order: mostly not what anyone meant. */
export const anyText = joined(
  fc.oneof(
    { weight: 20, arbitrary: oneOf(...MARKS) },
    oneOf(...BREAKOUTS),
    fc.string({ unit: "binary", maxLength: 3 }),
  ),
  24,
);

const SPANS = [
  ["**", "**"],
  ["*", "*"],
  ["_", "_"],
  ["${", "}(orange)"],
  ["${", "}(#808081:navy)"],
  ["${", "}(:141)"],
  ["[~bold+red]", "[/]"],
  ["[~dim+bg-light-blue]", "[/]"],
  ["[~plain]", "[/]"],
  ["[~reverse+strike]", "[/]"],
];
const word = oneOf(
  "one",
  "two words",
  "日本語",
  "größe",
  "a\nb",
  "$${a}",
  "$${b:>6}",
  "`x`",
  "5 \\* 2",
);

/** Markup without faults, in the values `a` and `b`. */
export const markupWith = (...spans) =>
  fc.letrec((tie) => ({
    text: fc
      .array(fc.oneof({ maxDepth: 3 }, word, tie("span")), { minLength: 1, maxLength: 3 })
      .map((parts) => parts.join(" ")),
    span: fc
      .tuple(oneOf(...SPANS, ...spans), tie("text"))
      .map(([[open, close], text]) => open + text + close),
  })).text;

export const anyValue = joined(
  fc.oneof(
    oneOf(..."\x1b \x1b[ \x1b] \x1b\\ \x9b \x9d \x07 \r \b 31m 2J 8;; 0;title c \n \t".split(" ")),
    fc.string({ unit: "binary", maxLength: 2 }),
  ),
  8,
);
