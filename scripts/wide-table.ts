import { eastAsianWidth } from "get-east-asian-width";

const LAST_CODE_POINT = 0x10ffff;

/** The source of src/runtime/wide.ts, from the Unicode data in get-east-asian-width. */
export function wideTableSource(): string {
  const edges: number[] = [];
  for (let code = 0; code <= LAST_CODE_POINT; code++) {
    if ((eastAsianWidth(code) === 2) !== (edges.length % 2 === 1)) edges.push(code);
  }
  const rows: string[] = [];
  for (let index = 0; index < edges.length; index += 10) {
    rows.push(
      `  ${edges
        .slice(index, index + 10)
        .map((edge) => `0x${edge.toString(16)}`)
        .join(", ")},`,
    );
  }
  return [
    "// The build writes this table from Unicode's East Asian Width data.",
    "",
    "/** Where each range of wide characters starts, and where it stops. */",
    "export const WIDE_RANGES: readonly number[] = [",
    ...rows,
    "];",
    "",
  ].join("\n");
}
