import { join } from "node:path";
import { expect, test } from "vitest";
import { project, ROOT } from "../support/project.js";

test.each([[[]], [["--js"]]])(
  "trees, closed selects and conditional values have exact types: %j",
  (flags) => {
    const app = project({
      "package.json": '{"type":"module"}',
      "tsconfig.json":
        '{"compilerOptions":{"strict":true,"module":"nodenext","noEmit":true,"types":[]}}',
      "cticf.config.json": '{"plainTerminals":true}',
      "resources/ui.cticf":
        "@n private\n$${name}\n@tree\n$${items:tree @n}\n@kind select(k)\n@[a] A\n@[b] B\n@hint private if(command)\n$${command} in $${folder}\n@done\nDone $${@hint}",
      "main.ts": `import { setDrawing } from "./cticf.gen.js";
      import { done, kind, tree } from "./ui.gen.js";
      declare const maybe: string | undefined;
      setDrawing("ascii");
      tree({ items: [{ name: "a", children: [{ name: "b", children: [] }] }] });
      kind({ k: "a" });
      done();
      done({ command: maybe, folder: "a" });
      // @ts-expect-error
      tree({ items: [{ name: "a", children: [{}] }] });
      // @ts-expect-error
      kind({ k: "c" });
      // @ts-expect-error
      done({ command: "a" });`,
    });
    app.run(...flags);
    expect(app.exec(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc")]).stdout).toBe(
      "",
    );
  },
);
