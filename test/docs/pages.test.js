import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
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
