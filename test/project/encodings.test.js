import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decode } from "../../src/project/encoding.js";
import { project } from "../support/project.js";

const TEXT = "Kopf\n#\n@größe\n§§rbf„Größe“: $$ €§$ $§\n";
const faultOf = (bytes, locale = "de") => {
  try {
    return decode(bytes, "ui.cticf", locale, undefined).warnings[0];
  } catch (error) {
    return error.diagnostics[0];
  }
};

test.each([
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["CRLF", TEXT.replaceAll("\n", "\r\n")],
  ["CR", TEXT.replaceAll("\n", "\r")],
  ["UTF-16LE", iconv.encode(TEXT, "utf-16le", { addBOM: true })],
  ["UTF-16BE", iconv.encode(TEXT, "utf-16be", { addBOM: true })],
  ["UTF-16LE without a mark", iconv.encode(TEXT, "utf-16le")],
  ["UTF-16BE without a mark", iconv.encode(TEXT, "utf-16be")],
  ["windows-1252", iconv.encode(TEXT, "windows-1252")],
  ["a decomposed name", TEXT.replace("größe", "größe".normalize("NFD"))],
])("%s gives the same module", (_, bytes) => {
  const app = project({ "my text/ui.cticf": TEXT });
  app.run("my text");
  app.write({ "my text/ui.cticf": bytes });
  expect(app.run("my text", "--check").status).toBe(0);
});

test("an upper-case extension is read", () => {
  const app = project({ "resources/ui.CTICF": "@a\none", "resources/ui.DE.Cticf": "@a\neins" });
  expect(app.run().stdout).toBe("✔ ui.gen.ts 1 string in en, de\n");
});

test.each([
  ["de", "windows-1252", "„Größe“ in €"],
  ["ru", "windows-1251", "§§rbfПривет, мир§$"],
  ["pl", "windows-1250", "Zażółć gęślą jaźń"],
  ["ja", "shift_jis", "§§rbf表示する§$"],
  ["zh-TW", "big5", "檔案已儲存"],
  ["ko", "euc-kr", "파일을 저장했습니다"],
])("a legacy %s file is read as %s, with a warning", (locale, encoding, text) => {
  const { file, warnings } = decode(iconv.encode(text, encoding), "ui.cticf", locale, undefined);
  expect(file.text).toBe(text);
  expect(warnings).toMatchObject([{ message: expect.stringContaining(encoding) }]);
});

test("--encoding names the code page, and leaves Unicode files alone", () => {
  const read = (bytes) => decode(bytes, "ui.cticf", "ru", "koi8-r");
  expect(read(iconv.encode("Привет", "koi8-r"))).toMatchObject({ text: "Привет", warnings: [] });
  expect(read(Buffer.from("Привет")).text).toBe("Привет");
});

test.each([
  [
    "encoding-stray-byte",
    2,
    3,
    Buffer.concat([Buffer.from("Größe\nab"), Buffer.of(0xe4), Buffer.from(" ü")]),
  ],
  ["encoding-garbled", 1, 1, Buffer.from(iconv.decode(Buffer.from("§§rbfa§$"), "windows-1252"))],
  ["encoding-garbled", 1, 3, Buffer.from(iconv.decode(Buffer.from("Größe"), "windows-1252"))],
  [
    "file-binary",
    undefined,
    undefined,
    Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01", "latin1"),
  ],
])("%s", (code, line, column, bytes) => {
  const fault = faultOf(bytes);
  expect([fault.code, fault.severity, fault.line, fault.column]).toEqual([
    code,
    "error",
    line,
    column,
  ]);
});

test.each(["„Fuß“", "NÃO É", "âge d’or", "日本語", "Terminé§§wnf"])(
  "%s is not taken for garbled",
  (text) => {
    expect(faultOf(Buffer.from(text))).toBeUndefined();
  },
);
