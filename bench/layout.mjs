import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { CLI, mapped, medians, node, report, workspace } from "./measure.mjs";

const SOURCE = `@row private columns(< < >)
$\${name}  $\${state}  $\${size}
@table
$\${rows:each @row}
@notice box(round)
Update available $\${old} → $\${next}
Run npm i -g $\${name} to update
@page wrap
$\${text}`;

const rowsOf = (count) =>
  Array.from({ length: count }, (_, index) => ({
    name: index % 10 ? `package-${index * 31}` : `設定-${index}`,
    state: index % 3 ? "current" : "outdated",
    size: `${(index * 7919) % 100_000}`,
  }));
const SENTENCE =
  "The file could not be saved, because the server returned an error while reading your settings. ";
const PAGE = Array.from({ length: 30 }, (_, index) => SENTENCE.repeat(2 + (index % 4)).trim()).join(
  "\n\n",
);

/** Milliseconds for one call. Every contender must show the same words. */
function compare(rounds, calls, contenders) {
  const words = Object.values(contenders).map((render) =>
    render()
      .replace(/[\s─-╿]+/g, " ")
      .trim(),
  );
  assert.equal(new Set(words).size, 1);
  const measure = (render) => () => {
    const start = performance.now();
    for (let call = 0; call < calls; call++) render().charCodeAt(5);
    return (performance.now() - start) / calls;
  };
  return medians(rounds, mapped(contenders, measure));
}

export async function layout() {
  const folder = workspace("layout", { "resources/ui.cticf": SOURCE });
  node(folder, CLI, "--js");
  const [ui, runtime] = await Promise.all(
    ["ui", "cticf"].map((name) => import(pathToFileURL(`${folder}/${name}.gen.js`))),
  );
  const names = ["cli-table3", "text-table", "string-width", "boxen", "wrap-ansi"];
  const [Table, textTable, stringLength, boxen, wrapAnsi] = await Promise.all(
    names.map(async (name) => (await import(name)).default),
  );
  runtime.setColumns(80);

  const rows = rowsOf(10_000);
  const cells = rows.map(Object.values);
  const ours = () => ui.table({ rows });
  report(
    "A table of 10,000 rows",
    "ms",
    compare(21, 1, {
      cticfc: ours,
      "text-table with string-width": () =>
        textTable(cells, { align: ["l", "l", "r"], stringLength }),
    }),
  );
  const cliTable = () => {
    const table = new Table({
      colAligns: ["left", "left", "right"],
      style: { border: [], compact: true },
    });
    table.push(...cells);
    return table.toString();
  };
  report("The same", "ms", compare(1, 1, { cticfc: ours, "cli-table3": cliTable }));
  const more = rowsOf(100_000);
  const timeOf = (list) => () => compare(1, 1, { one: () => ui.table({ rows: list }) }).one;
  report(
    "Ten times the rows",
    "ms",
    medians(7, { "10,000": timeOf(rows), "100,000": timeOf(more) }),
  );

  const microseconds = (figures) => mapped(figures, (milliseconds) => milliseconds * 1000);
  const values = { old: "1.4.2", next: "2.0.0", name: "shipit" };
  const text = `Update available ${values.old} → ${values.next}\nRun npm i -g ${values.name} to update`;
  const box = () => boxen(text, { borderStyle: "round", padding: { left: 1, right: 1 } });
  report(
    "A box of two lines",
    "µs",
    microseconds(compare(21, 500, { cticfc: () => ui.notice(values), boxen: box })),
  );
  report(
    "A page of 10,000 characters, wrapped",
    "µs",
    microseconds(
      compare(21, 50, {
        cticfc: () => ui.page({ text: PAGE }),
        "wrap-ansi": () => wrapAnsi(PAGE, 80),
      }),
    ),
  );
}
