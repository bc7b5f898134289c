// One contender in a process of its own. It says what it shows, then takes a sample on each request.
import { stripVTControlCharacters } from "node:util";

const ICU = "{count, plural, one {Copied # file.} other {Copied # files.}}";
const ours = () => import("./work/calls/ui.gen.js");
const varied = (valueAt) => Array.from({ length: 1024 }, (_, index) => valueAt(index));
// Parsed, so that the strings are flat, as those that a program has read are.
const flat = (values) => JSON.parse(JSON.stringify(values));

async function painted(name) {
  const { green, bold, cyan, dim } = (await import(name)).default;
  return ({ service, host }) =>
    `${green("✔ Deployed")} ${bold(service)} to ${cyan(host)} ${dim("(see the log)")}`;
}

const padding = {
  cticfc: async () => (await ours()).padded,
  async "string-width"() {
    const { default: width } = await import("string-width");
    return ({ text }) => text.padEnd(text.length + 20 - width(text));
  },
};

export const WORKS = {
  line: {
    values: varied((index) => ({
      service: `service-${index}`,
      host: `web-${index % 97}.example.com`,
    })),
    contenders: {
      cticfc: async () => (await ours()).line,
      chalk: () => painted("chalk"),
      picocolors: () => painted("picocolors"),
      ansis: () => painted("ansis"),
      "template literal":
        () =>
        ({ service, host }) =>
          `\x1b[32m✔ Deployed\x1b[39m \x1b[1m${service}\x1b[22m to \x1b[36m${host}\x1b[39m \x1b[2m(see the log)\x1b[22m`,
    },
  },
  plural: {
    values: varied((index) => ({
      count: index % 4 ? (index * 7919) % 10 ** (1 + (index % 6)) : 1,
    })),
    contenders: {
      cticfc: async () => (await ours()).files,
      async "intl-messageformat"() {
        const { IntlMessageFormat } = await import("intl-messageformat");
        return new IntlMessageFormat(ICU, "en").format;
      },
      async i18next() {
        const { default: i18next } = await import("i18next");
        const translation = {
          files_one: "Copied {{count, number}} file.",
          files_other: "Copied {{count, number}} files.",
        };
        const t = await i18next.init({ lng: "en", resources: { en: { translation } } });
        return (values) => t("files", values);
      },
      async "@messageformat/core"() {
        const { default: MessageFormat } = await import("@messageformat/core");
        return new MessageFormat("en").compile(ICU);
      },
    },
  },
  ascii: { values: varied((index) => ({ text: `file-${index * 31}.txt` })), contenders: padding },
  cjk: { values: varied((index) => ({ text: `設定ファイル${index}` })), contenders: padding },
};

let read = 0;

function nanosecondsPerCall(render, values, milliseconds) {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < milliseconds; calls += values.length) {
    // Reading a character makes the engine join the pieces, as printing would.
    for (let index = 0; index < values.length; index++) read += render(values[index]).charCodeAt(5);
  }
  return read > 0 ? ((performance.now() - start) * 1e6) / calls : NaN;
}

if (process.argv[1].endsWith("call.mjs")) {
  const [work, contender] = process.argv.slice(2);
  const render = await WORKS[work].contenders[contender]();
  const values = flat(WORKS[work].values);
  for (let round = 0; round < 10; round++) nanosecondsPerCall(render, values, 30);
  const results = values.map((value) => render(value));
  process.send({
    shown: stripVTControlCharacters(results.join("\n")),
    isColored: results[0].includes("\x1b"),
  });
  process.on("message", () => process.send(nanosecondsPerCall(render, values, 15)));
}
