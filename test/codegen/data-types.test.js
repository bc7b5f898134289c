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
        "@n private\n$${name}\n@tree\n$${items:tree @n}\n@kind select(k)\n@[a] A\n@[b] B\n@hint private if(command)\n$${command} in $${folder}\n@done\nDone $${@hint}" +
        '\n@disk\n$${size:bytes else "–"} $${free:bytes} $${ports:list}\n@half\n$${a:else "–"} $${a}\n@code select(code)\n@[404] gone\n@[500] broken',
      "main.ts": `import { setDrawing, withOptionsAsync } from "./cticf.gen.js";
      import { code, disk, done, half, kind, tree } from "./ui.gen.js";
      declare const maybe: string | undefined;
      setDrawing("ascii");
      tree({ items: [{ name: "a", children: [{ name: "b", children: [] }] }] });
      kind({ k: "a" });
      done();
      tree({ items: [{ name: "a", children: null }] });
      disk({ size: null, free: BigInt(1), ports: [80, "x"] });
      disk({ free: 1, ports: [] });
      code({ code: 404 });
      const later: Promise<string> = withOptionsAsync({ locale: "en" }, async () => done());
      // @ts-expect-error
      disk({ size: 1, free: null, ports: [] });
      // @ts-expect-error
      half({ a: null });
      // @ts-expect-error
      code({ code: 403 });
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
