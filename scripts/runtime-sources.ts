import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript5";

const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };

/** The source of a module that holds each runtime part as text, for the compiler to copy out. */
export function runtimeSourcesModule(): string {
  const parts = readdirSync("src/runtime")
    .sort()
    .map((name) => {
      const source = readFileSync(`src/runtime/${name}`, "utf8").replaceAll("\r\n", "\n");
      const texts = {
        ts: source,
        js: ts.transpileModule(source, { compilerOptions }).outputText,
        "d.ts": ts.transpileDeclaration(source, { compilerOptions }).outputText,
      };
      return [name.replace(".ts", ""), texts];
    });
  const type = 'Readonly<Record<string, Readonly<Record<"ts" | "js" | "d.ts", string>>>>';
  return `// The build writes this from src/runtime.\nexport const RUNTIME_SOURCES: ${type} = ${JSON.stringify(Object.fromEntries(parts), null, 2)};\n`;
}
