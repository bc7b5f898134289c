import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { FORMATS } from "../../src/grammar/formats.js";
import { OPTIONS } from "../../src/grammar/options.js";
import { PAGES } from "../support/pages.js";

const read = (page) => readFileSync(page, "utf8");

test("the format's page shows every option and every format", () => {
  const page = read("docs/format.md") + read("docs/layout.md");
  expect(Object.keys(OPTIONS).filter((name) => !new RegExp(`\`${name}[(\`]`).test(page))).toEqual(
    [],
  );
  expect(Object.keys(FORMATS).filter((name) => !new RegExp(`\\w:${name}[ }]`).test(page))).toEqual(
    [],
  );
});

test.each(PAGES)("%s renders with no markup left as text, and loses no cell", (page) => {
  const tokens = new MarkdownIt().parse(read(page), {});
  const texts = tokens
    .flatMap(({ children }) => children ?? [])
    .filter(({ type }) => type === "text");
  expect(
    texts
      .map(({ content }) => content)
      .filter((text) => /^\|| \|$|```|^#+ |\]\((?:docs\/)?[\w-]+\.md/.test(text)),
  ).toEqual([]);
  const lines = read(page).split("\n");
  const cellsAt = (line) => lines[line].split(/(?<!\\)\|/).length;
  for (const { map } of tokens.filter(({ type }) => type === "table_open"))
    for (let line = map[0]; line < map[1]; line++)
      expect(cellsAt(line), lines[line]).toBe(cellsAt(map[0]));
  expect(read(page)).not.toContain("/dev/null");
});

test("every link in the docs leads to a file, or to a heading in one", () => {
  const anchorsOf = (page) =>
    read(page)
      .match(/^#+ .*/gm)
      .map((heading) =>
        heading
          .replace(/^#+ |[^\w -]/g, "")
          .replaceAll(" ", "-")
          .toLowerCase(),
      );
  const broken = PAGES.flatMap((page) =>
    [
      ...read(page)
        .replace(/```.*?```|`[^`\n]*`/gs, "")
        .matchAll(/\]\(([^)#]*)(?:#([^)]*))?\)/g),
    ].filter(([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    }),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the linter holds imports to the order of the architecture's table, which has every folder", () => {
  const order = read("docs/architecture.md").match(/(?<=^\| `src\/)[\w-]+/gm);
  expect(order.toSorted()).toEqual(readdirSync("src").sort());
  const forbidden = JSON.parse(read(".oxlintrc.json")).overrides.flatMap(({ files, rules }) => {
    const [, { patterns } = {}] = rules["no-restricted-imports"] ?? [];
    return patterns ? [[files[0], patterns[0].regex.match(/[\w-]+/g)]] : [];
  });
  expect(forbidden).toEqual(
    order.slice(0, -1).map((folder, index) => [`src/${folder}/**`, order.slice(index + 1)]),
  );
});

test("every source file that the architecture names is there", () => {
  const named = read("docs/architecture.md").match(/(?<=`)[\w/-]+\/[\w.-]+\.[tj]s(?=`)/g);
  expect(named.filter((path) => !existsSync(path) && !existsSync(`src/${path}`))).toEqual([]);
});
