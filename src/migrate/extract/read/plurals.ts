// The ways in which programs tell one from many.
import { createRequire } from "node:module";
import type { CodeBase } from "../../code/code-base.js";
import { constantOf } from "../../code/imports.js";
import { child, children, isSteady } from "../../code/paths.js";
import type { Path } from "../../code/source-files.js";
import type { Part } from "./model.js";

interface CountTest {
  readonly count: Path;
  /** The variants that the singular's branch becomes. `n > 1` shows it for 0 too. */
  readonly singularKeys: readonly string[];
  readonly isSingularFirst: boolean;
}

export function countTest(test: Path): CountTest | undefined {
  if (!test.isBinaryExpression() || test.node.right.type !== "NumericLiteral") return undefined;
  const [count, form] = [child(test, "left"), `${test.node.operator} ${test.node.right.value}`];
  const isEquality = /^[=!]==? 1$/.test(form);
  if (!isSteady(count) || !(isEquality || /^(?:(?:>|<=) 1|(?:>=|<) 2)$/.test(form)))
    return undefined;
  return {
    count,
    singularKeys: isEquality ? ["one"] : ["0", "one"],
    isSingularFirst: /^[=<]/.test(form),
  };
}

/** The project's own copy of the library knows the irregular words. */
function wordFor(library: string, word: string, count: number, file: string): string | undefined {
  try {
    const loaded = createRequire(file)(library);
    return String((loaded.default ?? loaded)(word, count));
  } catch {
    return undefined;
  }
}

/** `pluralize("file", n)`, with `true` after it to show the count, and `plur("file", n)`. */
export function libraryPlural(
  call: Path,
  base: CodeBase,
): { count: Path; parts: Part[] } | undefined {
  const origin = call.isCallExpression() ? base.originOf(child(call, "callee")) : undefined;
  if (
    origin?.kind !== "library" ||
    !/^(pluralize|plur)$/.test(origin.name) ||
    origin.steps.length > 0
  )
    return undefined;
  const given = children(call, "arguments");
  const [word, written] = given.map(({ node }) => constantOf(node));
  const [count, showsCount] = given.slice(written === undefined ? 1 : 2);
  if (
    word === undefined ||
    !count ||
    !isSteady(count) ||
    (showsCount && !showsCount.isBooleanLiteral())
  )
    return undefined;
  const [one, other] =
    written === undefined
      ? [1, 2].map((n) => wordFor(origin.name, word, n, base.fileOf(call).absolute))
      : [word, written];
  if (one === undefined || other === undefined) return undefined;
  const lead: Part[] = showsCount?.isBooleanLiteral({ value: true })
    ? [{ kind: "value", path: count }, " "]
    : [];
  return {
    count,
    parts: [
      ...lead,
      {
        kind: "plural",
        path: count,
        branches: [
          ["one", [one]],
          ["other", [other]],
        ],
      },
    ],
  };
}
