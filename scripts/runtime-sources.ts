import { readFileSync } from "node:fs";
import ts from "typescript5";

/** `live` comes from another package, and asks here how the reader wants things drawn. */
const DRAWING_HOOK =
  '(globalThis as Record<symbol, unknown>)[Symbol.for("cticfc.drawing")] = getDrawing;\n';
const IMPORT = /^import (type )?\{([^}]*)\} from "(.*)";\n/gm;

const read = (path: string): string =>
  readFileSync(`src/runtime/${path}.ts`, "utf8").replaceAll("\r\n", "\n");

/** A part's files as one module, since each module that an app loads costs it time. */
function joined(part: string, omitted?: string): string {
  const imported = new Set<string>();
  const files = [...read(part).matchAll(/from "\.\/(.*)\.js"/g)]
    .filter(([, path]) => path !== omitted)
    .map(([, path]) =>
      read(path!).replace(IMPORT, (_, type: string = "", names: string, from: string) => {
        if (from === "../core.js")
          for (const name of names.match(/\w[\w ]*\w/g)!) imported.add(type + name);
        return "";
      }),
    );
  const names = [...imported].filter(
    (name) => !name.startsWith("type ") || !imported.has(name.slice(5)),
  );
  return [
    ...(names.length > 0 ? [`import { ${names.join(", ")} } from "./core.js";\n`] : []),
    ...files,
  ].join("\n");
}

/** The source of a module that holds each runtime part as text, for the compiler to copy out. */
export function runtimeSourcesModule(): string {
  const options = (module: ts.ModuleKind): ts.TranspileOptions => ({
    // Linters that are set to ES2020 cannot parse a later language, and Node 14 cannot run it.
    compilerOptions: { target: ts.ScriptTarget.ES2020, module },
  });
  const sources = {
    core: joined("core", "core/drawing"),
    coreWithDrawing: joined("core") + DRAWING_HOOK,
    intl: joined("intl"),
    layout: joined("layout"),
    commander: read("commander").replace("import words", "import * as words"),
  };
  const parts = Object.entries(sources).map(([part, source]) => {
    const texts = {
      ts: source,
      esm: ts.transpileModule(source, options(ts.ModuleKind.ES2022)).outputText,
      cjs: ts.transpileModule(source, options(ts.ModuleKind.CommonJS)).outputText,
      "d.ts": ts.transpileDeclaration(source, options(ts.ModuleKind.ES2022)).outputText,
    };
    return [part, texts];
  });
  const type = 'Readonly<Record<string, Readonly<Record<"ts" | "esm" | "cjs" | "d.ts", string>>>>';
  return `// The build writes this from src/runtime.\nexport const RUNTIME_SOURCES: ${type} = ${JSON.stringify(Object.fromEntries(parts), null, 2)};\n`;
}
