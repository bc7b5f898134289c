import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { CLI, mapped, medians, node, report, workspace } from "./measure.mjs";

const SOURCE = `@row private table(< < >)
$\${name}  $\${state}  $\${size}
@table
$\${rows:each @row}
@grid grid
$\${rows:each @row}
@item private
$\${label}
@tree
root
$\${items:tree @item}
@progress
$\${share:bar 40} $\${share:percent} | $\${value}/$\${total}
@notice box(round)
Update available $\${old} → $\${next}
Run npm i -g $\${name} to update
@page wrap
$\${text}`;

/** Ten items a level, as `npm ls --all` has. Both contenders read the same objects. */
function treeOf(count) {
  const items = Array.from({ length: count + 1 }, (_, index) => {
    const children = [];
    return { label: index ? `package-${index}@1.0.0` : "root", children, nodes: children };
  });
  items.slice(1).forEach((item, index) => items[Math.floor(index / 10)].children.push(item));
  return items[0];
}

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
  const names = [
    "cli-table3",
    "text-table",
    "string-width",
    "boxen",
    "wrap-ansi",
    "archy",
    "cli-progress",
  ];
  const [Table, textTable, stringLength, boxen, wrapAnsi, archy, progress] = await Promise.all(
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
  report(
    "A grid of 10,000 rows",
    "ms",
    compare(3, 1, { cticfc: () => ui.grid({ rows }), "cli-table3": cliTable }),
  );
  const root = treeOf(10_000);
  const tree = () => ui.tree({ items: root.children });
  report(
    "A tree of 10,000 items",
    "ms",
    compare(21, 1, { cticfc: tree, archy: () => archy(root) }),
  );

  const [moreRows, moreItems] = [rowsOf(100_000), treeOf(100_000).children];
  const timeOf = (render) => () => compare(1, 1, { render }).render;
  for (const [name, small, large] of [
    ["table", ours, () => ui.table({ rows: moreRows })],
    ["grid", () => ui.grid({ rows }), () => ui.grid({ rows: moreRows })],
    ["tree", tree, () => ui.tree({ items: moreItems })],
  ]) {
    report(
      `Ten times the ${name}`,
      "ms",
      medians(7, { "10,000": timeOf(small), "100,000": timeOf(large) }),
    );
  }

  const microseconds = (figures) => mapped(figures, (milliseconds) => milliseconds * 1000);
  const barOptions = new progress.SingleBar(
    { format: "{bar} {percentage}% | {value}/{total}" },
    progress.Presets.shades_classic,
  ).options;
  const state = { progress: 0.45, value: 45, total: 100, eta: 0, startTime: 0, maxWidth: 80 };
  report(
    "A progress bar",
    "ns",
    mapped(
      compare(21, 20_000, {
        cticfc: () => ui.progress({ share: 0.45, value: 45, total: 100 }),
        "cli-progress": () => progress.Format.Formatter(barOptions, state, {}),
      }),
      (milliseconds) => milliseconds * 1e6,
    ),
  );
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
