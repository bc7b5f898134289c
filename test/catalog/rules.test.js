import { expect, test } from "vitest";
import { compile } from "../../src/codegen/compile.js";
import { faultsOf, load } from "../support/modules.js";
import { project } from "../support/project.js";

// The translations are model-written.
const HELP = "@s columns\nName  Size  Age\n  -y, --yes  Do not ask";
const faults = (source, translation) =>
  faultsOf({ "ui.cticf": source, "ui.fr.cticf": translation }).map((fault) =>
    fault.replace("ui.fr.cticf:", ""),
  );

test.each([
  [HELP, "@s\nNom Taille  Âge\n  -y, --yes  Non", "2 row-cell-count"],
  [HELP, "@s\nNom  Taille  Âge\n  -y,  --yes  Non", "3 row-cell-count"],
  ["@s private\nSize  $${a}  ago", "@s\nTaille  il y a $${a}", "2 row-cell-count"],
  [HELP, "@s\nNom  Taille  Âge\n-y, --yes  Non", "3 row-indentation"],
  [HELP, "@s\nNom  Taille  Âge\n  -y, --oui  Non", "2 flag-changed"],
  [
    "@s\n  -y, --yes  Do not ask\n  -q  Be quiet",
    "@s\n  Ne pas demander\n  -q  Se taire",
    "2 flag-changed",
  ],
  ["@s\nUse --force", "@s\nUtilisez –force", "2 flag-changed"],
  ["@s\nUse -M", "@s\nUtilisez -М", "2 flag-changed"],
  ["@s\nDone", "@s\nFini\n#à revoir", "3 note-shown"],
  ["@v private\nBuild\n@s\n$${@v:>8} it", "@v\nCompilation\n@s\n$${@v:>8} le", "1 translation-cut"],
])("%j translated as %j", (source, translation, fault) =>
  expect(faults(source, translation)).toEqual([fault]),
);

test.each([
  [HELP, "@s\nNom  Taille  Âge\n  -y, --yes\n        Non"],
  ["@s\nUse --force or -f", "@s\nL’option --force-ci suffit"],
  ["@s\n  -h, --help  Show help", "@s\n  -h  Aide"],
  ["@s\nA well-known x-y", "@s\nConnu -z"],
  ["@s\n# Done", "@s\n# Fini"],
  ["@s\nDone", "@s\n\\# Fini"],
  ["@v private\nBuild\n@s\n$${@v:>8} it", "@v\nCompilation\n@s\n$${@v:>12} le"],
])("%j may be translated as %j", (source, translation) =>
  expect(faults(source, translation)).toEqual([]),
);

test("a string with a warning is not done", () => {
  const app = project({
    "resources/ui.cticf": "@a\nHello $${name}\n@b\nBye",
    "resources/ui.fr.cticf": "@a\nBonjour ${name}\n@b\nSalut",
  });
  const { status, stdout } = app.run("status", "--strict", "--json");
  expect([status, JSON.parse(stdout).locales[0]]).toMatchObject([
    1,
    { translated: 1, warned: 1, todo: { warned: ["ui:a"] } },
  ]);
  expect(app.run("preview", "a", "-l", "fr").stdout).toContain("a fr, warned");
});

test("with --lenient a faulty translation falls back, unless the build is strict", () => {
  const sources = {
    "ui.cticf": "@a\nHi $${name}\n@b\nBye",
    "ui.fr.cticf": "@a\nSalut $${nom}\n@b\nAdieu",
  };
  const { ui, runtime, diagnostics } = load(sources, { lenient: true });
  runtime.setLocale("fr");
  expect([ui.a({ name: "Ada" }), ui.b(), diagnostics[0].severity]).toEqual([
    "Hi Ada",
    "Adieu",
    "warning",
  ]);
  const app = project({
    "resources/ui.cticf": sources["ui.cticf"],
    "resources/ui.fr.cticf": sources["ui.fr.cticf"],
  });
  expect(
    [["--lenient", "--strict"], [], ["--lenient"]].map((flags) => app.run(...flags).status),
  ).toEqual([1, 1, 0]);
  app.write({ "resources/ui.cticf": "@a\n§§xyz" });
  expect(app.run("--lenient").status).toBe(1);
});

const SERVERS = "@s plural(n)\n@[one] One server\n@[other] $${n} servers";
const TARGET =
  "@target select(target) private\n@[live] the live site\n@[test] the test site\n@s\nTo $${@target}";
const codes = (source, locale, translation) =>
  faultsOf({ "ui.cticf": source, [`ui.${locale}.cticf`]: translation }).map((fault) =>
    fault.split(" ").at(-1),
  );
const RUSSIAN = "\n@[few] $${n} сервера\n@[many] $${n} серверов\n@[other] $${n} сервера";

test.each([
  [SERVERS, "ru", `@s\n@[one] один сервер${RUSSIAN}`, ["plural-count-dropped"]],
  [SERVERS, "ru", `@s\n@[1] один сервер\n@[one] $\${n} сервер${RUSSIAN}`, []],
  [
    SERVERS,
    "ru",
    "@s\n@[one] сервер\n@[few] серверы\n@[many] серверы\n@[other] серверы",
    ["insertion-dropped"],
  ],
  [SERVERS, "is", "@s\n@[one] einn þjónn\n@[other] $${n} þjónar", ["plural-count-dropped"]],
  [SERVERS, "de", "@s\n@[one] ein Server\n@[other] $${n} Server", []],
  [SERVERS, "he", "@s\n@[one] שרת\n@[two] שני שרתים\n@[other] $${n} שרתים", []],
  [TARGET, "de", "@target\n@[live] live\n@[test] Test\n@s\nNach $${target}", ["insertion-raw-key"]],
  ["@s\nfile_name and target_name", "ko", "@s\n파일_이름 및 대상_이름", ["emphasis-unsure"]],
  ["@s\nsource_file and target_file", "zh", "@s\n源_文件和目标_文件", ["emphasis-unsure"]],
  ["@s\nIt is _very_ large", "zh", "@s\n它_非常_大", []],
])("%j in %s as %j", (source, locale, translation, expected) =>
  expect(codes(source, locale, translation)).toEqual(expected),
);

test.each([
  [TARGET, "@target\n@[live] live\n@[test] Test\n@s\nDorthin", "$${@target}"],
  ["@s\n**Stop** now", "@s\nHalt", "before and after the bold words"],
  ["@s\n[~red]Stop[/] now", "@s\nHalt", "such as [~red] and [/]"],
  ["@s\nStop\nnow", "@s\nHalt jetzt", "Start a new line"],
])("the warning for %j as %j names the cure", (source, translation, cure) => {
  const { diagnostics } = compile({ "ui.cticf": source, "ui.de.cticf": translation });
  expect(diagnostics.map(({ message, help }) => message + help)).toEqual([
    expect.stringContaining(cure),
  ]);
});
