type Formula = (n: number) => number;

/** C's binary operators, loosest first. */
const LEVELS: readonly Readonly<Record<string, (a: number, b: number) => number | boolean>>[] = [
  { "||": (a, b) => a !== 0 || b !== 0 },
  { "&&": (a, b) => a !== 0 && b !== 0 },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => Math.trunc(a / b), "%": (a, b) => a % b },
];
const LONGEST = 2000;

/** Reads the C expression of a `Plural-Forms` header. It comes from a file, so it is never run as code. */
export function parseFormula(source: string): Formula | undefined {
  const tokens = source.match(/\d+|[=!<>]=|&&|\|\||\S/g) ?? [];
  let position = 0;
  let isSound = source.length <= LONGEST;
  const accept = (token: string): boolean => tokens[position] === token && ++position > 0;
  const expect = (token: string): void => {
    isSound &&= accept(token);
  };

  const conditional = (): Formula => {
    const test = binary(0);
    if (!accept("?")) return test;
    const whenTrue = conditional();
    expect(":");
    const whenFalse = conditional();
    return (n) => (test(n) ? whenTrue(n) : whenFalse(n));
  };
  const binary = (level: number): Formula => {
    const operators = LEVELS[level];
    if (!operators) return operand();
    let formula = binary(level + 1);
    while (Object.hasOwn(operators, tokens[position] ?? "")) {
      const [apply, left, right] = [operators[tokens[position++]!]!, formula, binary(level + 1)];
      formula = (n) => Number(apply(left(n), right(n)));
    }
    return formula;
  };
  const operand = (): Formula => {
    if (accept("n")) return (n) => n;
    if (accept("!")) {
      const inner = operand();
      return (n) => Number(!inner(n));
    }
    if (accept("(")) {
      const inner = conditional();
      expect(")");
      return inner;
    }
    const constant = Number(tokens[position++]);
    isSound &&= Number.isInteger(constant);
    return () => constant;
  };

  const formula = isSound && source.split("(").length < 200 ? conditional() : undefined;
  return isSound && position === tokens.length ? formula : undefined;
}
