// A table that is too narrow for its columns, as a block of `heading  value` lines for each record.
import type { Pen } from "../core.js";
import { cellOf, isRule, tableOf, type Cell, type Row, type Table } from "./cells.js";

export function asRecords({ lines }: Table, pen: Pen): Table | undefined {
  const [headings, ...records] = lines.filter((line) => typeof line !== "string");
  if (!headings || records.length === 0) return undefined;
  // The cells change their order, so each must bring its own styles.
  const enclosed = (cell: Cell): Cell => ({ ...cell, text: pen.enclose(cell.text) });
  let labels: Row = [];
  const blocks = lines.flatMap((line, index): (Row | string)[] => {
    const above = lines[index - 1];
    if (typeof line === "string") {
      const text = pen.enclose(line);
      return above === headings && isRule(line) ? [] : [text];
    }
    const cells = line.map(enclosed);
    if (line === headings) labels = cells;
    const pairs =
      line === headings ? [] : cells.map((cell, column) => [labels[column] ?? cellOf(""), cell]);
    return line === headings || line === records[0] || isRule(above) ? pairs : ["", ...pairs];
  });
  return tableOf(blocks);
}
