import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compile } from "../src/codegen/compile.js";
import { CATALOGUE } from "../src/diagnostics/catalogue.js";
import { renderDiagnostic } from "../src/diagnostics/render.js";

// Each folder holds .cticf files and expected.txt. After a deliberate change: npx vitest run -u
test.each(readdirSync("test/cases"))("%s", async (name) => {
  const inputs = readdirSync(`test/cases/${name}`).filter((file) => file.endsWith(".cticf"));
  const { files, diagnostics } = compile(
    Object.fromEntries(
      inputs.map((file) => [file, readFileSync(`test/cases/${name}/${file}`, "utf8")]),
    ),
  );
  const modules = files.filter(({ path }) => !path.startsWith("cticf")).map(({ text }) => text);
  const result = [
    ...diagnostics.map((diagnostic) => `${renderDiagnostic(diagnostic)}\n`),
    ...modules,
  ].join("\n");
  await expect(result).toMatchFileSnapshot(`cases/${name}/expected.txt`);
});

test("the reference page lists the catalogue", async () => {
  const code = (text) =>
    text
      .replace(/[\\*_[\]$`|~]/g, "\\$&")
      .replace(/<guess>/, "")
      .replace(/<([a-z]+)>/g, "_$1_")
      .replace(/[<>]/g, "\\$&");
  const rows = Object.entries(CATALOGUE).map(
    ([name, { severity, message, help }]) =>
      `| \`${name}\` | ${severity} | ${code(message)} | ${code(help)} |`,
  );
  const page = `# Diagnostics

Every error and warning, by the \`code\` that \`--json\` and the library give. Words in italics stand for details.
This page is written from \`src/diagnostics/catalogue.ts\` by \`npx vitest run -u\`.

| Code | Severity | Message | Cure |
| --- | --- | --- | --- |
${rows.join("\n")}
`;
  await expect(page).toMatchFileSnapshot("../docs/diagnostics.md");
});
