import { request } from "node:http";
import { expect, test } from "vitest";
import { eventually, project } from "../support/project.js";

const FR = "resources/ui.fr.cticf";
const SOURCE = "@a\nOne\n\n@b\nTwo $${n}\n";

async function served(files) {
  const app = project({ "resources/ui.cticf": SOURCE, ...files });
  const server = app.start("translate", "fr");
  const address = new URL(await eventually(() => /http:\S+/.exec(server.stdout)[0]));
  const { hostname, port, origin } = address;
  const token = address.searchParams.get("token");
  const send = (method, path, headers, body) =>
    new Promise((done) => {
      const all = Object.entries({ "x-cticfc-token": token, origin, ...headers }).filter(
        ([, value]) => value,
      );
      request(
        { hostname, port, path, method, headers: Object.fromEntries(all) },
        async (response) =>
          done({
            status: response.statusCode,
            text: Buffer.concat(await response.toArray()).toString(),
          }),
      ).end(body);
    });
  const save = (change, headers) =>
    send(
      "POST",
      "/save",
      headers,
      JSON.stringify({ id: "ui:a", texts: [["", "Un"]], base: [], wording: "One", ...change }),
    );
  return { app, server, address, send, save };
}

test("only the page at the printed address can read or write", async () => {
  const { app, address, send, save } = await served();
  const before = app.read(FR);
  expect(address.hostname).toBe("127.0.0.1");
  const answers = [
    await send("GET", "/"),
    await send("GET", "/project", { "x-cticfc-token": "" }),
    await save({}, { "x-cticfc-token": "0".repeat(32) }),
    await save({}, { origin: "http://example.com" }),
    await save({}, { origin: "" }),
    await save({}, { host: "example.com", origin: "http://example.com" }),
    await save({ texts: [["", "x".repeat(2 << 20)]] }),
    await save({ texts: [["one] x\n@b\n@[other", "x"]] }),
    await send("POST", "/save", {}, "{"),
    await save({ id: "../ui:a" }),
    await send("GET", "/resources/ui.cticf"),
  ];
  expect(answers.map(({ status }) => status)).toEqual([
    403, 403, 403, 403, 403, 403, 413, 400, 400, 409, 404,
  ]);
  expect([app.list("resources"), app.read(FR)]).toEqual([["ui.cticf", "ui.fr.cticf"], before]);
  expect((await send("GET", `/${address.search}`)).status).toBe(200);
});

test("a save edits one string, and keeps notes, encoding and line ends", async () => {
  const lines = (text) =>
    Buffer.from(
      `\ufeff@a\r\n@# Mine\r\n@= One\r\n${text}\r\n\r\n\r\n@b  \r\n@= Two $\${n}\r\nDeux $\${n}`,
      "utf16le",
    );
  const { app, save } = await served({ [FR]: lines("Une") });
  await save({ base: [["", "Une"]], texts: [["", "Un "]] });
  expect(app.bytes(FR)).toEqual(lines("Un"));
});

test.each(["Deux $${x}", "Deux $§ @a", 'Deux "\x1b[31m"\n  \\'])(
  "%j is kept as a draft until it is mended",
  async (text) => {
    const { app, save } = await served({ [FR]: "@b\nDeux $${n}" });
    const change = { id: "ui:b", base: [["", "Deux $${n}"]], wording: "Two $${n}" };
    const { kept } = JSON.parse((await save({ ...change, texts: [["", text]] })).text);
    expect(app.read(FR).match(/@# Draft.*/g)).toEqual([`@# Draft: ${JSON.stringify(text)}`]);
    expect(app.run("print", "-f", "resources/ui.cticf", "b", "n=1", "-l", "fr").stdout).toBe(
      "Deux 1\n",
    );
    await save({ ...change, texts: change.base, dropped: kept });
    expect(app.read(FR)).not.toContain("Draft");
  },
);

test("a string that the source gains or changes meanwhile is saved, and stale if it changed", async () => {
  const { app, save } = await served();
  app.write({ "resources/ui.cticf": `${SOURCE.replace("One", "Only one")}@c\nThree` });
  await save({ id: "ui:c", texts: [["", "Trois"]], wording: "Three" });
  await save({});
  expect(app.read(FR)).toMatch(/@= Only one\n@! One\nUn\n.*\nTrois\n/s);
});

test("a file with a mistake can be mended", async () => {
  const { app, server, save } = await served({ [FR]: "@a\n[~gren]Un\n" });
  await save({ base: [["", "[~gren]Un"]] });
  expect(app.read(FR)).toBe("@a\n@= One\nUn\n");
  server.child.kill("SIGINT");
  expect(await server.exited).toBe(0);
});

test.each([
  [["en"], "the language of the source files"],
  [["fr", "--html", "resources/ui.cticf"], "cticfc did not generate it"],
  [["fr", "--port", "x"], "is not a port"],
])("translate refuses %j", (args, message) => {
  expect(project({ "resources/ui.cticf": SOURCE }).run("translate", ...args).stderr).toContain(
    message,
  );
});
